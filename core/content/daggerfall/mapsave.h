#pragma once

#include "core/content/conversion.h"
#include "core/content/sheet/sheet.h"

/// MAPSAVE.SAV tells which locations a saved game has discovered. Their names come from the MAPS.BSA beside it or,
/// as the game has it, in the ARENA2 beside its folder.
namespace coffer::daggerfall {

/// One region's record.
Result<Sheet> readMapSave(const Source &record, const ArchiveOpener &opener, JobContext &context);

/// Whether the archive is a MAPSAVE.SAV. Goes by its names, and is quick.
bool holdsMapSaves(const Archive &archive);
Result<Sheet> readMapSaves(const ArchivePtr &archive, const ArchiveOpener &opener, JobContext &context);

} // namespace coffer::daggerfall
