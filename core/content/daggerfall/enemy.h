#pragma once

#include "core/content/recordbytes.h"
#include "core/content/sheet/sheet.h"

namespace coffer::daggerfall {

/// An ENEMYnnn.CFG record of MONSTER.BSA, field by field.
Result<Sheet> readEnemy(const RecordBytes &bytes);

} // namespace coffer::daggerfall
