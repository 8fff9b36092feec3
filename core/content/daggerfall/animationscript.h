#pragma once

#include "core/content/recordbytes.h"
#include "core/content/sheet/sheet.h"

namespace coffer::daggerfall {

/// An ASCRnnnn.ANC record of MONSTER.BSA as a listing: the instructions that its states can reach.
Result<Sheet> readAnimationScript(const RecordBytes &bytes);

} // namespace coffer::daggerfall
