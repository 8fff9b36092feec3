#include "core/content/image/pcx.h"

#include "core/base/tr.h"
#include "core/content/wholecontent.h"
#include "core/io/bytereader.h"

#include <bit>

namespace coffer::pcx {

namespace {

constexpr size_t headerSize = 128;
constexpr size_t headerPaletteOffset = 16;
constexpr size_t trailingPaletteBytes = 768;
constexpr quint8 trailingPaletteMark = 12;
constexpr quint8 runMark = 0xC0;
constexpr quint64 longestRun = 63;

struct Header {
    bool isPacked = false;
    int planeBits = 0;
    QSize size;
    int planeCount = 0;
    size_t planeBytes = 0; ///< Of one row.

    int pixelBits() const { return planeBits * planeCount; }
    size_t rowBytes() const { return planeBytes * planeCount; }
    bool isTrueColour() const { return planeBits == 8 && planeCount >= 3; }
};

std::optional<Header> parseHeader(ByteView start)
{
    ByteReader reader(start);
    const quint8 maker = reader.u8();
    const quint8 version = reader.u8();
    const quint8 encoding = reader.u8();
    Header header{encoding == 1, reader.u8(), {}};
    const int left = reader.u16();
    const int top = reader.u16();
    header.size.setWidth(reader.u16() - left + 1);
    header.size.setHeight(reader.u16() - top + 1);
    reader.seek(65);
    header.planeCount = reader.u8();
    header.planeBytes = reader.u16();
    reader.seek(headerSize);
    const bool isPcx = reader.ok() && maker == 10 && version <= 5 && encoding <= 1 && !header.size.isEmpty()
        && std::has_single_bit(unsigned(header.planeBits)) && header.planeBits <= 8 && header.planeCount >= 1
        && header.planeCount <= 4;
    return isPcx ? std::optional(header) : std::nullopt;
}

QList<QRgb> findPalette(const Header &header, ByteView file)
{
    if (header.pixelBits() == 1)
        return {qRgb(0, 0, 0), qRgb(255, 255, 255)};
    ByteView triples = file.subspan(headerPaletteOffset);
    if (header.pixelBits() > 4) {
        const bool hasPalette = file.size() > headerSize + trailingPaletteBytes
            && file.last(trailingPaletteBytes + 1).front() == trailingPaletteMark;
        triples = file.last(hasPalette ? trailingPaletteBytes : 0);
    }
    QList<QRgb> palette;
    for (int index = 0; index < 1 << header.pixelBits(); ++index) {
        palette << (triples.empty() ? qRgb(index, index, index)
                                    : qRgb(triples[3 * index], triples[3 * index + 1], triples[3 * index + 2]));
    }
    return palette;
}

/// Hands out the rows one by one. A run may go on into the next.
class RowReader
{
public:
    RowReader(ByteView data, bool isPacked)
        : m_reader(data)
        , m_isPacked(isPacked)
    {
    }

    bool fill(MutableByteView row)
    {
        for (quint8 &byte : row) {
            while (m_repeats == 0) {
                const quint8 next = m_reader.u8();
                const bool isRun = m_isPacked && next >= runMark;
                m_repeats = isRun ? next - runMark : 1;
                m_value = isRun ? m_reader.u8() : next;
            }
            byte = m_value;
            --m_repeats;
        }
        return m_reader.ok();
    }

private:
    ByteReader m_reader;
    bool m_isPacked;
    int m_repeats = 0;
    quint8 m_value = 0;
};

/// The first plane gives the lowest bits.
quint32 pixelAt(ByteView row, size_t x, const Header &header)
{
    const size_t bit = x * header.planeBits;
    const quint32 mask = (1U << header.planeBits) - 1;
    quint32 pixel = 0;
    for (int plane = 0; plane < header.planeCount; ++plane) {
        const quint32 byte = row[plane * header.planeBytes + bit / 8];
        pixel |= (byte >> (8 - header.planeBits - bit % 8) & mask) << plane * header.planeBits;
    }
    return pixel;
}

Error endsEarly(QSize size)
{
    return {ErrorCode::Truncated,
            Tr::tr("the PCX file ends before its %1 × %2 pixels do").arg(size.width()).arg(size.height())};
}

class PcxFile final : public ImageFile
{
public:
    PcxFile(ImageInfo info, QByteArray bytes, const Header &header)
        : ImageFile(std::move(info))
        , m_bytes(std::move(bytes))
        , m_header(header)
    {
    }

private:
    Result<QImage> decodePicture(SurfaceIndex, JobContext &context) const override
    {
        const bool hasAlpha = m_header.pixelBits() == 32;
        const QList<QRgb> palette = m_header.isTrueColour() ? QList<QRgb>() : findPalette(m_header, asBytes(m_bytes));
        const auto colourOf = [&](quint32 pixel) {
            return palette.isEmpty() ? qRgba(pixel, pixel >> 8, pixel >> 16, hasAlpha ? pixel >> 24 : 255)
                                     : palette[pixel];
        };

        COFFER_LET(image, allocateImage(m_header.size, hasAlpha));
        RowReader rows(asBytes(m_bytes).subspan(headerSize), m_header.isPacked);
        std::vector<quint8> row(m_header.rowBytes());
        for (int y = 0; y < image.height(); ++y) {
            COFFER_TRY(context.checkCancelled());
            if (!rows.fill(row))
                return endsEarly(m_header.size);
            const std::span line(reinterpret_cast<QRgb *>(image.scanLine(y)), image.width());
            for (size_t x = 0; x < line.size(); ++x)
                line[x] = colourOf(pixelAt(row, x, m_header));
        }
        return std::move(image);
    }

    QByteArray m_bytes;
    Header m_header;
};

} // namespace

bool matches(ByteView start)
{
    return parseHeader(start).has_value();
}

Result<ImageFilePtr> open(const Source &source, JobContext &context)
{
    COFFER_LET(bytes, readWholeContent(source, context));
    const std::optional<Header> header = parseHeader(asBytes(bytes));
    if (!header)
        return Error{ErrorCode::Damaged, Tr::tr("the PCX header is damaged or cut off")};
    COFFER_TRY(checkImageSize(header->size.width(), header->size.height()));
    if (!header->isTrueColour() && header->pixelBits() > 4 && header->planeCount > 1) {
        const QString cause = Tr::tr("Coffer does not read PCX files with %1 planes of %2 bits");
        return Error{ErrorCode::Unsupported, cause.arg(header->planeCount).arg(header->planeBits)};
    }
    if (header->planeBytes * 8 < size_t(header->size.width()) * header->planeBits)
        return Error{ErrorCode::Damaged, Tr::tr("the PCX rows are too short for %1 pixels").arg(header->size.width())};
    const quint64 mostBytes = (bytes.size() - headerSize) * (header->isPacked ? longestRun : 2) / 2;
    if (header->rowBytes() * header->size.height() > mostBytes)
        return endsEarly(header->size);

    const QString name = Tr::tr("PCX, %n bit(s)", nullptr, header->pixelBits());
    return std::make_shared<PcxFile>(ImageInfo{name, header->size}, bytes, *header);
}

} // namespace coffer::pcx
