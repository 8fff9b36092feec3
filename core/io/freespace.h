#pragma once

#include "core/base/result.h"

namespace coffer {

/// Refuses, naming `folder`, if its disk has less than `needed` bytes free. A disk that does not tell is trusted.
Result<void> checkFreeSpace(const QString &folder, quint64 needed);

} // namespace coffer
