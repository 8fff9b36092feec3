#include "core/content/image/blp.h"

#include "core/base/limits.h"
#include "core/base/tr.h"
#include "core/content/image/blpjpeg.h"
#include "core/content/image/surface.h"
#include "core/io/bytereader.h"

#include <bit>

namespace coffer::blp {

namespace {

constexpr size_t levelSlots = 16;
/// The header with its palette or, normally far shorter, the start that all its JPEGs share.
constexpr quint64 longestHeader = 16_KiB;

enum class Encoding : quint8 { Jpeg, Paletted, Blocks, Plain };

struct Header {
    int version = 0;
    Encoding encoding{};
    int alphaBits = 0;
    QSize size;
    bool hasMips = false;
    std::array<ByteRange, levelSlots> levels{};
    PixelFormat format; ///< Only its name, for JPEG.
    QByteArray jpegStart;
};

Error cutOffHeader()
{
    return {ErrorCode::Truncated, Tr::tr("the BLP header is cut off")};
}

Result<PixelFormat> findBlockFormat(int blockType, int alphaBits)
{
    switch (blockType) {
    case 0:
        return alphaBits > 0 ? blockFormat(BlockCodec::Bc1) : opaque(blockFormat(BlockCodec::Bc1));
    case 1:
        return blockFormat(BlockCodec::Bc2);
    case 7:
        return blockFormat(BlockCodec::Bc3);
    default:
        return Error{ErrorCode::Unsupported, Tr::tr("Coffer does not read the BLP block type %1").arg(blockType)};
    }
}

/// Reads what follows the table of levels.
Result<PixelFormat> parseFormat(ByteReader &reader, Header &header, int blockType)
{
    switch (header.encoding) {
    case Encoding::Jpeg:
        header.jpegStart = asChars(reader.bytes(reader.u32())).toByteArray();
        return PixelFormat{.name = u"JPEG"_s, .decode = {}};
    case Encoding::Paletted: {
        QList<QRgb> palette(256);
        std::ranges::generate(palette, [&reader] { return reader.u32() & RGB_MASK; });
        return paletteFormat(palette, 8);
    }
    case Encoding::Blocks:
        return findBlockFormat(blockType, header.alphaBits);
    case Encoding::Plain:
        return maskedFormat({32, 0xFF0000, 0xFF00, 0xFF, header.alphaBits > 0 ? 0xFF000000 : 0});
    }
    return Error{ErrorCode::Unsupported,
                 Tr::tr("Coffer does not read the BLP encoding %1").arg(static_cast<int>(header.encoding))};
}

Result<Header> parseHeader(ByteView start)
{
    ByteReader reader(start);
    Header header;
    header.version = asChars(reader.bytes(4)).endsWith('1') ? 1 : 2;
    const quint32 content = reader.u32();
    int blockType = 0;
    if (header.version == 1) {
        const quint32 alphaBits = reader.u32();
        header.encoding = Encoding::Paletted;
        header.alphaBits = alphaBits == 1 || alphaBits == 4 || alphaBits == 8 ? static_cast<int>(alphaBits) : 0;
    } else {
        header.encoding = static_cast<Encoding>(reader.u8());
        header.alphaBits = reader.u8();
        blockType = reader.u8();
        header.hasMips = reader.u8() != 0;
    }
    const quint32 width = reader.u32();
    const quint32 height = reader.u32();
    if (header.version == 1) {
        reader.skip(4);
        header.hasMips = reader.u32() != 0;
    }
    for (ByteRange &level : header.levels)
        level.offset = reader.u32();
    for (ByteRange &level : header.levels)
        level.size = reader.u32();
    if (!reader.ok())
        return cutOffHeader();

    COFFER_TRY(checkImageSize(width, height));
    header.size = QSize(static_cast<int>(width), static_cast<int>(height));
    if (content > 1)
        return Error{ErrorCode::Unsupported, Tr::tr("Coffer does not read the BLP content type %1").arg(content)};
    if (content == 0)
        header.encoding = Encoding::Jpeg;
    if (header.encoding == Encoding::Paletted && !QList{0, 1, 4, 8}.contains(header.alphaBits))
        return Error{ErrorCode::Damaged, Tr::tr("the texture claims %n bit(s) of alpha", nullptr, header.alphaBits)};
    COFFER_LET(format, parseFormat(reader, header, blockType));
    header.format = format;
    return reader.ok() ? Result<Header>(header) : cutOffHeader();
}

/// Goes by the pixels where it can, since writers get the stored sizes wrong.
ByteRange rangeOfLevel(const Header &header, int level, QSize size)
{
    ByteRange range = header.levels.at(level);
    if (header.encoding != Encoding::Jpeg)
        range.size = SurfaceShape{size}.byteCount(header.format);
    if (header.encoding == Encoding::Paletted)
        range.size += (range.size * header.alphaBits + 7) / 8;
    return range;
}

void applyAlphaPlane(QImage &image, ByteView plane, int bits)
{
    const unsigned largest = (1U << bits) - 1;
    const std::span pixels(reinterpret_cast<QRgb *>(image.bits()), image.sizeInBytes() / sizeof(QRgb));
    for (size_t index = 0; index < pixels.size(); ++index) {
        const unsigned alpha = plane[index * bits / 8] >> (index * bits % 8) & largest;
        pixels[index] = (pixels[index] & RGB_MASK) | (alpha * 255 / largest) << 24;
    }
    image.reinterpretAsFormat(QImage::Format_ARGB32);
}

class BlpFile final : public ImageFile
{
public:
    BlpFile(ImageInfo info, Source source, Header header)
        : ImageFile(std::move(info))
        , m_source(std::move(source))
        , m_header(std::move(header))
    {
    }

private:
    Result<QImage> decodePicture(SurfaceIndex index, JobContext &context) const override
    {
        const QSize size = info().sizeAt(index.level);
        const ByteRange range = rangeOfLevel(m_header, index.level, size);
        if (m_header.encoding == Encoding::Jpeg) {
            COFFER_LET(rest, m_source.read({range.offset, std::min(range.size, limits::wholeContentBytes)}, context));
            return decodeJpeg(asBytes(QByteArray(m_header.jpegStart + rest)), size, m_header.alphaBits > 0, context);
        }
        COFFER_LET(image, decodeSurface(m_source, range.offset, {size}, m_header.format, context));
        if (m_header.encoding == Encoding::Paletted && m_header.alphaBits > 0) {
            const quint64 indexBytes = quint64(size.width()) * size.height();
            COFFER_LET(plane, m_source.read({range.offset + indexBytes, range.size - indexBytes}, context));
            if (std::cmp_less(plane.size(), range.size - indexBytes))
                return Error{ErrorCode::Truncated, Tr::tr("the file ends before these pixels")};
            applyAlphaPlane(image, asBytes(plane), m_header.alphaBits);
        }
        return std::move(image);
    }

    Source m_source;
    Header m_header;
};

QString describe(const Header &header)
{
    const QString name = u"BLP%1, %2"_s.arg(header.version).arg(header.format.name);
    const bool hasOwnAlpha = header.encoding <= Encoding::Paletted && header.alphaBits > 0;
    return hasOwnAlpha ? Tr::tr("%1, %2-bit alpha").arg(name).arg(header.alphaBits) : name;
}

} // namespace

Result<ImageFilePtr> open(const Source &source, JobContext &context)
{
    COFFER_LET(start, source.read({.size = longestHeader}, context));
    COFFER_LET(header, parseHeader(asBytes(start)));

    ImageInfo info{.formatName = describe(header), .size = header.size, .isTexture = true, .levelCount = 0};
    // The slots past these may hold junk.
    const auto longestSide = static_cast<unsigned>(std::max(header.size.width(), header.size.height()));
    const int mostLevels = header.hasMips ? static_cast<int>(std::bit_width(longestSide)) : 1;
    while (info.levelCount < mostLevels && header.levels.at(info.levelCount).offset > 0
           && header.levels.at(info.levelCount).size > 0) {
        info.isCutOff = !rangeOfLevel(header, info.levelCount, info.sizeAt(info.levelCount)).fitsIn(source.size());
        if (info.isCutOff)
            break;
        ++info.levelCount;
    }
    if (info.levelCount == 0 && !info.isCutOff)
        return Error{ErrorCode::Damaged, Tr::tr("the BLP header lists no picture")};
    if (info.levelCount == 0) {
        const QString cause = Tr::tr("the BLP file ends before its %1 × %2 pixels do");
        return Error{ErrorCode::Truncated, cause.arg(info.size.width()).arg(info.size.height())};
    }
    return std::make_shared<BlpFile>(info, source, header);
}

} // namespace coffer::blp
