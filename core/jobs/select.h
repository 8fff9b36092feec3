#pragma once

#include "core/archive/archive.h"

namespace coffer {

struct GlobSelection {
    std::vector<EntryIndex> entries; ///< In the archive's order.
    std::vector<Error> unmatched; ///< One for each glob that selects nothing.
};

/// The entries that any of the globs matches; all of them if there are no globs.
GlobSelection selectByGlobs(const Archive &archive, const QStringList &globs);

} // namespace coffer
