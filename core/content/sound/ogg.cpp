#include "core/content/sound/ogg.h"

#include "core/base/tr.h"
#include "core/content/sound/sndfiledecoder.h"
#include "core/io/bytereader.h"

#include <numeric>

namespace coffer::ogg {

namespace {

struct Page {
    bool endsStream = false;
    ByteView body;
};

std::optional<Page> readPage(ByteReader &reader)
{
    if (asChars(reader.bytes(4)) != QByteArrayView("OggS"))
        return std::nullopt;
    reader.skip(1);
    const bool endsStream = reader.u8() & 4U;
    reader.skip(20);
    const ByteView segmentSizes = reader.bytes(reader.u8());
    const ByteView body = reader.bytes(std::accumulate(segmentSizes.begin(), segmentSizes.end(), 0U));
    return reader.ok() ? std::optional(Page{endsStream, body}) : std::nullopt;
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
    while (page && !page->endsStream)
        page = readPage(reader);
    const bool isWhole = page.has_value();
    if (isWhole && readPage(reader))
        return Error{ErrorCode::Unsupported, Tr::tr("Coffer does not play Ogg files that hold several streams")};

    COFFER_LET(sound, decodeWithSndfile(bytes, name, context));
    sound.isCutOff = !isWhole;
    return std::move(sound);
}

} // namespace coffer::ogg
