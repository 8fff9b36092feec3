#include "core/formats/mpq/mpqblockmover.h"

#include "core/archive/keptdata.h"
#include "core/formats/mpq/mpqcipher.h"
#include "core/formats/mpq/mpqrekey.h"

namespace coffer::mpq {

BlockMover::BlockMover(const Original &original, OutputFile &file, DataWriter &data, Gaps &gaps, JobContext &context)
    : m_original(original)
    , m_base(original.directory.base)
    , m_file(file)
    , m_data(data)
    , m_gaps(gaps)
    , m_context(context)
{
}

bool BlockMover::canMove(const KeptBlock &block) const
{
    if (encryptionOf(block.old) != Encryption::ByNameAndPlace || block.old.storedSize == 0)
        return true;
    if (!block.file)
        return false;
    const Result<StoredFile> stored = locateFile(m_original.file, m_original.directory, *block.file->record);
    const Result<CipherRuns> runs = stored ? findCipherRuns(m_original.file, *stored) : stored.error();
    return runs && runs->end <= block.old.storedSize;
}

Result<void> BlockMover::copyInPlace(std::span<const KeptBlock> blocks)
{
    std::vector<ByteRange> extents;
    extents.reserve(blocks.size());
    for (const KeptBlock &block : blocks)
        extents.push_back(extentOf(block.old));

    // What lies between them is not copied, so that nothing of a removed file stays in the archive.
    const KeptData kept(std::move(extents));
    for (const KeptData::Run &run : kept.runs()) {
        m_gaps.add({m_file.size() - m_base, run.offset - m_file.size()});
        COFFER_TRY(m_file.resize(run.offset));
        COFFER_TRY(m_file.appendFrom(m_original.file, {run.offset, run.size}, m_context));
    }
    return {};
}

Result<BlockEntry> BlockMover::move(const KeptBlock &block)
{
    const bool needsNewKey = block.file && block.file->needsNewKey;
    const bool keepsItsBytes = !needsNewKey && encryptionOf(block.old) != Encryption::ByNameAndPlace;
    const ByteRange extent = extentOf(block.old);
    COFFER_LET(offset, keepsItsBytes && extent.size > 0 ? copyOnce(extent) : copyAnywhere(extent));
    BlockEntry moved = block.old;
    moved.offset = offset;
    if (needsNewKey) {
        moved.flags &= ~encryptionFlags(Encryption::ByNameAndPlace);
        moved.flags |= encryptionFlags(block.file->encryption.value_or(Encryption::None));
    }
    const bool keyFollowsPlace = encryptionOf(moved) == Encryption::ByNameAndPlace && moved.offset != block.old.offset;
    if (moved.storedSize > 0 && (needsNewKey || keyFollowsPlace))
        COFFER_TRY(changeKey(block, moved));
    return moved;
}

/// In the old file, with the MD5s that follow the block.
ByteRange BlockMover::extentOf(const BlockEntry &block) const
{
    return {m_original.directory.position(block.offset), m_data.withChunkMd5s(block.storedSize)};
}

/// Blocks that shared their data still do.
Result<quint64> BlockMover::copyOnce(ByteRange extent)
{
    const std::pair key(extent.offset, extent.size);
    if (const auto copied = m_copies.constFind(key); copied != m_copies.constEnd())
        return *copied;
    COFFER_LET(offset, copyAnywhere(extent));
    m_copies.insert(key, offset);
    return offset;
}

Result<quint64> BlockMover::copyAnywhere(ByteRange extent)
{
    const std::optional<quint64> gap = m_gaps.take(extent.size);
    const quint64 offset = gap.value_or(m_file.size() - m_base);
    quint64 position = m_base + offset;
    const auto fill = [&](ByteView piece) {
        m_context.advance(piece.size());
        return m_file.writeAt(std::exchange(position, position + piece.size()), piece);
    };
    if (extent.size > 0)
        COFFER_TRY(gap ? m_original.file.stream(extent, fill, m_context)
                       : m_file.appendFrom(m_original.file, extent, m_context));
    return offset;
}

Result<void> BlockMover::changeKey(const KeptBlock &block, const BlockEntry &moved)
{
    COFFER_LET(stored, locateFile(m_original.file, m_original.directory, *block.file->record));
    // A patch starts with a record that is never encrypted.
    const quint64 plainStart = stored.position - m_original.directory.position(block.old.offset);
    stored.storedSize = static_cast<quint32>(moved.storedSize - plainStart);

    std::optional<quint32> key;
    if (moved.has(blockflag::encrypted))
        key = block.file->needsNewKey ? fileKey(block.file->name, moved)
                                      : movedKey(stored.key.value_or(0), block.old, moved);
    COFFER_TRY(rekey(m_original.file, stored, key, m_file, m_base + moved.offset + plainStart, m_context));
    return m_data.writeChunkMd5s({moved.offset, moved.storedSize});
}

} // namespace coffer::mpq
