#include "core/content/sound/ogg.h"

#include "core/base/tr.h"
#include "core/content/sound/sndfiledecoder.h"
#include "core/io/bytereader.h"

#include <numeric>

namespace coffer::ogg {

namespace {

struct Page {
    bool endsStream = false;
    bool isIntact = false;
    ByteView body;
};

/// A CRC-32 from the top bit down, unlike zlib's, with the page's own field for it taken as zero.
quint32 pageChecksum(ByteView page)
{
    static constexpr auto table = [] {
        std::array<quint32, 256> remainders{};
        for (quint32 byte = 0; byte < remainders.size(); ++byte) {
            quint32 value = byte << 24;
            for (int bit = 0; bit < 8; ++bit)
                value = value << 1 ^ (value >> 31) * 0x04C1'1DB7;
            remainders.at(byte) = value;
        }
        return remainders;
    }();
    quint32 sum = 0;
    for (size_t index = 0; index < page.size(); ++index)
        sum = sum << 8 ^ table.at(sum >> 24 ^ (index >= 22 && index < 26 ? 0 : page[index]));
    return sum;
}

std::optional<Page> readPage(ByteReader &reader)
{
    ByteReader fromStart = reader;
    if (asChars(reader.bytes(4)) != QByteArrayView("OggS"))
        return std::nullopt;
    reader.skip(1);
    const bool endsStream = reader.u8() & 4U;
    reader.skip(16);
    const quint32 checksum = reader.u32();
    const ByteView segmentSizes = reader.bytes(reader.u8());
    const ByteView body = reader.bytes(std::accumulate(segmentSizes.begin(), segmentSizes.end(), 0U));
    if (!reader.ok())
        return std::nullopt;
    return Page{endsStream, pageChecksum(fromStart.bytes(reader.position() - fromStart.position())) == checksum, body};
}

Result<QString> streamName(QByteArrayView firstPacket)
{
    if (firstPacket.startsWith("\x01vorbis"))
        return u"Ogg Vorbis"_s;
    if (firstPacket.startsWith("OpusHead"))
        return u"Ogg Opus"_s;
    if (firstPacket.startsWith("\x80theora") || firstPacket.startsWith("fishead"))
        return Error{ErrorCode::Unsupported, Tr::tr("Coffer does not play Ogg video")};
    return Error{ErrorCode::Unsupported, Tr::tr("this Ogg stream is neither Vorbis nor Opus")};
}

} // namespace

Result<Sound> decode(ByteView bytes, const JobContext &context)
{
    ByteReader reader(bytes);
    std::optional<Page> page = readPage(reader);
    if (!page)
        return Error{ErrorCode::Truncated, Tr::tr("the Ogg header is cut off")};
    COFFER_LET(name, streamName(asChars(page->body)));
    while (page && page->isIntact && !page->endsStream)
        page = readPage(reader);
    // libsndfile would pass over a damaged page in silence.
    if (page ? !page->isIntact : reader.remaining() > 0)
        return Error{ErrorCode::Damaged,
                     Tr::tr("the %1 data is damaged before byte %L2").arg(name).arg(reader.position())};
    const bool isWhole = page.has_value();
    if (isWhole && readPage(reader))
        return Error{ErrorCode::Unsupported, Tr::tr("Coffer does not play Ogg files that hold several streams")};

    COFFER_LET(sound, decodeWithSndfile(bytes, name, context));
    sound.isCutOff = !isWhole;
    return std::move(sound);
}

} // namespace coffer::ogg
