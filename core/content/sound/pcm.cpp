#include "core/content/sound/pcm.h"

#include "core/base/limits.h"
#include "core/base/tr.h"
#include "core/base/wording.h"

#include <QtEndian>

#include <cmath>

namespace coffer {

namespace {

qint16 decodeSample(const quint8 *bytes, const PcmFormat &format)
{
    if (format.isFloat)
        return toSample(format.sampleBytes == 4 ? qFromLittleEndian<float>(bytes) : qFromLittleEndian<double>(bytes));
    if (format.sampleBytes == 1)
        return static_cast<qint16>((*bytes - 128) * 256);
    return qFromLittleEndian<qint16>(bytes + format.sampleBytes - 2);
}

} // namespace

Result<Sound> decodePcm(ByteView bytes, const PcmFormat &format, const JobContext &context)
{
    const QString name = format.isFloat ? Tr::tr("%1-bit float") : Tr::tr("%1-bit PCM");
    Sound sound{name.arg(format.sampleBytes * 8), format.sampleRate, format.channelCount};
    const size_t count = bytes.size() / format.frameBytes() * format.channelCount;
    sound.samples.reserve(count);
    for (size_t index = 0; index < count; ++index) {
        if (index % 64_KiB == 0)
            COFFER_TRY(context.checkCancelled());
        sound.samples.push_back(decodeSample(&bytes[index * format.sampleBytes], format));
    }
    return sound;
}

Result<void> checkSoundShape(qint64 channelCount, qint64 sampleRate)
{
    if (channelCount > 0 && channelCount <= limits::soundChannels && sampleRate > 0 && sampleRate <= limits::sampleRate)
        return {};
    const QString cause = Tr::tr("the sound claims %n channel(s) at %L1 Hz", nullptr, static_cast<int>(channelCount));
    return Error{ErrorCode::Damaged, cause.arg(sampleRate)};
}

Result<void> appendSamples(Sound &sound, std::span<const qint16> samples)
{
    if ((sound.samples.size() + samples.size()) * sizeof(qint16) > limits::wholeContentBytes) {
        const QString cause = Tr::tr("its samples take more than the limit of %1 once they are decoded");
        return Error{ErrorCode::LimitExceeded, cause.arg(sizeText(limits::wholeContentBytes))};
    }
    sound.samples.insert(sound.samples.end(), samples.begin(), samples.end());
    return {};
}

qint16 toSample(double level)
{
    return static_cast<qint16>(std::isnan(level) ? 0 : std::clamp(level * 32768, -32768.0, 32767.0));
}

} // namespace coffer
