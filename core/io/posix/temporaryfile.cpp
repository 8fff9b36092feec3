#include "core/io/temporaryfile.h"

#include "core/io/leftovers.h"
#include "core/io/posix/systemerror.h"

#include <QFile>
#include <QFileInfo>

#include <fcntl.h>
#include <sys/file.h>
#include <sys/stat.h>
#include <unistd.h>
#ifdef Q_OS_LINUX
#include <sys/xattr.h>
#endif

namespace coffer {

namespace {

constexpr mode_t usualMode = 0666;
constexpr mode_t privateMode = 0600;
constexpr mode_t permissionBits = 07777;

QByteArray pathOfDescriptor(int descriptor)
{
    return "/proc/self/fd/" + QByteArray::number(descriptor);
}

/// Negative where the system has no such files, or no way to name them later.
int openUnnamed([[maybe_unused]] const QString &folder)
{
#ifdef O_TMPFILE
    if (::access("/proc/self/fd", F_OK) == 0)
        return ::open(QFile::encodeName(folder).constData(), O_RDWR | O_TMPFILE | O_CLOEXEC, usualMode);
#endif
    return -1;
}

/// As far as the file system and the user's rights allow: FAT has no modes, and only root gives files away.
void copyPermissions(const QByteArray &from, int descriptor)
{
    struct stat status = {};
    if (::stat(from.constData(), &status) != 0)
        return;
    if (::fchown(descriptor, status.st_uid, status.st_gid) != 0)
        std::ignore = ::fchown(descriptor, static_cast<uid_t>(-1), status.st_gid);
    ::fchmod(descriptor, status.st_mode & permissionBits);
#ifdef Q_OS_LINUX
    constexpr const char *accessList = "system.posix_acl_access";
    QByteArray list = uninitializedBytes(4_KiB);
    if (const ssize_t size = ::getxattr(from.constData(), accessList, list.data(), list.size()); size > 0)
        ::fsetxattr(descriptor, accessList, list.constData(), size, 0);
#endif
}

} // namespace

TemporaryFile::~TemporaryFile()
{
    if (!m_name.isEmpty())
        QFile::remove(m_name);
}

Result<void> TemporaryFile::create(const QString &target)
{
    m_target = target;
    // A rename would not ask, but whoever took the permission away meant the file to stay.
    if (::access(QFile::encodeName(target).constData(), W_OK) != 0 && errno != ENOENT)
        return posix::writeError();
    removeLeftoversOf(target);

    int descriptor = openUnnamed(QFileInfo(target).path());
    if (descriptor < 0) {
        const QString name = temporaryPathFor(target);
        // Nobody else may open it before it has the target's permissions.
        const mode_t mode = QFileInfo::exists(target) ? privateMode : usualMode;
        descriptor = ::open(QFile::encodeName(name).constData(), O_RDWR | O_CREAT | O_EXCL | O_CLOEXEC, mode);
        if (descriptor < 0)
            return posix::writeError();
        m_name = name;
    }
    m_file = NativeFile(descriptor);
    m_file->tryLock();
    copyPermissions(QFile::encodeName(target), descriptor);
    return {};
}

Result<QString> TemporaryFile::finish()
{
    COFFER_TRY(file().sync());
    if (m_name.isEmpty()) {
        const QString name = temporaryPathFor(m_target);
        if (::linkat(AT_FDCWD, pathOfDescriptor(file().descriptor()).constData(), AT_FDCWD,
                     QFile::encodeName(name).constData(), AT_SYMLINK_FOLLOW)
            != 0)
            return posix::writeError();
        m_name = name;
    }
    return m_name;
}

Result<void> TemporaryFile::replaceTarget()
{
    COFFER_TRY(NativeFile::renameOver(m_name, m_target));
    m_name.clear();
    m_file.reset();
    // The target has been replaced, so a failure to make that durable must not be reported as a failed save.
    if (const Result<NativeFile> folder = NativeFile::openFolder(QFileInfo(m_target).path()))
        std::ignore = folder->sync();
    return {};
}

} // namespace coffer
