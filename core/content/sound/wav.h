#pragma once

#include "core/archive/source.h"
#include "core/content/sound/pcm.h"

namespace coffer::wav {

/// Whether the file that starts with these bytes has a codec that decode() can turn into plain samples.
bool needsDecoding(ByteView start);

/// Decodes PCM, ADPCM, A-law, µ-law, GSM and MP3. Any other codec is refused by name.
Result<Sound> decode(ByteView bytes, const JobContext &context);

/// Streams bare integer samples as a WAV file.
Result<void> write(const Source &samples, const PcmFormat &format, const ByteSink &sink, JobContext &context);
/// As 16-bit PCM.
Result<void> write(const Sound &sound, const ByteSink &sink);

} // namespace coffer::wav
