#include "core/io/outputfolder.h"

#include "core/base/tr.h"
#include "core/io/diskpath.h"
#include "core/io/leftovers.h"
#include "core/io/nativefile.h"

#include <QDateTime>
#include <QDirIterator>
#include <QRandomGenerator>

namespace coffer {

namespace {

/// Removes the unfinished files of an extraction that was killed. Those of a running one are locked, but for a moment
/// at their start and at their end.
void removeAbandonedParts(const QString &folder)
{
    const QDateTime aMomentAgo = QDateTime::currentDateTimeUtc().addSecs(-2);
    QDirIterator parts(folder, {u".coffer-*.part"_s}, QDir::Files | QDir::Hidden | QDir::NoSymLinks);
    while (parts.hasNext()) {
        if (const QFileInfo part = parts.nextFileInfo(); part.lastModified() < aMomentAgo)
            removeUnlessLocked(part.filePath());
    }
}

} // namespace

OutputFolder::OutputFolder(QString root)
    : m_root(std::move(root))
{
}

Result<void> OutputFolder::create()
{
    m_mayHoldLeftovers = QFileInfo::exists(m_root);
    return makeFolder(m_root);
}

Result<void> OutputFolder::write(const QString &place, const std::function<Result<void>(const ByteSink &)> &fill)
{
    const QString target = m_root + u'/' + place;
    const QString folder = target.first(target.lastIndexOf(u'/'));
    COFFER_TRY(makeFolder(folder));

    const QString temporary = folder + u"/.coffer-%1.part"_s.arg(QRandomGenerator::global()->generate64(), 0, 36);
    Result<NativeFile> file = NativeFile::createNew(temporary);
    if (!file)
        return file.error().inFile(target);
    file->tryLock();

    Result<void> outcome = fill([&](ByteView piece) { return file->append(piece); });
    const Result<void> closed = file->close();
    if (outcome)
        outcome = closed ? NativeFile::renameOver(temporary, target) : closed;
    if (outcome)
        return {};
    QFile::remove(temporary);
    return outcome.error().inFile(target);
}

Result<void> OutputFolder::makeFolder(const QString &folder)
{
    std::unique_lock lock(m_mutex);
    if (m_madeFolders.contains(folder))
        return {};
    // Other threads need not wait for the disk. No harm comes of two making the same folder.
    lock.unlock();
    // Unlike QDir, this tells why it failed.
    std::error_code failure;
    const bool isNew = std::filesystem::create_directories(diskPath(folder), failure);
    if (failure) {
        const QString cause = Tr::tr("the folder cannot be created: %1").arg(QString::fromStdString(failure.message()));
        return Error{ErrorCode::Io, cause, folder};
    }
    if (!isNew && m_mayHoldLeftovers)
        removeAbandonedParts(folder);
    lock.lock();
    m_madeFolders.insert(folder);
    return {};
}

} // namespace coffer
