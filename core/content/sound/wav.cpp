#include "core/content/sound/wav.h"

#include "core/base/limits.h"
#include "core/base/tr.h"
#include "core/base/wording.h"
#include "core/content/wholecontent.h"
#include "core/io/bytereader.h"
#include "core/io/bytewriter.h"

namespace coffer::wav {

namespace {

constexpr quint16 integerCodec = 1;
constexpr quint16 floatCodec = 3;
constexpr quint16 extensibleCodec = 0xFFFE;

/// What a writer that cannot seek back leaves in place of a size.
constexpr quint32 unknownSize = 0xFFFFFFFF;

constexpr std::array<std::pair<quint16, const char *>, 12> codecNames{{
    {0x0002, "Microsoft ADPCM"},
    {0x0006, "A-law"},
    {0x0007, "µ-law"},
    {0x0011, "IMA ADPCM"},
    {0x0031, "GSM 6.10"},
    {0x0050, "MPEG"},
    {0x0055, "MP3"},
    {0x0069, "Xbox ADPCM"},
    {0x0161, "WMA"},
    {0x0162, "WMA Pro"},
    {0x0165, "XMA"},
    {0x0166, "XMA2"},
}};

QString codecName(quint16 codec)
{
    for (const auto &[number, name] : codecNames) {
        if (number == codec)
            return QString::fromUtf8(name);
    }
    return hexText(codec, 4);
}

Result<PcmFormat> parseFormat(ByteView chunk)
{
    ByteReader reader(chunk);
    quint16 codec = reader.u16();
    const int channelCount = reader.u16();
    const quint32 sampleRate = reader.u32();
    reader.skip(4);
    const int frameBytes = reader.u16();
    const int sampleBits = reader.u16();
    if (codec == extensibleCodec) {
        reader.skip(8);
        codec = reader.u16(); // The start of a GUID.
    }
    if (!reader.ok())
        return Error{ErrorCode::Truncated, Tr::tr("the WAV format chunk is cut off")};
    if (codec != integerCodec && codec != floatCodec)
        return Error{ErrorCode::Unsupported, Tr::tr("Coffer does not play the WAV codec %1").arg(codecName(codec))};
    if (channelCount == 0 || channelCount > limits::soundChannels || sampleRate == 0 || sampleRate > limits::sampleRate)
        return Error{ErrorCode::Damaged,
                     Tr::tr("the sound claims %n channel(s) at %L1 Hz", nullptr, channelCount).arg(sampleRate)};

    // 24 bits may be stored in four bytes, which only the frame's size tells.
    const bool isPadded = sampleBits == 24 && frameBytes == 4 * channelCount;
    const int sampleBytes = isPadded ? 4 : (sampleBits + 7) / 8;
    const bool isFloat = codec == floatCodec;
    if (isFloat ? sampleBytes != 4 && sampleBytes != 8 : sampleBytes < 1 || sampleBytes > 4)
        return Error{ErrorCode::Unsupported, Tr::tr("Coffer does not play samples of %n bit(s)", nullptr, sampleBits)};
    return PcmFormat{static_cast<int>(sampleRate), channelCount, sampleBytes, isFloat};
}

struct Chunk {
    ByteView body;
    bool isCutOff = false;
};

/// Goes by the file's real length, as the one in the RIFF header is often wrong.
std::optional<Chunk> findChunk(ByteView file, QByteArrayView wantedTag)
{
    ByteReader reader(file);
    reader.skip(12);
    while (reader.remaining() >= 8) {
        const QByteArrayView tag = asChars(reader.bytes(4));
        const quint32 size = reader.u32();
        const ByteView body = reader.bytes(std::min<quint64>(size, reader.remaining()));
        if (tag == wantedTag)
            return Chunk{body, body.size() < size && size != unknownSize};
        // An odd chunk is followed by a zero, which some writers forget.
        if (size % 2 != 0 && reader.remaining() > 0 && file[reader.position()] == 0)
            reader.skip(1);
    }
    return std::nullopt;
}

} // namespace

Result<Sound> decode(const Source &source, JobContext &context)
{
    COFFER_LET(bytes, readWholeContent(source, context));
    const std::optional<Chunk> formatChunk = findChunk(asBytes(bytes), "fmt ");
    if (!formatChunk)
        return Error{ErrorCode::Damaged, Tr::tr("the WAV file has no format chunk")};
    COFFER_LET(format, parseFormat(formatChunk->body));
    const std::optional<Chunk> data = findChunk(asBytes(bytes), "data");
    if (!data)
        return Error{ErrorCode::Damaged, Tr::tr("the WAV file has no data chunk")};

    COFFER_LET(sound, decodePcm(data->body, format, context));
    sound.isCutOff = data->isCutOff;
    return std::move(sound);
}

Result<void> write(const Source &samples, const PcmFormat &format, const ByteSink &sink, JobContext &context)
{
    constexpr quint64 headerAfterSize = 36;
    if (samples.size() >= unknownSize - headerAfterSize)
        return Error{ErrorCode::LimitExceeded, Tr::tr("a WAV file cannot hold %1").arg(sizeText(samples.size()))};

    // No chunk follows the samples, so an odd count needs no padding.
    ByteWriter header;
    header.bytes("RIFF").u32(headerAfterSize + samples.size()).bytes("WAVE");
    header.bytes("fmt ").u32(16).u16(integerCodec).u16(format.channelCount).u32(format.sampleRate);
    header.u32(quint64(format.sampleRate) * format.frameBytes()).u16(format.frameBytes()).u16(format.sampleBytes * 8);
    header.bytes("data").u32(samples.size());
    COFFER_TRY(sink(header.view()));
    return samples.stream({}, sink, context);
}

} // namespace coffer::wav
