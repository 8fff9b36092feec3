#include "core/formats/package/solidblocks.h"

#include "core/base/tr.h"
#include "core/base/wording.h"

#include <QDir>
#include <QStandardPaths>

#include <filesystem>

namespace coffer::package {

namespace {

/// A rest this small is unpacked at once, so that no helper has to wait for it.
constexpr quint64 negligibleRest = 4_MiB;

/// In the cache if possible, since the folder for temporary files may be kept in memory.
QString privateFolder()
{
    const QString cache = QStandardPaths::writableLocation(QStandardPaths::GenericCacheLocation);
    QString folder = cache + u"/coffer-packages"_s;
    const auto ownerOnly = QFile::ReadOwner | QFile::WriteOwner | QFile::ExeOwner;
    if (QDir().mkpath(folder) && QFile::setPermissions(folder, ownerOnly))
        return folder;
    return QStandardPaths::writableLocation(QStandardPaths::RuntimeLocation);
}

} // namespace

SolidBlocks::SolidBlocks(InputFile file)
    : m_file(std::move(file))
{
}

Result<void> SolidBlocks::read(const Block &block, ByteRange range, const ByteSink &sink, const JobContext &context)
{
    COFFER_LET(progress, progressOf(block));
    if (const quint64 unpacked = progress->unpacked; range.end() > unpacked)
        COFFER_TRY(checkRoom(range.end() - unpacked));
    QByteArray buffer = uninitializedBytes(std::min(range.size, 256_KiB));
    for (quint64 offset = range.offset; offset < range.end(); offset += buffer.size()) {
        COFFER_TRY(context.checkCancelled());
        const auto piece = asMutableBytes(buffer).first(std::min<quint64>(buffer.size(), range.end() - offset));
        COFFER_TRY(unpackUpTo(offset + piece.size(), block, *progress, context));
        if (const Result<void> done = m_copy.file().readAt(progress->start + offset, piece); !done)
            return copyFailure(done.error());
        COFFER_TRY(sink(piece));
    }
    return {};
}

Result<SolidBlocks::Progress *> SolidBlocks::progressOf(const Block &block)
{
    const std::scoped_lock lock(m_mutex);
    if (m_progress.empty()) {
        m_folder = privateFolder();
        if (m_folder.isEmpty())
            return Error{ErrorCode::Io,
                         Tr::tr("there is no private folder for its temporary copy; set XDG_CACHE_HOME")};
        if (const Result<void> created = m_copy.create(m_folder + u"/unpacked"_s); !created)
            return copyFailure(created.error());
    }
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
    if (const Result<void> written = m_copy.file().writeAt(progress.start + offset, asBytes(piece)); !written)
        return copyFailure(written.error());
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

Result<void> SolidBlocks::checkRoom(quint64 size) const
{
    std::error_code unknown;
    const std::filesystem::space_info disk = std::filesystem::space(m_folder.toStdU16String(), unknown);
    if (unknown || disk.capacity == 0 || size <= disk.available)
        return {};
    const QString cause = Tr::tr("unpacking it needs %1, but %2 has only %3 free");
    return Error{ErrorCode::LimitExceeded, cause.arg(sizeText(size), m_folder, sizeText(disk.available))};
}

Error SolidBlocks::copyFailure(const Error &error) const
{
    return {ErrorCode::Io, Tr::tr("its temporary copy in %1 failed: %2").arg(m_folder, error.cause)};
}

} // namespace coffer::package
