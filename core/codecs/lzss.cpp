#include "core/codecs/lzss.h"

#include <array>
#include <vector>

namespace coffer::lzss {

namespace {

constexpr size_t ringSize = 4096;
constexpr size_t shortestCopy = 3;
constexpr size_t longestCopy = 18;
constexpr size_t firstWritePosition = ringSize - longestCopy;
constexpr unsigned itemsPerGroup = 8;

/// A literal, or a copy from a position in the ring.
struct Item {
    size_t length = 0; ///< 0 while there is no item, and 1 for a literal.
    size_t value = 0;
};

/// Turns a stream into items, a byte at a time.
class ItemParser
{
public:
    Item take(quint8 byte)
    {
        if (m_itemsLeft == 0) {
            m_control = byte;
            m_itemsLeft = itemsPerGroup;
            return {};
        }
        const bool isLiteral = (m_control & 1U) != 0;
        if (!isLiteral && !std::exchange(m_hasFirstOfPair, true)) {
            m_firstOfPair = byte;
            return {};
        }
        m_hasFirstOfPair = false;
        m_control >>= 1U;
        --m_itemsLeft;
        return isLiteral ? Item{1, byte} : Item{byte % 16U + shortestCopy, m_firstOfPair + byte / 16U * 256};
    }

private:
    unsigned m_control = 0;
    unsigned m_itemsLeft = 0;
    unsigned m_firstOfPair = 0;
    bool m_hasFirstOfPair = false;
};

class RingDecoder final : public StreamDecoder
{
public:
    // The game's records copy from these spaces.
    RingDecoder() { std::fill_n(m_ring.begin(), firstWritePosition, ' '); }

    Result<Step> decode(ByteView input, MutableByteView output) override
    {
        Step step;
        while (step.produced < output.size()) {
            if (m_item.length > 0) {
                const quint8 byte = m_isLiteral ? quint8(m_item.value) : m_ring[m_item.value++ % ringSize];
                output[step.produced++] = m_ring[m_position++ % ringSize] = byte;
                --m_item.length;
            } else if (step.consumed < input.size()) {
                m_item = m_parser.take(input[step.consumed++]);
                m_isLiteral = m_item.length == 1;
            } else {
                break;
            }
        }
        return step;
    }

private:
    ItemParser m_parser;
    Item m_item;
    bool m_isLiteral = false;
    std::array<quint8, ringSize> m_ring{};
    size_t m_position = firstWritePosition;
};

/// Finds earlier occurrences through hash chains. It makes no use of what the ring holds at the start.
class CopyFinder
{
public:
    explicit CopyFinder(ByteView input)
        : m_input(input)
    {
    }

    /// Positions must increase.
    Item itemAt(size_t position)
    {
        Item best{1, m_input[position]};
        const ByteView wanted = m_input.subspan(position, std::min(longestCopy, m_input.size() - position));
        if (wanted.size() < shortestCopy)
            return best;
        for (; m_linkedEnd < position; ++m_linkedEnd)
            m_previous[m_linkedEnd % ringSize] = std::exchange(m_last[hashAt(m_linkedEnd)], m_linkedEnd);

        constexpr int mostTries = 32;
        size_t earlier = m_last[hashAt(position)];
        for (int tries = 0; tries < mostTries && best.length < wanted.size(); ++tries) {
            if (earlier == nowhere || position - earlier > ringSize - longestCopy)
                break;
            const size_t length = std::ranges::mismatch(wanted, m_input.subspan(earlier)).in1 - wanted.begin();
            if (length >= shortestCopy && length > best.length)
                best = {length, (firstWritePosition + earlier) % ringSize};
            earlier = m_previous[earlier % ringSize];
        }
        return best;
    }

private:
    static constexpr size_t nowhere = std::numeric_limits<size_t>::max();
    static constexpr unsigned hashBits = 12;

    size_t hashAt(size_t position) const
    {
        const quint32 triple = m_input[position] + 256U * (m_input[position + 1] + 256U * m_input[position + 2]);
        return (triple * 0x9E3779B1U) >> (32 - hashBits);
    }

    ByteView m_input;
    size_t m_linkedEnd = 0;
    std::vector<size_t> m_last = std::vector<size_t>(1U << hashBits, nowhere);
    std::vector<size_t> m_previous = std::vector<size_t>(ringSize, nowhere);
};

} // namespace

QByteArray compress(ByteView input)
{
    QByteArray packed;
    CopyFinder finder(input);
    for (size_t position = 0; position < input.size();) {
        const qsizetype controlAt = packed.size();
        packed.append('\0');
        unsigned control = 0;
        for (unsigned bit = 0; bit < itemsPerGroup && position < input.size(); ++bit) {
            const Item item = finder.itemAt(position);
            position += item.length;
            packed.append(char(item.value % 256));
            if (item.length == 1)
                control |= 1U << bit;
            else
                packed.append(char(item.value / 256 * 16 + item.length - shortestCopy));
        }
        packed[controlAt] = char(control);
    }
    return packed;
}

Result<quint64> measure(const InputFile &file, ByteRange stored, const JobContext &context)
{
    ItemParser parser;
    quint64 size = 0;
    const auto count = [&](ByteView piece) -> Result<void> {
        for (const quint8 byte : piece)
            size += parser.take(byte).length;
        return {};
    };
    COFFER_TRY(file.stream(stored, count, context));
    return size;
}

std::unique_ptr<StreamDecoder> makeDecoder()
{
    return std::make_unique<RingDecoder>();
}

} // namespace coffer::lzss
