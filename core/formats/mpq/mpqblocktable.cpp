#include "core/formats/mpq/mpqblocktable.h"

namespace coffer::mpq {

void BlockTable::reserve(quint32 index)
{
    m_rows.resize(std::max<size_t>(m_rows.size(), size_t(index) + 1));
    m_rows[index].state = State::Reserved;
}

quint32 BlockTable::claim(std::optional<quint32> wish)
{
    while (m_firstUnused < m_rows.size() && m_rows[m_firstUnused].state != State::Unused)
        ++m_firstUnused;
    const bool isGranted = wish && *wish < m_rows.size() && m_rows[*wish].state == State::Reserved;
    const quint32 index = isGranted ? *wish : m_firstUnused;
    if (index == m_rows.size())
        m_rows.emplace_back();
    m_rows[index].state = State::Claimed;
    return index;
}

void BlockTable::finish(std::span<const ByteRange> gaps, size_t leastSize)
{
    constexpr quint64 largestBlock = 4_GiB - 1;
    for (const ByteRange gap : gaps) {
        for (quint64 offset = gap.offset; offset < gap.end(); offset += largestBlock)
            set(claim(), {{offset, static_cast<quint32>(std::min(gap.end() - offset, largestBlock))}});
    }
    m_rows.resize(std::max(m_rows.size(), leastSize));
}

std::vector<BlockEntry> BlockTable::entries() const
{
    std::vector<BlockEntry> table(m_rows.size());
    std::ranges::transform(m_rows, table.begin(), [](const Row &row) { return row.file.block; });
    return table;
}

QByteArray BlockTable::attributesFile(quint32 kinds) const
{
    Attributes attributes{kinds};
    // Sized as StormLib wants it, which is a byte short where that would hold one bit, unless that bit is set.
    QByteArray patchBits(kinds & attribute::patchBit ? (std::ssize(m_rows) + 6) / 8 : 0, '\0');
    for (qsizetype index = 0; const Row &row : m_rows) {
        attributes.rows.push_back(row.file.attributes);
        if ((kinds & attribute::patchBit) && row.file.block.has(blockflag::patch)) {
            patchBits = patchBits.leftJustified(index / 8 + 1, '\0');
            asMutableBytes(patchBits)[index / 8] |= 0x80U >> (index % 8);
        }
        ++index;
    }
    return writeAttributes(attributes) + patchBits;
}

} // namespace coffer::mpq
