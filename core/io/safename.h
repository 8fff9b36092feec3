#pragma once

#include <QString>

namespace coffer {

/// One part of a path, changed as little as needed to be an ordinary name on any disk. Windows' rules apply everywhere,
/// since mods travel between systems: no "..", drive letter, device name, reserved character or overlong name.
QString safeFileName(QStringView name);

/// "a~2.txt" for "a.txt" and 2. `path` may have folders.
QString numberedName(const QString &path, int number);

} // namespace coffer
