#include "core/io/nativefile.h"

#include "core/base/tr.h"
#include "core/io/diskpath.h"
#include "core/io/portable/openfile.h"

#include <QCryptographicHash>
#include <QDateTime>
#include <QDir>

#include <bit>

namespace coffer {

namespace {

using portable::OpenFile;

constexpr qint64 nanosecondsPerMillisecond = 1'000'000;

OpenFile *openFileOf(qintptr handle)
{
    return std::bit_cast<OpenFile *>(handle);
}

qintptr handleOf(std::unique_ptr<OpenFile> open)
{
    return std::bit_cast<qintptr>(open.release());
}

/// Runs `change` on the file, which no other thread uses meanwhile.
template<typename Change>
Result<void> changeFile(qintptr handle, const Change &change)
{
    OpenFile &open = *openFileOf(handle);
    const std::scoped_lock lock(open.mutex);
    return change(open.file) ? Result<void>() : portable::writeError(open.file.errorString());
}

bool writeAll(QFile &file, qint64 offset, ByteView bytes)
{
    return bytes.empty()
        || (file.seek(offset) && file.write(asChars(bytes).data(), std::ssize(bytes)) == std::ssize(bytes));
}

} // namespace

std::optional<FileStamp> FileStamp::of(const QString &path)
{
    const QFileInfo info(path);
    if (!info.exists())
        return std::nullopt;
    return FileStamp{.size = static_cast<quint64>(info.size()),
                     .modified = info.lastModified().toMSecsSinceEpoch() * nanosecondsPerMillisecond};
}

NativeFile::NativeFile(qintptr handle)
    : m_handle(handle)
{
}

NativeFile::NativeFile(NativeFile &&other) noexcept
    : m_handle(std::exchange(other.m_handle, 0))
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
    delete openFileOf(m_handle);
}

Result<NativeFile> NativeFile::openForReading(const QString &path)
{
    const QFileInfo info(path);
    if (info.isDir())
        return Error{ErrorCode::Io, Tr::tr("this is a folder, not a file")};
    if (info.exists() && !info.isFile())
        return Error{ErrorCode::Io, Tr::tr("this is a device or a pipe, not a file")};
    auto open = std::make_unique<OpenFile>(path, QIODevice::ReadOnly);
    if (!open->file.isOpen())
        return portable::readError(open->file.errorString(), info.exists() ? ErrorCode::Io : ErrorCode::NotFound);
    NativeFile file(handleOf(std::move(open)));
    file.m_stamp = FileStamp::of(path).value_or(FileStamp());
    return file;
}

Result<NativeFile> NativeFile::createNew(const QString &path)
{
    auto open = std::make_unique<OpenFile>(path, QIODevice::ReadWrite | QIODevice::NewOnly);
    if (open->file.isOpen())
        return NativeFile(handleOf(std::move(open)));
    const QFileInfo info(path);
    if (info.exists() || info.isSymbolicLink())
        return portable::writeError(open->file.errorString(), ErrorCode::AlreadyExists);
    return portable::writeError(open->file.errorString(), info.dir().exists() ? ErrorCode::Io : ErrorCode::NotFound);
}

Result<NativeFile> NativeFile::openFolder(const QString &path)
{
    const QFileInfo info(path);
    if (!info.isDir())
        return portable::readError(Tr::tr("there is no such folder"), ErrorCode::NotFound);
    // Qt cannot lock a folder, so a file that is named after it stands in.
    const QByteArray digest = QCryptographicHash::hash(info.canonicalFilePath().toUtf8(), QCryptographicHash::Md5);
    auto open = std::make_unique<OpenFile>(path, QIODevice::NotOpen);
    open->folderLock =
        std::make_unique<QLockFile>(QDir::temp().filePath(u"coffer-%1.lock"_s.arg(QLatin1StringView(digest.toHex()))));
    open->folderLock->setStaleLockTime(0);
    return NativeFile(handleOf(std::move(open)));
}

Result<void> NativeFile::addName(const QString &path, const QString &newPath)
{
    std::error_code failure;
    std::filesystem::create_hard_link(diskPath(path), diskPath(newPath), failure);
    return failure ? portable::writeError(failure) : Result<void>();
}

Result<void> NativeFile::renameOver(const QString &from, const QString &to)
{
    return OpenFile::renameOver(from, to);
}

bool NativeFile::hasChanged() const
{
    OpenFile &open = *openFileOf(m_handle);
    const std::scoped_lock lock(open.mutex);
    return !open.wasReplaced && FileStamp::of(open.file.fileName()).value_or(m_stamp) != m_stamp;
}

Result<void> NativeFile::readAt(quint64 offset, MutableByteView target) const
{
    if (target.empty())
        return {};
    OpenFile &open = *openFileOf(m_handle);
    const std::scoped_lock lock(open.mutex);
    const qint64 count = open.file.seek(static_cast<qint64>(offset))
        ? open.file.read(reinterpret_cast<char *>(target.data()), std::ssize(target))
        : -1;
    if (count < 0)
        return portable::readError(open.file.errorString());
    if (count < std::ssize(target))
        return Error{ErrorCode::Truncated, Tr::tr("the file has become shorter since it was opened")};
    return {};
}

Result<void> NativeFile::append(ByteView bytes) const
{
    return changeFile(m_handle, [&](QFile &file) { return writeAll(file, file.size(), bytes); });
}

Result<void> NativeFile::writeAt(quint64 offset, ByteView bytes) const
{
    return changeFile(m_handle, [&](QFile &file) { return writeAll(file, static_cast<qint64>(offset), bytes); });
}

quint64 NativeFile::copyFrom(const NativeFile &, ByteRange, quint64) const
{
    return 0;
}

Result<void> NativeFile::resize(quint64 size) const
{
    return changeFile(m_handle, [&](QFile &file) { return file.resize(static_cast<qint64>(size)); });
}

Result<void> NativeFile::setModified(qint64 nanoseconds) const
{
    const QDateTime time = QDateTime::fromMSecsSinceEpoch(nanoseconds / nanosecondsPerMillisecond);
    return changeFile(m_handle, [&](QFile &file) { return file.setFileTime(time, QFile::FileModificationTime); });
}

void NativeFile::startWriteBack(ByteRange) const {}

Result<void> NativeFile::sync() const
{
    // Neither Qt nor the standard library can wait for the disk, so this only hands the bytes to the system.
    return changeFile(m_handle, [](QFile &file) { return !file.isOpen() || file.flush(); });
}

NativeFile::Lock NativeFile::tryLock() const
{
    QLockFile *const lock = openFileOf(m_handle)->folderLock.get();
    if (!lock)
        return Lock::Unsupported;
    if (lock->isLocked() || lock->tryLock(0))
        return Lock::Held;
    return lock->error() == QLockFile::LockFailedError ? Lock::Taken : Lock::Unsupported;
}

Result<void> NativeFile::close()
{
    Result<void> flushed = sync();
    delete openFileOf(std::exchange(m_handle, 0));
    return flushed;
}

} // namespace coffer
