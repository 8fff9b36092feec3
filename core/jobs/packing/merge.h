#pragma once

#include "core/jobs/packing/gather.h"

namespace coffer::packing {

/// The files of all sources at their paths in the archive.
struct Merged {
    Draft draft;
    QHash<QString, Error> unreadable; ///< By path.
};

/// Moves each source to the data root, and lets later sources override earlier ones.
Merged merge(const Gathered &gathered, const Recipe &recipe, ProblemLog &log);

} // namespace coffer::packing
