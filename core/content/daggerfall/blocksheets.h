#pragma once

#include "core/content/daggerfall/blocks.h"
#include "core/content/sheet/sheet.h"

namespace coffer::daggerfall {

/// `meshArchive` is the path of the ARCH3D.BSA to which model ids link; it may be empty.
Sheet sheetOf(const OutdoorBlock &block, const QString &meshArchive);
Sheet sheetOf(const DungeonBlock &block, const QString &meshArchive);

} // namespace coffer::daggerfall
