#include "core/base/tr.h"
#include "core/codecs/storm/pkware.h"
#include "core/codecs/storm/pkwarecodes.h"

#include <bit>
#include <cstring>

namespace coffer::pkware {

namespace {

struct Symbol {
    quint8 value;
    quint8 codeLength;
};

/// Finds a symbol with one look-up, by as many bits as the longest code has.
template<unsigned width>
class SymbolTable
{
public:
    consteval explicit SymbolTable(std::span<const BitString> codes)
    {
        for (size_t value = 0; value < codes.size(); ++value) {
            const BitString code = codes[value];
            for (size_t index = code.bits; index < m_symbols.size(); index += size_t(1) << code.length)
                m_symbols[index] = {quint8(value), quint8(code.length)};
        }
    }

    Symbol at(quint64 bits) const { return m_symbols[lowBits(bits, width)]; }

private:
    std::array<Symbol, size_t(1) << width> m_symbols{};
};

constexpr SymbolTable<7> lengthSymbols(lengthCodes);
constexpr SymbolTable<8> distanceSymbols(distanceCodes);
constexpr SymbolTable<13> asciiSymbols(asciiCodes);

constexpr unsigned binaryLiteralWidth = 9;
constexpr unsigned literalBatch = BitReader::peekWidth / binaryLiteralWidth;

/// Takes the binary literals at the front of one peek, and returns their number. Whether a literal or a match comes
/// next is a branch that no processor predicts, so this stores a full batch and counts afterwards.
unsigned takeLiteralBatch(BitReader &reader, std::span<quint8, literalBatch> target)
{
    constexpr quint64 matchFlags = 0b1'000000001'000000001'000000001'000000001'000000001;
    constexpr quint64 pastTheBatch = quint64(1) << (literalBatch * binaryLiteralWidth);
    const quint64 bits = reader.peek();
    [&]<size_t... index>(std::index_sequence<index...>) {
        ((target[index] = quint8(bits >> (index * binaryLiteralWidth + 1))), ...);
    }(std::make_index_sequence<literalBatch>());
    const unsigned width = std::countr_zero((bits & matchFlags) | pastTheBatch);
    reader.skip(width);
    return width / binaryLiteralWidth;
}

quint8 takeLiteral(BitReader &reader, Literals literals)
{
    const quint64 bits = reader.peek() >> 1U;
    const Symbol symbol = literals == Literals::Ascii ? asciiSymbols.at(bits) : Symbol{quint8(bits), 8};
    reader.skip(1 + symbol.codeLength);
    return symbol.value;
}

struct Repeat {
    size_t length;
    size_t distance;
};

Repeat takeRepeat(BitReader &reader, unsigned dictionaryLowBits)
{
    quint64 bits = reader.peek();
    const auto take = [&](unsigned count) {
        reader.skip(count);
        return lowBits(std::exchange(bits, bits >> count), count);
    };

    take(1);
    const Symbol lengthSymbol = lengthSymbols.at(bits);
    take(lengthSymbol.codeLength);
    const size_t length = lengthBases[lengthSymbol.value] + take(lengthExtraBits[lengthSymbol.value]);
    if (length == endMarkLength)
        return {length, 0};

    const Symbol high = distanceSymbols.at(bits);
    take(high.codeLength);
    const unsigned lowCount = length == shortestMatch ? shortestMatchLowBits : dictionaryLowBits;
    return {length, (size_t(high.value) << lowCount) + take(lowCount) + 1};
}

/// The repeat must start and end within `output`.
void copyRepeat(MutableByteView output, size_t position, Repeat repeat)
{
    constexpr size_t chunk = 8;
    const size_t end = position + repeat.length;
    size_t source = position - repeat.distance;
    if (end + chunk > output.size()) {
        while (position < end)
            output[position++] = output[source++];
        return;
    }
    // A chunk may bring along bytes that are not written yet; only those before `position` count. So a pattern
    // shorter than a chunk doubles with each step.
    while (position < end) {
        std::memmove(output.subspan(position, chunk).data(), output.subspan(source, chunk).data(), chunk);
        const size_t gap = position - source;
        position += std::min(gap, chunk);
        source += gap < chunk ? 0 : chunk;
    }
}

Error damagedStream()
{
    return {ErrorCode::Damaged, Tr::tr("the PKWare data is damaged")};
}

Result<Decoded> explodeTokens(BitReader reader, MutableByteView output, Literals literals, unsigned dictionaryLowBits)
{
    size_t size = 0;
    while (true) {
        if (literals == Literals::Binary && output.size() - size >= literalBatch && reader.has(BitReader::peekWidth)) {
            const unsigned count = takeLiteralBatch(reader, output.subspan(size).first<literalBatch>());
            size += count;
            if (count == literalBatch)
                continue;
        } else if (!(reader.peek() & 1U)) {
            const quint8 literal = takeLiteral(reader, literals);
            if (reader.overran())
                return Decoded{size, Ending::InputRanOut};
            if (size == output.size())
                return Decoded{size, Ending::OutputFull};
            output[size++] = literal;
            continue;
        }

        const Repeat repeat = takeRepeat(reader, dictionaryLowBits);
        if (reader.overran())
            return Decoded{size, Ending::InputRanOut};
        if (repeat.length == endMarkLength)
            return Decoded{size};
        if (repeat.distance > size)
            return damagedStream();
        const size_t room = output.size() - size;
        copyRepeat(output, size, {std::min(repeat.length, room), repeat.distance});
        if (repeat.length > room)
            return Decoded{output.size(), Ending::OutputFull};
        size += repeat.length;
    }
}

} // namespace

Result<Decoded> explode(ByteView input, MutableByteView output)
{
    if (input.size() < 2)
        return Decoded{0, Ending::InputRanOut};
    const auto literals = Literals{input[0]};
    const auto dictionary = Dictionary{input[1]};
    if (literals > Literals::Ascii || dictionary < Dictionary::OneKiB || dictionary > Dictionary::FourKiB)
        return damagedStream();
    return explodeTokens(BitReader(input.subspan(2)), output, literals, unsigned(dictionary));
}

} // namespace coffer::pkware
