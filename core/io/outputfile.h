#pragma once

#include "core/base/bytes.h"

#include <QSaveFile>

namespace coffer {

/// A file that appears under its name whole or not at all: until commit() it is a temporary file beside the target.
/// Errors name the file.
class OutputFile
{
public:
    explicit OutputFile(const QString &path);

    Result<void> open();
    /// Flushes to the disk, then replaces the target.
    Result<void> commit();

    QString path() const { return m_file.fileName(); }
    quint64 size() const { return m_size; }

    Result<void> append(ByteView bytes);
    /// Overwrites bytes that were appended or reserved before.
    Result<void> writeAt(quint64 offset, ByteView bytes);
    /// Cuts the file, or reserves zeros at its end.
    Result<void> resize(quint64 size);

    /// Hands over what was written, for checksums that cover bytes which are settled last.
    Result<void> readBack(ByteRange range, const ByteSink &sink);

    /// Appends what it is given.
    ByteSink sink();

private:
    Error lastError() const;

    QSaveFile m_file;
    quint64 m_size = 0;
};

} // namespace coffer
