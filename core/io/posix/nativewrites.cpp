// The half of NativeFile that fills a temporary file and puts it in place.

#include "core/io/nativefile.h"
#include "core/io/posix/systemerror.h"

#include <QFile>

#include <fcntl.h>
#include <sys/file.h>
#include <sys/stat.h>
#include <unistd.h>

#include <array>

namespace coffer {

Result<NativeFile> NativeFile::openFolder(const QString &path)
{
    const int opened = ::open(QFile::encodeName(path).constData(), O_RDONLY | O_DIRECTORY | O_CLOEXEC);
    if (opened < 0)
        return posix::readError();
    return NativeFile(opened);
}

Result<void> NativeFile::addName(const QString &path, const QString &newPath)
{
    if (::link(QFile::encodeName(path).constData(), QFile::encodeName(newPath).constData()) != 0)
        return posix::writeError();
    return {};
}

Result<void> NativeFile::writeAt(quint64 offset, ByteView bytes) const
{
    while (!bytes.empty()) {
        const ssize_t count = ::pwrite(descriptor(), bytes.data(), bytes.size(), static_cast<off_t>(offset));
        if (count < 0 && errno == EINTR)
            continue;
        if (count < 0)
            return posix::writeError();
        offset += count;
        bytes = bytes.subspan(count);
    }
    return {};
}

quint64 NativeFile::copyFrom([[maybe_unused]] const NativeFile &source, [[maybe_unused]] ByteRange range,
                             [[maybe_unused]] quint64 offset) const
{
#ifdef Q_OS_LINUX
    auto from = static_cast<off64_t>(range.offset);
    auto to = static_cast<off64_t>(offset);
    const ssize_t count = ::copy_file_range(source.descriptor(), &from, descriptor(), &to, range.size, 0);
    return std::max<ssize_t>(count, 0);
#else
    return 0;
#endif
}

Result<void> NativeFile::resize(quint64 size) const
{
    return ::ftruncate(descriptor(), static_cast<off_t>(size)) == 0 ? Result<void>() : posix::writeError();
}

Result<void> NativeFile::setModified(qint64 nanoseconds) const
{
    const std::chrono::nanoseconds time(nanoseconds);
    const auto seconds = std::chrono::floor<std::chrono::seconds>(time);
    const std::array times{timespec{0, UTIME_OMIT}, timespec{seconds.count(), (time - seconds).count()}};
    return ::futimens(descriptor(), times.data()) == 0 ? Result<void>() : posix::writeError();
}

void NativeFile::startWriteBack([[maybe_unused]] ByteRange range) const
{
#ifdef Q_OS_LINUX
    ::sync_file_range(descriptor(), static_cast<off64_t>(range.offset), static_cast<off64_t>(range.size),
                      SYNC_FILE_RANGE_WRITE);
#endif
}

Result<void> NativeFile::sync() const
{
    // Some file systems have nothing to wait for, and say so with EINVAL.
    return ::fsync(descriptor()) == 0 || errno == EINVAL ? Result<void>() : posix::writeError();
}

NativeFile::Lock NativeFile::tryLock() const
{
    if (::flock(descriptor(), LOCK_EX | LOCK_NB) == 0)
        return Lock::Held;
    return errno == EWOULDBLOCK ? Lock::Taken : Lock::Unsupported;
}

} // namespace coffer
