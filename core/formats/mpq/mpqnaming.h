#pragma once

#include "core/formats/mpq/mpqcatalog.h"

namespace coffer::mpq {

/// Names as many records as it can: from the archive's listfile, the user's lists, the names that the games always
/// use, and the paths that the archive's own files mention. Fails only if one of the user's lists cannot be read.
Result<void> findNames(const InputFile &file, const Directory &directory, const QStringList &nameLists,
                       Catalog &catalog);

} // namespace coffer::mpq
