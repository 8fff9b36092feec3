#include "core/base/tr.h"
#include "core/io/nativefile.h"

#include <QFile>

#include <fcntl.h>
#include <sys/stat.h>
#include <unistd.h>

#include <cerrno>
#include <cstdio>

namespace coffer {

namespace {

constexpr qintptr noHandle = -1;

/// `action` has a %1 for the system's own words.
Error systemError(int number, const QString &action)
{
    ErrorCode code = ErrorCode::Io;
    if (number == ENOENT)
        code = ErrorCode::NotFound;
    else if (number == EEXIST)
        code = ErrorCode::AlreadyExists;
    return {code, action.arg(qt_error_string(number))};
}

Error readError()
{
    const int number = errno;
    return systemError(number, Tr::tr("cannot be read: %1"));
}

Error writeError()
{
    const int number = errno;
    return systemError(number, Tr::tr("cannot be written: %1"));
}

} // namespace

NativeFile::NativeFile(qintptr handle)
    : m_handle(handle)
{
}

NativeFile::NativeFile(NativeFile &&other) noexcept
    : m_handle(std::exchange(other.m_handle, noHandle))
    , m_size(other.m_size)
{
}

NativeFile &NativeFile::operator=(NativeFile &&other) noexcept
{
    std::swap(m_handle, other.m_handle);
    std::swap(m_size, other.m_size);
    return *this;
}

NativeFile::~NativeFile()
{
    if (m_handle != noHandle)
        ::close(static_cast<int>(m_handle));
}

Result<NativeFile> NativeFile::openForReading(const QString &path)
{
    // Without O_NONBLOCK, opening a pipe would wait for a writer for ever.
    const int descriptor = ::open(QFile::encodeName(path).constData(), O_RDONLY | O_CLOEXEC | O_NONBLOCK);
    if (descriptor < 0)
        return readError();
    NativeFile file(descriptor);

    struct stat status = {};
    if (::fstat(descriptor, &status) != 0)
        return readError();
    if (S_ISDIR(status.st_mode))
        return Error{ErrorCode::Io, Tr::tr("this is a folder, not a file")};
    if (!S_ISREG(status.st_mode))
        return Error{ErrorCode::Io, Tr::tr("this is a device or a pipe, not a file")};
    file.m_size = status.st_size;
    return file;
}

Result<NativeFile> NativeFile::createNew(const QString &path)
{
    const int descriptor = ::open(QFile::encodeName(path).constData(), O_WRONLY | O_CREAT | O_EXCL | O_CLOEXEC, 0666);
    if (descriptor < 0)
        return writeError();
    return NativeFile(descriptor);
}

Result<void> NativeFile::renameOver(const QString &from, const QString &to)
{
    if (std::rename(QFile::encodeName(from).constData(), QFile::encodeName(to).constData()) != 0)
        return writeError();
    return {};
}

Result<void> NativeFile::readAt(quint64 offset, MutableByteView target) const
{
    while (!target.empty()) {
        const ssize_t count =
            ::pread(static_cast<int>(m_handle), target.data(), target.size(), static_cast<off_t>(offset));
        if (count < 0 && errno == EINTR)
            continue;
        if (count < 0)
            return readError();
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
        const ssize_t count = ::write(static_cast<int>(m_handle), bytes.data(), bytes.size());
        if (count < 0 && errno == EINTR)
            continue;
        if (count < 0)
            return writeError();
        bytes = bytes.subspan(count);
    }
    return {};
}

Result<void> NativeFile::close()
{
    if (::close(static_cast<int>(std::exchange(m_handle, noHandle))) != 0)
        return writeError();
    return {};
}

} // namespace coffer
