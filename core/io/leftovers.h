#pragma once

#include <QString>

/// How temporary files are named, so that what a killed process left of them can be found and removed.
namespace coffer {

/// A hidden path beside `target` that no file has.
QString temporaryPathFor(const QString &target);

/// Removes the files at such paths that no process uses any more.
void removeLeftoversOf(const QString &target);

/// A process holds a lock on its temporary file, and the system drops that when the process dies. Windows needs no
/// lock, since it does not remove a file that is open.
void removeUnlessLocked(const QString &path);

} // namespace coffer
