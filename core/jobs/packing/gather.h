#pragma once

#include "core/jobs/packing/recipe.h"
#include "core/jobs/scan.h"

namespace coffer::packing {

/// What one source holds, with paths from its own top.
struct GatheredSource {
    enum class Kind { Folder, File, Archive };

    SourceChoice choice;
    Kind kind;
    FolderScan scan;
};

using Gathered = std::vector<GatheredSource>;

/// Lists the sources, which is the slow part of planning and does not depend on the game.
Result<Gathered> gather(const QList<SourceChoice> &sources, CodePage codePage, JobContext &context);

/// The file on disk that holds this content, be it an archive.
QString fileOf(const Source &source);

} // namespace coffer::packing
