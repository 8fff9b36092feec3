#pragma once

#include "core/archive/source.h"
#include "core/content/sound/sound.h"

/// Daggerfall's sound records: bare unsigned 8-bit mono samples at 11,025 Hz.

namespace coffer::rawsound {

Result<Sound> decode(const Source &source, JobContext &context);
/// Mixes the channels and resamples.
Result<QByteArray> encode(const Sound &sound, const JobContext &context);
Result<void> writeWav(const Source &source, const ByteSink &sink, JobContext &context);

} // namespace coffer::rawsound
