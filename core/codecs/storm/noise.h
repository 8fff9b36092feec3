#pragma once

#include "core/base/bytes.h"

namespace coffer::storm {

/// Whether a sector's bytes are so even and so free of repeats that no codec would gain much more than a hundredth,
/// as in PNG or Ogg files. Asking costs about a tenth of trying zlib.
bool looksLikeNoise(ByteView sector);

} // namespace coffer::storm
