#pragma once

#include "core/archive/source.h"
#include "core/content/sound/pcm.h"

namespace coffer::wav {

/// Decodes integer and float PCM. Any other codec is refused by name.
Result<Sound> decode(const Source &source, JobContext &context);

/// Streams bare integer samples as a WAV file.
Result<void> write(const Source &samples, const PcmFormat &format, const ByteSink &sink, JobContext &context);

} // namespace coffer::wav
