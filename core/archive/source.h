#pragma once

#include "core/archive/archive.h"

#include <variant>

namespace coffer {

/// Content of a known size, wherever it lies: in a file on disk, in an open archive or in memory.
/// Cheap to copy and safe to read from any thread.
class Source
{
public:
    struct EntryOrigin {
        ArchivePtr archive;
        EntryIndex index;
    };

    /// No bytes.
    Source() = default;
    /// The file is opened for each read, and must then still have this size.
    static Source fromFile(const QString &path, quint64 size);
    static Source fromEntry(ArchivePtr archive, EntryIndex index);
    static Source fromBytes(QByteArray bytes);

    quint64 size() const { return m_size; }
    /// Empty unless the content is a file on disk.
    QString filePath() const;
    /// Nothing unless the content is an entry of an archive.
    const EntryOrigin *entryOrigin() const { return std::get_if<EntryOrigin>(&m_origin); }
    ContentHint hint() const;

    /// Hands a range to `sink` in pieces; the range may reach past the end. A compressed entry may have to be
    /// unpacked from its start, so prefer one long read to many short ones.
    Result<void> stream(ByteRange range, const ByteSink &sink, JobContext &context) const;
    /// The same in one piece. The caller bounds the range, or has checked size().
    Result<QByteArray> read(ByteRange range, JobContext &context) const;

private:
    Result<InputFile> openFile() const;

    std::variant<QByteArray, QString, EntryOrigin> m_origin;
    quint64 m_size = 0;
};

} // namespace coffer
