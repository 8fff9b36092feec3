#pragma once

#include <QString>

namespace coffer {

enum class ErrorCode {
    Cancelled,
    Io,
    NotAnArchive,
    Truncated,
    Damaged,
    Unsupported,
    LimitExceeded,
    InvalidName,
    NameCollision,
    InvalidOption,
    AlreadyExists,
    NotFound,
};

/// What went wrong and where. Low layers know the cause; their callers add the file and the entry.
struct Error {
    ErrorCode code;
    QString cause; ///< Translated; starts in lower case and has no full stop.
    QString file{}; ///< A path on disk.
    QString entry{}; ///< A path inside an archive.

    static Error cancelled();
    bool isCancelled() const { return code == ErrorCode::Cancelled; }

    /// These keep a place that is already set, since the innermost one is the most exact.
    Error inFile(const QString &path) const;
    Error inEntry(const QString &path) const;

    /// "file: entry: cause", as plain text.
    QString message() const;
};

} // namespace coffer
