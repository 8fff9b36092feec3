#pragma once

#include "core/formats/mpq/mpqdatawriter.h"

namespace coffer::mpq {

/// The block table of an edited archive while it is filled, with the attributes of each block.
class BlockTable
{
public:
    /// Keeps an index for the first who claims it. Reserve all before claiming any.
    void reserve(quint32 index);
    /// `wish` if that is reserved, or else the lowest unused index.
    quint32 claim(std::optional<quint32> wish = {});
    void set(quint32 index, const WrittenFile &block) { m_rows.at(index).file = block; }
    /// Enters the gaps as free blocks, and pads the table with unused entries.
    void finish(std::span<const ByteRange> gaps, size_t leastSize);

    size_t size() const { return m_rows.size(); }
    FileAttributes attributesOf(quint32 index) const { return m_rows.at(index).file.attributes; }
    std::vector<BlockEntry> entries() const;
    QByteArray attributesFile(quint32 kinds) const;

private:
    enum class State : quint8 { Unused, Reserved, Claimed };

    struct Row {
        WrittenFile file{};
        State state = State::Unused;
    };

    std::vector<Row> m_rows;
    quint32 m_firstUnused = 0; ///< At the lowest.
};

} // namespace coffer::mpq
