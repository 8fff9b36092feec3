#include "core/io/folderlock.h"

#include "core/base/tr.h"

#include <QDeadlineTimer>
#include <QThread>

namespace coffer {

Result<FolderLock> FolderLock::acquire(const QString &folder, const JobContext &context)
{
    using namespace std::chrono_literals;
    FolderLock lock;
    Result<NativeFile> opened = NativeFile::openFolder(folder);
    if (!opened)
        return lock;

    const QDeadlineTimer patience(60s);
    while (opened->tryLock() == NativeFile::Lock::Taken) {
        COFFER_TRY(context.checkCancelled());
        if (patience.hasExpired())
            return Error{ErrorCode::Io, Tr::tr("another program keeps this folder locked; try again later"), folder};
        QThread::msleep(5);
    }
    lock.m_folder = std::move(*opened);
    return lock;
}

} // namespace coffer
