#include "core/content/image/surface.h"

#include "core/base/parallel.h"
#include "core/base/tr.h"
#include "core/content/image/imagefile.h"

namespace coffer {

namespace {

quint64 unitsAlong(int pixels, const PixelFormat &format)
{
    return (pixels + format.unitSide - 1) / format.unitSide;
}

/// Decodes one row of units into `target`: as many lines of `width` pixels as it covers within the picture.
void decodeUnitRow(ByteView row, const PixelFormat &format, int width, std::span<QRgb> target)
{
    const size_t unitCount = unitsAlong(width, format);
    const ByteView units = row.first(unitCount * format.unitBytes);
    if (format.unitSide == 1) {
        format.decode(units, target);
        return;
    }

    const size_t side = format.unitSide;
    std::vector<QRgb> pixels(unitCount * side * side);
    format.decode(units, pixels);
    for (size_t y = 0; y < target.size() / width; ++y) {
        for (size_t unit = 0; unit < unitCount; ++unit) {
            const size_t x = unit * side;
            std::copy_n(&pixels[(x + y) * side], std::min(side, width - x), &target[y * width + x]);
        }
    }
}

} // namespace

quint64 SurfaceShape::rowBytes(const PixelFormat &format) const
{
    return (unitsAlong(size.width(), format) * format.unitBytes + rowAlignment - 1) / rowAlignment * rowAlignment;
}

quint64 SurfaceShape::byteCount(const PixelFormat &format) const
{
    return rowBytes(format) * unitsAlong(size.height(), format);
}

Result<QImage> decodeSurface(const Source &source, quint64 offset, SurfaceShape shape, const PixelFormat &format,
                             JobContext &context)
{
    const ByteRange range{offset, shape.byteCount(format)};
    if (!range.fitsIn(source.size()))
        return Error{ErrorCode::Truncated, Tr::tr("the file ends before these pixels")};
    COFFER_LET(image, allocateImage(shape.size, format.hasAlpha));

    const int width = shape.size.width();
    const size_t rowBytes = shape.rowBytes(format);
    const size_t rowPixels = size_t(width) * format.unitSide;
    std::span<QRgb> unfilled(reinterpret_cast<QRgb *>(image.bits()), image.sizeInBytes() / sizeof(QRgb));
    QByteArray pending;

    const auto decodeWholeRows = [&](ByteView piece) -> Result<void> {
        pending.append(asChars(piece));
        const size_t rowCount = pending.size() / rowBytes;
        COFFER_TRY(parallelFor(rowCount, context, [&](size_t row) -> Result<void> {
            const std::span<QRgb> rest = unfilled.subspan(row * rowPixels);
            decodeUnitRow(asBytes(pending).subspan(row * rowBytes), format, width,
                          rest.first(std::min(rowPixels, rest.size())));
            return {};
        }));
        unfilled = unfilled.subspan(std::min(rowCount * rowPixels, unfilled.size()));
        const size_t decodedBytes = rowCount * rowBytes;
        pending.remove(0, static_cast<qsizetype>(decodedBytes));
        return {};
    };
    COFFER_TRY(source.stream(range, decodeWholeRows, context));
    return std::move(image);
}

} // namespace coffer
