#pragma once

#include "core/archive/archiveeditor.h"
#include "core/formats/mpq/mpqeditplan.h"

namespace coffer::mpq {

/// Writes an edited archive. With FreeSpace::Keep it is what changing the old one in place would give: untouched blocks
/// keep their offsets and indices, and new ones fill the gaps first.
Result<void> rewrite(const Original &original, EditPlan plan, FreeSpace freeSpace, OutputFile &file,
                     JobContext &context);

} // namespace coffer::mpq
