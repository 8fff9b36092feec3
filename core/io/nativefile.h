#pragma once

#include "core/base/bytes.h"
#include "core/io/filestamp.h"

namespace coffer {

/// An open file, for what QFile lacks: reads by position from many threads at once, and errors with a code.
/// Its errors carry a cause but no path.
class NativeFile
{
public:
    enum class Lock { Held, Taken, Unsupported };

    /// Refuses folders, pipes and devices.
    static Result<NativeFile> openForReading(const QString &path);
    /// Fails with AlreadyExists if anything, even a broken link, has that name.
    static Result<NativeFile> createNew(const QString &path);
    /// For sync() and tryLock().
    static Result<NativeFile> openFolder(const QString &path);
    /// A hard link. Fails if `newPath` exists, and on file systems that have none.
    static Result<void> addName(const QString &path, const QString &newPath);
    /// Atomic. A link at `to` is itself replaced, not followed.
    static Result<void> renameOver(const QString &from, const QString &to);

    NativeFile(NativeFile &&other) noexcept;
    NativeFile &operator=(NativeFile &&other) noexcept;
    ~NativeFile();

    const FileStamp &stampWhenOpened() const { return m_stamp; }
    /// Whether it was written to since it was opened for reading. Losing its name to another file does not count.
    bool hasChanged() const;

    /// Fills all of `target`, or fails with Truncated.
    Result<void> readAt(quint64 offset, MutableByteView target) const;
    Result<void> append(ByteView bytes) const;
    Result<void> writeAt(quint64 offset, ByteView bytes) const;
    /// Has the kernel copy as much of `range` to `offset` as it will, and returns how much. 0 stands for any failure.
    quint64 copyFrom(const NativeFile &source, ByteRange range, quint64 offset) const;
    Result<void> resize(quint64 size) const;
    Result<void> setModified(qint64 nanoseconds) const;
    /// Has the disk start on a range, without waiting, which leaves little for sync() to wait for.
    void startWriteBack(ByteRange range) const;
    /// Waits until the disk has all that was written.
    Result<void> sync() const;
    /// An exclusive lock that only others who ask for it heed. It lasts until the file is closed.
    Lock tryLock() const;
    /// Network file systems report failed writes only here.
    Result<void> close();

private:
    friend class TemporaryFile;

    explicit NativeFile(qintptr handle);
    int descriptor() const { return static_cast<int>(m_handle); }

    qintptr m_handle;
    FileStamp m_stamp;
};

} // namespace coffer
