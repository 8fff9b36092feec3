#include "widgets/transfer/stagingarea.h"

#include "core/base/tr.h"
#include "core/io/scratchfile.h"

#include <QDir>
#include <QStandardPaths>

namespace coffer {

namespace {

QString stagingRoot()
{
    return QStandardPaths::writableLocation(QStandardPaths::CacheLocation) + u"/staging"_s;
}

std::unique_ptr<QLockFile> tryLock(const QString &folder)
{
    auto lock = std::make_unique<QLockFile>(folder + u".lock"_s);
    // Stale only once its process is gone, however long that has run.
    lock->setStaleLockTime(0);
    return lock->tryLock() ? std::move(lock) : nullptr;
}

} // namespace

Result<QString> StagingArea::newFolder()
{
    const std::scoped_lock guard(m_mutex);
    if (!m_home) {
        COFFER_TRY(makePrivateFolder(stagingRoot()));
        auto home = std::make_unique<QTemporaryDir>(stagingRoot() + u"/XXXXXX"_s);
        if (!home->isValid())
            return Error{ErrorCode::Io, Tr::tr("cannot be written: %1").arg(home->errorString()), stagingRoot()};
        m_lock = tryLock(home->path());
        m_home = std::move(home);
    }
    return m_home->filePath(QString::number(++m_folderCount));
}

void StagingArea::sweep()
{
    for (const QFileInfo &folder :
         QDir(stagingRoot()).entryInfoList(QDir::Dirs | QDir::NoDotAndDotDot | QDir::NoSymLinks)) {
        if (const auto lock = tryLock(folder.filePath()))
            QDir(folder.filePath()).removeRecursively();
    }
}

} // namespace coffer
