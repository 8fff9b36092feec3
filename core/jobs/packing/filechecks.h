#pragma once

#include "core/jobs/packing/merge.h"

namespace coffer::packing {

/// The files that are to be packed, each with its compression, and those to be shipped beside the archives.
struct Selection {
    Draft packed{};
    Draft loose{};
    PackOptions options{}; ///< The recipe's, unless a fix has changed the code page.
};

/// Holds every file against the recipe, the game's rules and the format, and applies the fixes that are wanted. Of the
/// content it reads only the headers of textures.
Result<Selection> selectFiles(Merged merged, const Recipe &recipe, ProblemLog &log, JobContext &context);

} // namespace coffer::packing
