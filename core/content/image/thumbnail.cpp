#include "core/content/image/thumbnail.h"

#include "core/base/tr.h"

namespace coffer {

int smallestSufficientLevel(const ImageInfo &info, int side)
{
    const auto isSufficient = [&](int level) {
        const QSize size = info.sizeAt(level);
        return std::max(size.width(), size.height()) >= side;
    };
    int level = 0;
    while (level + 1 < info.levelCount && isSufficient(level + 1))
        ++level;
    return level;
}

Result<QImage> makeThumbnail(const ImageFile &file, int side, JobContext &context)
{
    // Several are made at once, unasked.
    constexpr qint64 mostPixels = 8192 * 8192;
    const int level = smallestSufficientLevel(file.info(), side);
    if (const QSize size = file.info().sizeAt(level); qint64(size.width()) * size.height() > mostPixels)
        return Error{ErrorCode::LimitExceeded, Tr::tr("the picture is too large for a thumbnail, and has no mips")};
    COFFER_LET(image, file.decode({.level = level}, context));
    if (image.hasAlphaChannel())
        image.convertTo(QImage::Format_ARGB32_Premultiplied);
    if (std::max(image.width(), image.height()) <= side)
        return std::move(image);
    const QSize size = image.size().scaled(side, side, Qt::KeepAspectRatio).expandedTo({1, 1});
    return image.scaled(size, Qt::IgnoreAspectRatio, Qt::SmoothTransformation);
}

} // namespace coffer
