#pragma once

#include "core/formats/mpq/mpqdatawriter.h"
#include "core/formats/mpq/mpqeditplan.h"

#include <QHash>

namespace coffer::mpq {

/// A block whose stored bytes go into the new archive.
struct KeptBlock {
    BlockEntry old; ///< With its true stored size.
    quint32 oldIndex;
    const EditedFile *file; ///< One of those that it holds, if any.
};

/// Copies blocks from the old archive into the new one, whose header lies at the same place.
class BlockMover
{
public:
    BlockMover(const Original &original, OutputFile &file, DataWriter &data, Gaps &gaps, JobContext &context);

    /// Whether the block can go to another offset: its key does not depend on that, or can be changed.
    bool canMove(const KeptBlock &block) const;
    /// Copies blocks to the offsets that they had, which lie past what is written so far, and notes the gaps between.
    Result<void> copyInPlace(std::span<const KeptBlock> blocks);
    /// Copies a block into a gap or to the end, with the key that it needs there.
    Result<BlockEntry> move(const KeptBlock &block);

private:
    ByteRange extentOf(const BlockEntry &block) const;
    Result<quint64> copyOnce(ByteRange extent);
    Result<quint64> copyAnywhere(ByteRange extent);
    Result<void> changeKey(const KeptBlock &block, const BlockEntry &moved);

    const Original &m_original;
    const quint64 m_base;
    OutputFile &m_file;
    DataWriter &m_data;
    Gaps &m_gaps;
    JobContext &m_context;
    QHash<std::pair<quint64, quint64>, quint64> m_copies; ///< The new offset, by the old offset and size.
};

} // namespace coffer::mpq
