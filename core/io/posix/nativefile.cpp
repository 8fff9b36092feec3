#include "core/io/nativefile.h"

#include "core/io/posix/systemerror.h"

#include <QFile>

#include <fcntl.h>
#include <sys/stat.h>
#include <unistd.h>

#include <cstdio>

namespace coffer {

namespace {

constexpr qintptr noHandle = -1;

FileStamp stampOf(const struct stat &status)
{
#ifdef Q_OS_DARWIN
    const timespec &time = status.st_mtimespec;
#else
    const timespec &time = status.st_mtim;
#endif
    return {quint64(status.st_dev), quint64(status.st_ino), quint64(status.st_size),
            qint64(time.tv_sec) * 1'000'000'000 + time.tv_nsec};
}

} // namespace

std::optional<FileStamp> FileStamp::of(const QString &path)
{
    struct stat status = {};
    if (::stat(QFile::encodeName(path).constData(), &status) != 0)
        return std::nullopt;
    return stampOf(status);
}

NativeFile::NativeFile(qintptr handle)
    : m_handle(handle)
{
}

NativeFile::NativeFile(NativeFile &&other) noexcept
    : m_handle(std::exchange(other.m_handle, noHandle))
    , m_stamp(other.m_stamp)
{
}

NativeFile &NativeFile::operator=(NativeFile &&other) noexcept
{
    std::swap(m_handle, other.m_handle);
    std::swap(m_stamp, other.m_stamp);
    return *this;
}

NativeFile::~NativeFile()
{
    if (m_handle != noHandle)
        ::close(descriptor());
}

Result<NativeFile> NativeFile::openForReading(const QString &path)
{
    // Without O_NONBLOCK, opening a pipe would wait for a writer for ever.
    const int opened = ::open(QFile::encodeName(path).constData(), O_RDONLY | O_CLOEXEC | O_NONBLOCK);
    if (opened < 0)
        return posix::readError();
    NativeFile file(opened);

    struct stat status = {};
    if (::fstat(opened, &status) != 0)
        return posix::readError();
    if (S_ISDIR(status.st_mode))
        return Error{ErrorCode::Io, Tr::tr("this is a folder, not a file")};
    if (!S_ISREG(status.st_mode))
        return Error{ErrorCode::Io, Tr::tr("this is a device or a pipe, not a file")};
    file.m_stamp = stampOf(status);
    return file;
}

Result<NativeFile> NativeFile::createNew(const QString &path)
{
    const int opened = ::open(QFile::encodeName(path).constData(), O_WRONLY | O_CREAT | O_EXCL | O_CLOEXEC, 0666);
    if (opened < 0)
        return posix::writeError();
    return NativeFile(opened);
}

Result<void> NativeFile::renameOver(const QString &from, const QString &to)
{
    if (std::rename(QFile::encodeName(from).constData(), QFile::encodeName(to).constData()) != 0)
        return posix::writeError();
    return {};
}

bool NativeFile::hasChanged() const
{
    struct stat status = {};
    return ::fstat(descriptor(), &status) != 0 || stampOf(status) != m_stamp;
}

Result<void> NativeFile::readAt(quint64 offset, MutableByteView target) const
{
    while (!target.empty()) {
        const ssize_t count = ::pread(descriptor(), target.data(), target.size(), static_cast<off_t>(offset));
        if (count < 0 && errno == EINTR)
            continue;
        if (count < 0)
            return posix::readError();
        if (count == 0)
            return Error{ErrorCode::Truncated, Tr::tr("the file has become shorter since it was opened")};
        offset += count;
        target = target.subspan(count);
    }
    return {};
}

Result<void> NativeFile::append(ByteView bytes) const
{
    while (!bytes.empty()) {
        const ssize_t count = ::write(descriptor(), bytes.data(), bytes.size());
        if (count < 0 && errno == EINTR)
            continue;
        if (count < 0)
            return posix::writeError();
        bytes = bytes.subspan(count);
    }
    return {};
}

Result<void> NativeFile::close()
{
    if (::close(static_cast<int>(std::exchange(m_handle, noHandle))) != 0)
        return posix::writeError();
    return {};
}

} // namespace coffer
