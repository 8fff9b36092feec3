#include "core/codecs/storm/huffman.h"

#include "core/base/tr.h"
#include "core/codecs/storm/huffmantree.h"

// Walking the tree bit by bit is slow, and no fixed table can replace it: even a sector of sound changes its tree, to
// admit the bytes of its first samples. So both directions remember the codes they have met since the last change.
namespace coffer::huffman {

namespace {

const Tree &initialTree(int table)
{
    static const auto trees = []<int... tables>(std::integer_sequence<int, tables...>) {
        return std::array{Tree(initialWeights(tables))...};
    }(std::make_integer_sequence<int, tableCount>());
    return trees[table];
}

/// Finds the byte for a code with one look-up.
class KnownCodes
{
public:
    void remember(quint8 byte, BitString code)
    {
        if (code.length > width)
            return;
        for (size_t index = code.bits; index < m_entries.size(); index += size_t(1) << code.length)
            m_entries[index] = {quint8(code.length), byte};
    }

    void forgetAll() { m_entries = {}; }

    /// Decodes bytes until it meets an unknown code or nears the end of either buffer, and returns their number.
    size_t read(BitReader &source, MutableByteView output) const
    {
        constexpr unsigned batch = BitReader::peekWidth / width;
        BitReader reader = source; // A copy can stay in registers while bytes are stored.
        size_t size = 0;
        while (output.size() - size >= batch && reader.has(BitReader::peekWidth)) {
            quint64 bits = reader.peek();
            for (unsigned count = 0; count < batch; ++count) {
                const Entry entry = m_entries[lowBits(bits, width)];
                if (entry.codeLength == 0) [[unlikely]] {
                    source = reader;
                    return size;
                }
                output[size++] = entry.byte;
                bits >>= entry.codeLength;
                reader.skip(entry.codeLength);
            }
        }
        source = reader;
        return size;
    }

private:
    static constexpr unsigned width = 10;

    struct Entry {
        quint8 codeLength; ///< 0 if no known code begins with these bits.
        quint8 byte;
    };

    std::array<Entry, size_t(1) << width> m_entries{};
};

void writeEnd(BitWriter &writer, const Tree &tree)
{
    const BitString end = tree.codeOf(endSymbol);
    writer.write(end);

    // StormLib gives up on a symbol that starts nearer than this to the end of its input.
    constexpr unsigned stormLibLookAhead = 7;
    if (end.length + writer.paddingLength() < stormLibLookAhead)
        writer.write({0, 8});
}

Error damagedStream()
{
    return {ErrorCode::Damaged, Tr::tr("the Huffman data is damaged")};
}

} // namespace

Result<QByteArray> compress(ByteView input, int table)
{
    if (table < 0 || table >= tableCount)
        return Error{ErrorCode::InvalidOption, Tr::tr("there is no Huffman table %1").arg(table)};

    Tree tree = initialTree(table);
    std::array<BitString, 256> knownCodes{};
    BitWriter writer(input.size());
    writer.write({quint8(table), 8});
    for (const quint8 byte : input) {
        if (knownCodes[byte].length > 0) {
            writer.write(knownCodes[byte]);
        } else if (!tree.contains(byte)) {
            writer.write(tree.codeOf(escapeSymbol));
            writer.write({byte, 8});
            tree.add(byte);
            knownCodes = {};
        } else if (table == generalTable) {
            writer.write(tree.codeOf(byte));
            tree.bump(byte);
        } else {
            knownCodes[byte] = tree.codeOf(byte);
            writer.write(knownCodes[byte]);
        }
    }
    writeEnd(writer, tree);
    return writer.finish();
}

Result<Decoded> decompress(ByteView input, MutableByteView output)
{
    if (input.empty())
        return Decoded{0, Ending::InputRanOut};
    const int table = input.front();
    if (table >= tableCount)
        return damagedStream();

    Tree tree = initialTree(table);
    KnownCodes knownCodes;
    BitReader reader(input.subspan(1));
    size_t size = 0;
    while (true) {
        size += knownCodes.read(reader, output.subspan(size));
        const unsigned symbol = tree.readSymbol(reader);
        const auto byte = quint8(symbol == escapeSymbol ? reader.read(8) : symbol);
        if (reader.overran())
            return Decoded{size, Ending::InputRanOut};
        if (symbol == endSymbol)
            return Decoded{size};
        if (size == output.size())
            return Decoded{size, Ending::OutputFull};
        output[size++] = byte;

        if (symbol == escapeSymbol) {
            if (tree.contains(byte))
                return damagedStream();
            tree.add(byte);
            knownCodes.forgetAll();
        } else if (table == generalTable) {
            tree.bump(byte);
        } else {
            knownCodes.remember(byte, tree.codeOf(byte));
        }
    }
}

} // namespace coffer::huffman
