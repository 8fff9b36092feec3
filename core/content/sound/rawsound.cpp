#include "core/content/sound/rawsound.h"

#include "core/base/limits.h"
#include "core/base/tr.h"
#include "core/content/sound/wav.h"
#include "core/content/wholecontent.h"

#include <cmath>
#include <numbers>

namespace coffer::rawsound {

namespace {

constexpr PcmFormat recordFormat{.sampleRate = 11'025, .channelCount = 1, .sampleBytes = 1};

/// Of the resampling filter, to each side.
constexpr double lobes = 4;

double lanczos(double distance)
{
    const double angle = distance * std::numbers::pi;
    return std::abs(angle) < 1e-9 ? 1 : lobes * std::sin(angle) * std::sin(angle / lobes) / (angle * angle);
}

/// The mix of all channels at a time between frames, without the tones that `step` frames per sample cannot hold:
/// they would come back as other, false tones.
double filteredAt(const Sound &sound, double time, double step)
{
    const double width = std::max(step, 1.0);
    const auto first = std::max<qint64>(static_cast<qint64>(std::ceil(time - lobes * width)), 0);
    const auto last = std::min(static_cast<qint64>(time + lobes * width), sound.frameCount() - 1);
    double sum = 0;
    double weights = 0;
    for (qint64 frame = first; frame <= last; ++frame) {
        const double weight = lanczos((static_cast<double>(frame) - time) / width);
        for (int channel = 0; channel < sound.channelCount; ++channel)
            sum += weight * sound.sample(frame, channel);
        weights += weight;
    }
    return sum / (weights * sound.channelCount);
}

} // namespace

Result<Sound> decode(const Source &source, JobContext &context)
{
    COFFER_LET(bytes, readWholeContent(source, context));
    return decodePcm(asBytes(bytes), recordFormat, context);
}

Result<QByteArray> encode(const Sound &sound, const JobContext &context)
{
    const qint64 count = sound.frameCount() * recordFormat.sampleRate / sound.sampleRate;
    if (std::cmp_greater(count, limits::wholeContentBytes))
        return Error{ErrorCode::LimitExceeded, Tr::tr("the sound is too long to be converted")};
    const double step = double(sound.sampleRate) / recordFormat.sampleRate;
    QByteArray record = uninitializedBytes(count);
    for (qint64 index = 0; index < count; ++index) {
        if (index % 4_KiB == 0)
            COFFER_TRY(context.checkCancelled());
        const double level = filteredAt(sound, static_cast<double>(index) * step, step);
        record[index] = static_cast<char>(std::clamp(std::lround(level / 256) + 128, 0L, 255L));
    }
    return record;
}

Result<void> writeWav(const Source &source, const ByteSink &sink, JobContext &context)
{
    return wav::write(source, recordFormat, sink, context);
}

} // namespace coffer::rawsound
