#include "core/jobs/compare/imagedifference.h"

#include "core/base/tr.h"
#include "core/content/image/imagedecoders.h"

namespace coffer {

namespace {

/// Three pictures are held at once.
constexpr int largestComparedSide = 8192;

Result<ImageDifference::Side> decodeSide(const Source &source, ContentFormat format, JobContext &context)
{
    COFFER_LET(file, openImage(source, format, context));
    if (const QSize size = file->info().size; std::max(size.width(), size.height()) > largestComparedSide) {
        const QString cause = Tr::tr("pictures are compared up to %L1 pixels a side");
        return Error{ErrorCode::LimitExceeded, cause.arg(largestComparedSide)};
    }
    COFFER_LET(picture, file->decode({}, context));
    return ImageDifference::Side{file->info(), picture};
}

QImage atSize(const QImage &picture, QSize size)
{
    if (picture.size() == size)
        return picture;
    return picture.scaled(size, Qt::IgnoreAspectRatio, Qt::SmoothTransformation).convertToFormat(picture.format());
}

int stepBetween(QRgb first, QRgb second)
{
    return std::max({std::abs(qRed(first) - qRed(second)), std::abs(qGreen(first) - qGreen(second)),
                     std::abs(qBlue(first) - qBlue(second)), std::abs(qAlpha(first) - qAlpha(second))});
}

/// Even a step of 1 stands out from black.
QRgb heatOf(int step)
{
    if (step == 0)
        return qRgb(0, 0, 0);
    return qRgb(std::min(40 + 6 * step, 255), std::min(40 + 3 * step / 2, 255), std::max(170 - 4 * step, 40));
}

Result<void> drawMap(ImageDifference &difference, const JobContext &context)
{
    const QSize size = difference.before.picture.size().boundedTo(difference.after.picture.size());
    const QImage before = atSize(difference.before.picture, size);
    const QImage after = atSize(difference.after.picture, size);
    COFFER_LET(map, allocateImage(size, false));
    for (int y = 0; y < size.height(); ++y) {
        COFFER_TRY(context.checkCancelled());
        const auto *oldLine = reinterpret_cast<const QRgb *>(before.constScanLine(y));
        const auto *newLine = reinterpret_cast<const QRgb *>(after.constScanLine(y));
        auto *line = reinterpret_cast<QRgb *>(map.scanLine(y));
        for (int x = 0; x < size.width(); ++x) {
            const int step = stepBetween(oldLine[x], newLine[x]);
            line[x] = heatOf(step);
            difference.differingPixels += step > 0 ? 1 : 0;
            difference.largestStep = std::max(difference.largestStep, step);
        }
    }
    difference.map = map;
    return {};
}

} // namespace

Result<std::optional<ImageDifference>> diffImages(const Source &before, const Source &after, JobContext &context)
{
    COFFER_LET(oldFormat, detectFormat(before, context));
    COFFER_LET(newFormat, detectFormat(after, context));
    if (!canOpenImage(oldFormat) || !canOpenImage(newFormat))
        return std::nullopt;
    COFFER_LET(oldSide, decodeSide(before, oldFormat, context));
    COFFER_LET(newSide, decodeSide(after, newFormat, context));
    ImageDifference difference{oldSide, newSide};
    COFFER_TRY(drawMap(difference, context));
    return difference;
}

} // namespace coffer
