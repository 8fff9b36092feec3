#pragma once

#include "core/base/bytes.h"
#include "core/base/jobcontext.h"
#include "core/io/filestamp.h"

#include <memory>

namespace coffer {

class NativeFile;

/// A file that is read by position, from any number of threads. Copies share the open file; the last one closes it.
/// A range is checked against the file before anything is allocated for it. Errors name the file.
class InputFile
{
public:
    /// Fills all of the target from an offset. It is called from any number of threads.
    using Reader = std::function<Result<void>(quint64 offset, MutableByteView target)>;

    static Result<InputFile> open(const QString &path);
    /// For a file that is about to be renamed to `laterPath`, which path() and messages then give.
    static Result<InputFile> open(const QString &path, const QString &laterPath);
    /// A file that exists only in memory; `path` is what messages call it.
    static InputFile fromBytes(const QString &path, QByteArray content);
    /// A file that lies within this one, and whose `size` bytes come from `reader`.
    InputFile nestedFile(const QString &path, quint64 size, Reader reader) const;

    const QString &path() const;
    quint64 size() const;
    /// As it was when opened.
    FileStamp stamp() const;
    /// Whether another program has written into it since. A file that was replaced or deleted stays whole for us.
    bool hasChanged() const;
    /// Null for a file in memory or within another.
    const NativeFile *native() const;
    /// How many files lie around this one: 0 unless it is a nestedFile().
    int nestingDepth() const;

    Result<void> readInto(quint64 offset, MutableByteView target) const;
    Result<QByteArray> read(ByteRange range) const;
    /// Hands over a range of any size in pieces.
    Result<void> stream(ByteRange range, const ByteSink &sink, const JobContext &context) const;

    /// A Truncated error unless the whole range lies within the file.
    Result<void> checkRange(ByteRange range) const;

private:
    struct Data;
    explicit InputFile(std::shared_ptr<const Data> data);

    std::shared_ptr<const Data> m_data;
};

} // namespace coffer
