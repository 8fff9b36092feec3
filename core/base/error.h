#pragma once

#include <QStringList>

#include <vector>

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

/// Errors that can be told in one sentence and a list.
struct ErrorGroup {
    Error shared; ///< Without the place that differs, unless the group has only one error.
    QStringList places{}; ///< The entries or files, if there are several.
};

/// In the order in which the causes first appear.
std::vector<ErrorGroup> groupByCause(const std::vector<Error> &errors);

} // namespace coffer
