#include "core/codecs/storm/matchfinder.h"
#include "core/codecs/storm/pkware.h"

namespace coffer::pkware {

namespace {

// The balance of speed and size, found by measuring on game data.
constexpr int triesPerMatch = 32;
constexpr int triesPerSecondLook = 16;
constexpr unsigned longEnoughToTakeAtOnce = 32;

constexpr BitString literalFlag{0, 1};
constexpr BitString matchFlag{1, 1};

/// By length, how a match begins.
constexpr auto matchOpenings = [] {
    std::array<BitString, endMarkLength + 1> openings{};
    for (size_t symbol = 0; symbol < lengthCodes.size(); ++symbol) {
        const unsigned extraBits = lengthExtraBits[symbol];
        for (unsigned extra = 0; extra < 1U << extraBits; ++extra)
            openings[lengthBases[symbol] + extra] = matchFlag + lengthCodes[symbol] + BitString{extra, extraBits};
    }
    return openings;
}();

BitString literalToken(quint8 byte, Literals literals)
{
    return literalFlag + (literals == Literals::Ascii ? asciiCodes[byte] : BitString{byte, 8});
}

BitString matchToken(Match match, Dictionary dictionary)
{
    const unsigned lowCount = match.length == shortestMatch ? shortestMatchLowBits : unsigned(dictionary);
    const unsigned offset = match.distance - 1;
    return matchOpenings[match.length] + distanceCodes[offset >> lowCount]
        + BitString{lowBits(offset, lowCount), lowCount};
}

/// Whether a literal and then `next` is likely to beat `current`. It must gain more than one byte, or else `current`
/// and a literal would cover the same bytes.
bool isWorthWaitingFor(Match next, Match current)
{
    return next.length > current.length + 1 || (next.length > current.length && current.distance > 128);
}

} // namespace

Dictionary dictionaryFor(size_t inputSize)
{
    for (const Dictionary dictionary : {Dictionary::OneKiB, Dictionary::TwoKiB}) {
        if (inputSize <= reachWith(unsigned(dictionary)))
            return dictionary;
    }
    return Dictionary::FourKiB;
}

QByteArray implode(ByteView input, Literals literals, Dictionary dictionary)
{
    BitWriter writer(input.size() + input.size() / 8 + 8);
    writer.write({quint8(literals), 8});
    writer.write({quint8(dictionary), 8});

    MatchFinder finder(input, reachWith(unsigned(dictionary)));
    size_t position = 0;
    while (position < input.size()) {
        Match match = finder.find(position, 0, triesPerMatch);
        if (match.length == 0) {
            writer.write(literalToken(input[position++], literals));
            continue;
        }
        while (match.length < longEnoughToTakeAtOnce) {
            const Match next = finder.find(position + 1, match.length, triesPerSecondLook);
            if (!isWorthWaitingFor(next, match))
                break;
            writer.write(literalToken(input[position++], literals));
            match = next;
        }
        writer.write(matchToken(match, dictionary));
        position += match.length;
    }
    writer.write(matchOpenings[endMarkLength]);
    return writer.finish();
}

} // namespace coffer::pkware
