#include "core/codecs/storm/huffman.h"

#include "core/base/tr.h"
#include "core/codecs/storm/huffmantree.h"

namespace coffer::huffman {

namespace {

/// A table's tree before any change, with its codes laid out for look-up. Sound never changes its tree, so it is coded
/// from here alone.
class InitialCode
{
public:
    explicit InitialCode(int table)
        : m_tree(initialWeights(table))
    {
        for (unsigned byte = 0; byte < m_codes.size(); ++byte) {
            if (!m_tree.contains(byte))
                continue;
            const BitString code = m_codes[byte] = m_tree.codeOf(byte);
            if (code.length > lookUpWidth)
                continue;
            for (size_t index = code.bits; index < m_shortCodes.size(); index += size_t(1) << code.length)
                m_shortCodes[index] = {quint8(byte), quint8(code.length)};
        }
    }

    const Tree &tree() const { return m_tree; }
    /// Empty for a byte that has none.
    BitString codeOf(quint8 byte) const { return m_codes[byte]; }

    /// Decodes bytes until it meets a rare symbol or nears the end of either buffer, and returns their number.
    size_t readCommonBytes(BitReader &source, MutableByteView output) const
    {
        constexpr unsigned batch = BitReader::peekWidth / lookUpWidth;
        BitReader reader = source; // A copy can stay in registers while bytes are stored.
        size_t size = 0;
        bool common = true;
        while (common && output.size() - size >= batch && reader.has(BitReader::peekWidth)) {
            quint64 bits = reader.peek();
            for (unsigned count = 0; count < batch && common; ++count) {
                const ShortCode code = m_shortCodes[lowBits(bits, lookUpWidth)];
                common = code.length > 0;
                output[size] = code.byte;
                size += common ? 1 : 0;
                bits >>= code.length;
                reader.skip(code.length);
            }
        }
        source = reader;
        return size;
    }

private:
    static constexpr unsigned lookUpWidth = 11;

    struct ShortCode {
        quint8 byte = 0;
        quint8 length = 0; ///< 0 if these bits begin something else.
    };

    Tree m_tree;
    std::array<BitString, 256> m_codes{};
    std::array<ShortCode, size_t(1) << lookUpWidth> m_shortCodes{};
};

const InitialCode &initialCode(int table)
{
    static const auto codes = []<int... tables>(std::integer_sequence<int, tables...>) {
        return std::array{InitialCode(tables)...};
    }(std::make_integer_sequence<int, tableCount>());
    return codes[table];
}

/// The code as it stands at some point of a stream. It shares the initial tree until it has to change it.
class AdaptiveCode
{
public:
    explicit AdaptiveCode(int table)
        : m_initial(initialCode(table))
        , m_learnsFromEveryByte(table == generalTable)
    {
        if (m_learnsFromEveryByte)
            detach();
    }

    const Tree &tree() const { return m_changed ? *m_changed : m_initial.tree(); }

    /// Empty for a byte that has none.
    BitString codeOf(quint8 byte) const { return m_changed ? m_changed->codeOf(byte) : m_initial.codeOf(byte); }

    size_t readCommonBytes(BitReader &reader, MutableByteView output) const
    {
        return m_changed ? 0 : m_initial.readCommonBytes(reader, output);
    }

    /// Both sides call this after each byte, which keeps their trees alike.
    void learn(quint8 byte)
    {
        if (!tree().contains(byte))
            detach().add(byte);
        else if (m_learnsFromEveryByte)
            detach().bump(byte);
    }

private:
    Tree &detach()
    {
        if (!m_changed)
            m_changed = std::make_unique<Tree>(m_initial.tree());
        return *m_changed;
    }

    const InitialCode &m_initial;
    std::unique_ptr<Tree> m_changed;
    bool m_learnsFromEveryByte;
};

Error damagedStream()
{
    return {ErrorCode::Damaged, Tr::tr("the Huffman data is damaged")};
}

} // namespace

Result<QByteArray> compress(ByteView input, int table)
{
    if (table < 0 || table >= tableCount)
        return Error{ErrorCode::InvalidOption, Tr::tr("there is no Huffman table %1").arg(table)};

    BitWriter writer(input.size());
    writer.write({quint8(table), 8});
    AdaptiveCode code(table);
    for (const quint8 byte : input) {
        if (const BitString known = code.codeOf(byte); known.length > 0) {
            writer.write(known);
        } else {
            writer.write(code.tree().codeOf(escapeSymbol));
            writer.write({byte, 8});
        }
        code.learn(byte);
    }
    const BitString end = code.tree().codeOf(endSymbol);
    writer.write(end);

    // StormLib gives up on a symbol that starts nearer than this to the end of its input.
    constexpr unsigned stormLibLookAhead = 7;
    if (end.length + writer.paddingLength() < stormLibLookAhead)
        writer.write({0, 8});
    return writer.finish();
}

Result<Decoded> decompress(ByteView input, MutableByteView output)
{
    if (input.empty())
        return Decoded{0, Ending::InputRanOut};
    if (input.front() >= tableCount)
        return damagedStream();

    AdaptiveCode code(input.front());
    BitReader reader(input.subspan(1));
    size_t size = 0;
    while (true) {
        size += code.readCommonBytes(reader, output.subspan(size));
        const unsigned symbol = code.tree().readSymbol(reader);
        const auto byte = quint8(symbol == escapeSymbol ? reader.read(8) : symbol);
        if (reader.overran())
            return Decoded{size, Ending::InputRanOut};
        if (symbol == endSymbol)
            return Decoded{size};
        if (symbol == escapeSymbol && code.tree().contains(byte))
            return damagedStream();
        if (size == output.size())
            return Decoded{size, Ending::OutputFull};
        output[size++] = byte;
        code.learn(byte);
    }
}

} // namespace coffer::huffman
