#pragma once

#include "core/content/conversion.h"
#include "core/content/sheet/sheet.h"

namespace coffer::daggerfall {

/// True for blocks, enemies, animation scripts and saved maps.
bool hasSheet(ContentFormat format);
Result<Sheet> readSheet(const Source &source, ContentFormat format, const ArchiveOpener &opener, JobContext &context);

} // namespace coffer::daggerfall
