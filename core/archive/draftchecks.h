#pragma once

#include "core/archive/draft.h"
#include "core/archive/finding.h"

/// The checks that several formats' writers share.
namespace coffer {

/// The bytes of a path as archives store them, with backslashes. Refuses what no format should hold.
Result<QByteArray> encodePath(const QString &path, CodePage codePage);
/// The same with "A" to "Z" in lower case, as Bethesda's games want it.
Result<QByteArray> encodeLowerCasePath(const QString &path, CodePage codePage);

/// A fault for each path that repeats an earlier one, ignoring case.
Findings findRepeatedPaths(const Draft &draft);

/// The fault of two different names with one hash. `entry` is the later one.
Finding hashCollision(const QString &entry, const QString &other);

/// Refuses an archive of `size` bytes or more if that is past `limit`.
Result<void> checkArchiveSize(quint64 size, quint64 limit);

} // namespace coffer
