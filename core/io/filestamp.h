#pragma once

#include <QString>

#include <optional>

namespace coffer {

/// Tells one state of a file from another without reading it.
struct FileStamp {
    quint64 device = 0;
    quint64 inode = 0;
    quint64 size = 0;
    qint64 modified = 0; ///< In nanoseconds since 1970.

    /// Follows links. Nothing if there is no such file.
    static std::optional<FileStamp> of(const QString &path);

    bool operator==(const FileStamp &) const = default;
};

} // namespace coffer
