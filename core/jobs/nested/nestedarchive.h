#pragma once

#include "core/archive/source.h"

namespace coffer {

/// Whether an entry is worth opening as an archive: by its first bytes or, where those tell nothing, by its name.
bool looksLikeArchive(const Source &entry, JobContext &context);

/// What an entry goes by once it is open as an archive: "/mods/Pack.mpq › maps › a.w3x". No file has this path, but its
/// folder is that of the archive on disk, and its file name serves as a title.
QString nestedPath(const Source &entry);
/// "a.w3x" for the path above, and the file name of any other.
QString innermostName(const QString &path);

/// Opens an entry of an open archive as an archive. Its file() has the nestedPath() and knows its nestingDepth(), which
/// makes it read-only. It may take a while, and reports progress. To read it again, pass its file() to openArchive().
Result<ArchivePtr> openNestedArchive(const Source &entry, const OpenOptions &options, JobContext &context);

} // namespace coffer
