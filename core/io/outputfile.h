#pragma once

#include "core/io/inputfile.h"
#include "core/io/temporaryfile.h"

namespace coffer {

/// A file that appears under its name whole or not at all: until commit() it is a temporary file beside the target.
/// It takes over the permissions of the file that it replaces, and a link at its path stays a link.
/// Errors name the file.
class OutputFile
{
public:
    explicit OutputFile(QString path);

    Result<void> open();
    /// Flushes to the disk, and opens what was written for a last look. Only commit() may follow.
    /// `modified` is a FileStamp's date, to be given to the file.
    Result<InputFile> finish(std::optional<qint64> modified = {});
    /// Flushes to the disk, then replaces the target.
    Result<void> commit();

    const QString &path() const { return m_path; }
    /// The file that is replaced: path(), or where its links lead.
    const QString &target() const { return m_target; }
    quint64 size() const { return m_size; }

    Result<void> append(ByteView bytes);
    /// Appends a range of another file, within the kernel where it can, and advances the progress.
    Result<void> appendFrom(const InputFile &source, ByteRange range, JobContext &context);
    /// Overwrites bytes that were appended or reserved before.
    Result<void> writeAt(quint64 offset, ByteView bytes);
    /// Cuts the file, or reserves zeros at its end.
    Result<void> resize(quint64 size);

    /// Hands over what was written, for checksums that cover bytes which are settled last.
    Result<void> readBack(ByteRange range, const ByteSink &sink);

    /// Appends what it is given.
    ByteSink sink();

private:
    Result<void> flush();
    void writeBehind();
    Result<void> named(const Result<void> &outcome) const;

    QString m_path;
    QString m_target;
    TemporaryFile m_temporary;
    QByteArray m_unwritten; ///< The file's last bytes.
    quint64 m_size = 0;
    quint64 m_writtenBehind = 0; ///< The disk has been asked for all before this.
};

} // namespace coffer
