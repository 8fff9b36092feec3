#include "core/content/sound/riff.h"

#include "core/base/tr.h"
#include "core/base/wording.h"
#include "core/io/bytereader.h"

namespace coffer::riff {

namespace {

constexpr quint16 extensibleCodec = 0xFFFE;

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

} // namespace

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

QString WaveFormat::codecName() const
{
    for (const auto &[number, name] : codecNames) {
        if (number == codec)
            return QString::fromUtf8(name);
    }
    return hexText(codec, 4);
}

Result<WaveFormat> readWaveFormat(ByteView file)
{
    const std::optional<Chunk> chunk = findChunk(file, "fmt ");
    if (!chunk)
        return Error{ErrorCode::Damaged, Tr::tr("the sound has no format chunk")};
    ByteReader reader(chunk->body);
    WaveFormat format{reader.u16(), reader.u16(), reader.u32(), reader.u32(), reader.u16(), reader.u16()};
    if (format.codec == extensibleCodec) {
        reader.skip(8);
        format.codec = reader.u16(); // The start of a GUID.
    }
    if (!reader.ok())
        return Error{ErrorCode::Truncated, Tr::tr("the sound's format chunk is cut off")};
    return format;
}

} // namespace coffer::riff
