#pragma once

#include "core/base/bytes.h"
#include "core/base/jobcontext.h"
#include "core/content/sound/sound.h"

namespace coffer {

/// Uncompressed little-endian samples: integers of 1 to 4 bytes, or floats of 4 or 8. One byte is unsigned.
struct PcmFormat {
    int sampleRate = 0;
    int channelCount = 1;
    int sampleBytes = 1;
    bool isFloat = false;

    int frameBytes() const { return channelCount * sampleBytes; }
};

/// An incomplete last frame is left out.
Result<Sound> decodePcm(ByteView bytes, const PcmFormat &format, const JobContext &context);

/// For decoders: refuses a claim that no sound makes.
Result<void> checkSoundShape(qint64 channelCount, qint64 sampleRate);
/// For the same: refuses to grow past limits::wholeContentBytes.
Result<void> appendSamples(Sound &sound, std::span<const qint16> samples);
/// From the range of -1 to 1, beyond which it clips.
qint16 toSample(double level);

} // namespace coffer
