#include "core/formats/package/solidblocks.h"

namespace coffer::package {

namespace {

/// A rest this small is unpacked at once, so that no helper has to wait for it.
constexpr quint64 negligibleRest = 4_MiB;

} // namespace

SolidBlocks::SolidBlocks(InputFile file)
    : m_file(std::move(file))
{
}

Result<void> SolidBlocks::read(const Block &block, ByteRange range, const ByteSink &sink, const JobContext &context)
{
    COFFER_LET(progress, progressOf(block));
    if (const quint64 unpacked = progress->unpacked; range.end() > unpacked)
        COFFER_TRY(m_copy.checkRoom(range.end() - unpacked));
    QByteArray buffer = uninitializedBytes(std::min(range.size, 256_KiB));
    for (quint64 offset = range.offset; offset < range.end(); offset += buffer.size()) {
        COFFER_TRY(context.checkCancelled());
        const auto piece = asMutableBytes(buffer).first(std::min<quint64>(buffer.size(), range.end() - offset));
        COFFER_TRY(unpackUpTo(offset + piece.size(), block, *progress, context));
        COFFER_TRY(m_copy.readAt(progress->start + offset, piece));
        COFFER_TRY(sink(piece));
    }
    return {};
}

Result<SolidBlocks::Progress *> SolidBlocks::progressOf(const Block &block)
{
    const std::scoped_lock lock(m_mutex);
    if (m_progress.empty())
        COFFER_TRY(m_copy.create());
    const auto [place, isNew] = m_progress.try_emplace(&block);
    if (isNew)
        place->second.start = std::exchange(m_copySize, m_copySize + block.size);
    return &place->second;
}

Result<void> SolidBlocks::unpackUpTo(quint64 end, const Block &block, Progress &progress, const JobContext &context)
{
    while (progress.unpacked < end) {
        COFFER_TRY(context.checkCancelled());
        const std::unique_lock turn(progress.turn, std::chrono::milliseconds(50));
        if (!turn || progress.unpacked >= end)
            continue;
        Result<void> step = unpackPiece(block, progress, context);
        while (step && progress.helper && block.size - progress.unpacked <= negligibleRest)
            step = unpackPiece(block, progress, context);
        if (!step)
            noteFailure(step.error(), progress);
        if (progress.unpacked < end)
            COFFER_TRY(step);
    }
    return {};
}

Result<void> SolidBlocks::unpackPiece(const Block &block, Progress &progress, const JobContext &context)
{
    if (progress.failure && !progress.retry.hasExpired())
        return *progress.failure;
    const quint64 offset = progress.unpacked;
    if (!progress.helper) {
        COFFER_LET(helper, Helper::unpack(m_file, block, {offset, block.size - offset}, context));
        progress.helper = std::move(helper);
    }
    COFFER_LET(piece, progress.helper->nextPiece(context));
    COFFER_TRY(m_copy.writeAt(progress.start + offset, asBytes(piece)));
    progress.unpacked += piece.size();
    if (progress.unpacked == block.size)
        progress.helper.reset();
    return {};
}

void SolidBlocks::noteFailure(const Error &error, Progress &progress)
{
    // Previews are cancelled all the time, and a new helper would have to start from the block's first byte.
    if (error.isCancelled() && progress.helper && progress.helper->canGoOn())
        return;
    progress.helper.reset();
    if (error.isCancelled())
        return;
    // Each further file of the block would take as long to fail in the same way.
    progress.failure = error;
    progress.retry =
        error.code == ErrorCode::Io ? QDeadlineTimer(std::chrono::seconds(2)) : QDeadlineTimer(QDeadlineTimer::Forever);
}

} // namespace coffer::package
