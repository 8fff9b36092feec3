#pragma once

#include "core/archive/draft.h"

namespace coffer::samples {

/// The records of a MAPS.BSA: three regions of made-up places, built of the sample blocks.
Draft regionRecords();

} // namespace coffer::samples
