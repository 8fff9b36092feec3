#pragma once

#include "core/base/bytes.h"
#include "core/base/jobcontext.h"
#include "core/content/sound/sound.h"

namespace coffer::ogg {

/// Decodes Vorbis and Opus. Any other stream is refused by name.
Result<Sound> decode(ByteView bytes, const JobContext &context);

} // namespace coffer::ogg
