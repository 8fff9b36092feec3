#pragma once

#include "core/base/bytes.h"

namespace coffer {

/// An open file, for what QFile lacks: reads by position from many threads at once, and errors with a code.
/// Its errors carry a cause but no path.
class NativeFile
{
public:
    /// Refuses folders, pipes and devices.
    static Result<NativeFile> openForReading(const QString &path);
    /// Fails with AlreadyExists if anything, even a broken link, has that name.
    static Result<NativeFile> createNew(const QString &path);
    /// Atomic. A link at `to` is itself replaced, not followed.
    static Result<void> renameOver(const QString &from, const QString &to);

    NativeFile(NativeFile &&other) noexcept;
    NativeFile &operator=(NativeFile &&other) noexcept;
    ~NativeFile();

    quint64 sizeWhenOpened() const { return m_size; }

    /// Fills all of `target`, or fails with Truncated.
    Result<void> readAt(quint64 offset, MutableByteView target) const;
    Result<void> append(ByteView bytes) const;
    /// Network file systems report failed writes only here.
    Result<void> close();

private:
    explicit NativeFile(qintptr handle);

    qintptr m_handle;
    quint64 m_size = 0;
};

} // namespace coffer
