#include "core/content/sound/pcm.h"

#include "core/base/tr.h"

#include <QtEndian>

#include <cmath>

namespace coffer {

namespace {

qint16 decodeSample(const quint8 *bytes, const PcmFormat &format)
{
    if (format.isFloat) {
        const double value =
            format.sampleBytes == 4 ? qFromLittleEndian<float>(bytes) : qFromLittleEndian<double>(bytes);
        return static_cast<qint16>(std::isnan(value) ? 0 : std::clamp(value * 32768, -32768.0, 32767.0));
    }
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

} // namespace coffer
