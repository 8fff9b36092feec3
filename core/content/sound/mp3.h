#pragma once

#include "core/base/bytes.h"
#include "core/base/jobcontext.h"
#include "core/content/sound/sound.h"

namespace coffer::mp3 {

/// Whether the bytes start with an MPEG audio frame, and go on with another if they reach that far.
bool matches(ByteView start);

Result<Sound> decode(ByteView bytes, const JobContext &context);

} // namespace coffer::mp3
