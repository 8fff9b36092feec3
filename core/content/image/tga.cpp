#include "core/content/image/tga.h"

#include "core/base/tr.h"
#include "core/content/image/surface.h"
#include "core/content/wholecontent.h"
#include "core/io/bytereader.h"

namespace coffer::tga {

namespace {

constexpr quint64 headerSize = 18;
constexpr quint64 longestPacket = 128;

enum class Model : quint8 { Paletted = 1, TrueColour = 2, Grey = 3 };

struct Header {
    quint64 paletteOffset = 0;
    int paletteType = 0;
    Model model{};
    bool isPacked = false;
    int firstColour = 0;
    int colourCount = 0;
    int colourBits = 0;
    QSize size;
    int pixelBits = 0;
    quint8 descriptor = 0;

    quint64 paletteBytes() const { return paletteType == 0 ? 0 : quint64(colourCount) * ((colourBits + 7) / 8); }
    quint64 pixelsOffset() const { return paletteOffset + paletteBytes(); }
    quint64 pixelCount() const { return quint64(size.width()) * size.height(); }
    int alphaBits() const { return descriptor & 0x0F; }
    bool isRightToLeft() const { return descriptor & 0x10; }
    bool isBottomUp() const { return !(descriptor & 0x20); }
};

bool isColourDepth(int bits)
{
    return bits == 15 || bits == 16 || bits == 24 || bits == 32;
}

bool isConsistent(const Header &header)
{
    if (header.paletteType > 1 || header.size.isEmpty() || header.alphaBits() > 8 || header.descriptor >= 0x40)
        return false;
    if (header.paletteType == 1 && !isColourDepth(header.colourBits))
        return false;
    switch (header.model) {
    case Model::Paletted:
        return header.paletteBytes() > 0 && header.pixelBits == 8;
    case Model::TrueColour:
        return isColourDepth(header.pixelBits);
    case Model::Grey:
        return header.pixelBits == 8 || header.pixelBits == 16;
    }
    return false;
}

std::optional<Header> parseHeader(ByteView start)
{
    ByteReader reader(start);
    Header header;
    header.paletteOffset = headerSize + reader.u8();
    header.paletteType = reader.u8();
    const quint8 type = reader.u8();
    header.model = static_cast<Model>(type & ~8U);
    header.isPacked = type & 8U;
    header.firstColour = reader.u16();
    header.colourCount = reader.u16();
    header.colourBits = reader.u8();
    reader.skip(4);
    header.size.setWidth(reader.u16());
    header.size.setHeight(reader.u16());
    header.pixelBits = reader.u8();
    header.descriptor = reader.u8();
    return reader.ok() && isConsistent(header) ? std::optional(header) : std::nullopt;
}

PixelFormat colourFormat(int bits, const Header &header)
{
    if (bits > 16)
        return maskedFormat({bits, 0xFF0000, 0xFF00, 0xFF, bits == 32 ? 0xFF000000 : 0});
    // Writers disagree on what the top bit means, so it counts only where the header says so.
    return maskedFormat({16, 0x7C00, 0x3E0, 0x1F, bits == 16 && header.alphaBits() == 1 ? 0x8000U : 0});
}

/// The palette must lie within `source`.
Result<PixelFormat> readPixelFormat(const Header &header, const Source &source, JobContext &context)
{
    if (header.model == Model::TrueColour)
        return colourFormat(header.pixelBits, header);
    if (header.model == Model::Grey)
        return maskedFormat(
            {.pixelBits = header.pixelBits, .red = 0xFF, .alpha = header.pixelBits == 16 ? 0xFF00U : 0});

    COFFER_LET(stored, source.read({header.paletteOffset, header.paletteBytes()}, context));
    const PixelFormat format = colourFormat(header.colourBits, header);
    std::vector<QRgb> colours(stored.size() / format.unitBytes);
    format.decode(asBytes(stored), colours);
    QList<QRgb> palette(header.firstColour, qRgb(0, 0, 0));
    palette.append(QList<QRgb>(colours.begin(), colours.end()));
    palette.resize(256);
    PixelFormat indexed = paletteFormat(palette, 8);
    return format.hasAlpha ? indexed : opaque(indexed);
}

Error endsEarly(QSize size)
{
    return {ErrorCode::Truncated,
            Tr::tr("the TGA file ends before its %1 × %2 pixels do").arg(size.width()).arg(size.height())};
}

Result<QByteArray> unpack(ByteView packets, const Header &header, size_t pixelBytes, const JobContext &context)
{
    QByteArray pixels = uninitializedBytes(header.pixelCount() * pixelBytes);
    ByteReader reader(packets);
    for (MutableByteView unfilled = asMutableBytes(pixels); !unfilled.empty();) {
        COFFER_TRY(context.checkCancelled());
        const quint8 packet = reader.u8();
        const size_t length = std::min(((packet & 127U) + 1) * pixelBytes, unfilled.size());
        const ByteView pattern = reader.bytes(packet >= 128 ? pixelBytes : length);
        if (!reader.ok())
            return endsEarly(header.size);
        for (size_t offset = 0; offset < length; offset += pattern.size())
            std::ranges::copy(pattern, &unfilled[offset]);
        unfilled = unfilled.subspan(length);
    }
    return pixels;
}

/// Many writers leave the alpha channel at zero, and do not mean an invisible picture.
void dropUnusedAlpha(QImage &image)
{
    const std::span pixels(reinterpret_cast<QRgb *>(image.bits()), image.sizeInBytes() / sizeof(QRgb));
    if (std::ranges::any_of(pixels, [](QRgb pixel) { return qAlpha(pixel) != 0; }))
        return;
    std::ranges::transform(pixels, pixels.begin(), [](QRgb pixel) { return pixel | ~RGB_MASK; });
    image.reinterpretAsFormat(QImage::Format_RGB32);
}

class TgaFile final : public ImageFile
{
public:
    TgaFile(ImageInfo info, Source source, const Header &header, PixelFormat format)
        : ImageFile(std::move(info))
        , m_source(std::move(source))
        , m_header(header)
        , m_format(std::move(format))
    {
    }

private:
    Result<QImage> decodePicture(SurfaceIndex, JobContext &context) const override
    {
        COFFER_LET(image, decodeAsStored(context));
        dropUnusedAlpha(image);
        image.mirror(m_header.isRightToLeft(), m_header.isBottomUp());
        return std::move(image);
    }

    Result<QImage> decodeAsStored(JobContext &context) const
    {
        if (!m_header.isPacked)
            return decodeSurface(m_source, m_header.pixelsOffset(), {m_header.size}, m_format, context);
        COFFER_LET(bytes, readWholeContent(m_source, context));
        ByteReader reader(asBytes(bytes));
        reader.seek(m_header.pixelsOffset());
        COFFER_LET(pixels, unpack(reader.bytes(reader.remaining()), m_header, m_format.unitBytes, context));
        return decodeSurface(Source::fromBytes(pixels), 0, {m_header.size}, m_format, context);
    }

    Source m_source;
    Header m_header;
    PixelFormat m_format;
};

} // namespace

bool isPlausible(ByteView start)
{
    return parseHeader(start).has_value();
}

Result<ImageFilePtr> open(const Source &source, JobContext &context)
{
    COFFER_LET(start, source.read({.size = headerSize}, context));
    const std::optional<Header> header = parseHeader(asBytes(start));
    if (!header)
        return Error{ErrorCode::Damaged, Tr::tr("the TGA header is damaged or cut off")};
    COFFER_TRY(checkImageSize(header->size.width(), header->size.height()));

    const quint64 pixelBytes = (header->pixelBits + 7) / 8;
    const quint64 fewestBytes = header->isPacked
        ? (header->pixelCount() + longestPacket - 1) / longestPacket * (1 + pixelBytes)
        : header->pixelCount() * pixelBytes;
    if (!ByteRange{header->pixelsOffset(), fewestBytes}.fitsIn(source.size()))
        return endsEarly(header->size);

    COFFER_LET(format, readPixelFormat(*header, source, context));
    const QString name = header->isPacked ? Tr::tr("TGA, %1, RLE") : Tr::tr("TGA, %1");
    return std::make_shared<TgaFile>(ImageInfo{name.arg(format.name), header->size}, source, *header, format);
}

} // namespace coffer::tga
