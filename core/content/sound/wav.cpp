#include "core/content/sound/wav.h"

#include "core/base/tr.h"
#include "core/base/wording.h"
#include "core/content/sound/mp3.h"
#include "core/content/sound/riff.h"
#include "core/content/sound/sndfiledecoder.h"
#include "core/io/bytewriter.h"

namespace coffer::wav {

namespace {

constexpr quint16 integerCodec = 1;
constexpr quint16 floatCodec = 3;
constexpr std::array<quint16, 2> mpegCodecs{0x50, 0x55};
/// Microsoft ADPCM, A-law, µ-law, IMA ADPCM and GSM.
constexpr std::array<quint16, 5> sndfileCodecs{0x02, 0x06, 0x07, 0x11, 0x31};

bool isPcm(const riff::WaveFormat &format)
{
    return format.codec == integerCodec || format.codec == floatCodec;
}

Result<PcmFormat> toPcmFormat(const riff::WaveFormat &format)
{
    // 24 bits may be stored in four bytes, which only the frame's size tells.
    const bool isPadded = format.sampleBits == 24 && format.frameBytes == 4 * format.channelCount;
    const int sampleBytes = isPadded ? 4 : (format.sampleBits + 7) / 8;
    const bool isFloat = format.codec == floatCodec;
    if (isFloat ? sampleBytes != 4 && sampleBytes != 8 : sampleBytes < 1 || sampleBytes > 4) {
        return Error{ErrorCode::Unsupported,
                     Tr::tr("Coffer does not play samples of %n bit(s)", nullptr, format.sampleBits)};
    }
    return PcmFormat{static_cast<int>(format.sampleRate), format.channelCount, sampleBytes, isFloat};
}

Result<Sound> decodeData(ByteView file, ByteView data, const riff::WaveFormat &format, const JobContext &context)
{
    if (isPcm(format)) {
        COFFER_LET(pcm, toPcmFormat(format));
        return decodePcm(data, pcm, context);
    }
    if (std::ranges::count(mpegCodecs, format.codec) > 0)
        return mp3::decode(data, context);
    if (std::ranges::count(sndfileCodecs, format.codec) > 0)
        return decodeWithSndfile(file, format.codecName(), context);
    return Error{ErrorCode::Unsupported, Tr::tr("Coffer does not play the WAV codec %1").arg(format.codecName())};
}

Result<void> writeHeader(quint64 dataSize, const PcmFormat &format, const ByteSink &sink)
{
    constexpr quint64 headerAfterSize = 36;
    if (dataSize >= riff::unknownSize - headerAfterSize)
        return Error{ErrorCode::LimitExceeded, Tr::tr("a WAV file cannot hold %1").arg(sizeText(dataSize))};

    // No chunk follows the samples, so an odd count needs no padding.
    ByteWriter header;
    header.bytes("RIFF").u32(headerAfterSize + dataSize).bytes("WAVE");
    header.bytes("fmt ").u32(16).u16(integerCodec).u16(format.channelCount).u32(format.sampleRate);
    header.u32(quint64(format.sampleRate) * format.frameBytes()).u16(format.frameBytes()).u16(format.sampleBytes * 8);
    header.bytes("data").u32(dataSize);
    return sink(header.view());
}

} // namespace

bool needsDecoding(ByteView start)
{
    const Result<riff::WaveFormat> format = riff::readWaveFormat(start);
    return format
        && std::ranges::count(mpegCodecs, format->codec) + std::ranges::count(sndfileCodecs, format->codec) > 0;
}

Result<Sound> decode(ByteView bytes, const JobContext &context)
{
    COFFER_LET(format, riff::readWaveFormat(bytes));
    COFFER_TRY(checkSoundShape(format.channelCount, format.sampleRate));
    const std::optional<riff::Chunk> data = riff::findChunk(bytes, "data");
    if (!data)
        return Error{ErrorCode::Damaged, Tr::tr("the WAV file has no data chunk")};

    COFFER_LET(sound, decodeData(bytes, data->body, format, context));
    sound.isCutOff = data->isCutOff;
    return std::move(sound);
}

Result<void> write(const Source &samples, const PcmFormat &format, const ByteSink &sink, JobContext &context)
{
    COFFER_TRY(writeHeader(samples.size(), format, sink));
    return samples.stream({}, sink, context);
}

Result<void> write(const Sound &sound, const ByteSink &sink)
{
    COFFER_TRY(writeHeader(sound.samples.size() * sizeof(qint16), {sound.sampleRate, sound.channelCount, 2}, sink));
    for (std::span rest(sound.samples); !rest.empty();) {
        const size_t count = std::min<size_t>(rest.size(), 128_KiB);
        QByteArray piece = uninitializedBytes(count * sizeof(qint16));
        qToLittleEndian<qint16>(rest.data(), static_cast<qsizetype>(count), piece.data());
        COFFER_TRY(sink(asBytes(piece)));
        rest = rest.subspan(count);
    }
    return {};
}

} // namespace coffer::wav
