#include "core/content/image/imagefile.h"

#include "core/base/limits.h"
#include "core/base/tr.h"

namespace coffer {

ImageFile::ImageFile(ImageInfo info)
    : m_info(std::move(info))
{
}

Result<QImage> ImageFile::decode(SurfaceIndex index, JobContext &context) const
{
    const auto isBelow = [](int value, int count) { return value >= 0 && value < count; };
    if (!isBelow(index.level, m_info.levelCount) || !isBelow(index.layer, m_info.layerCount)
        || !isBelow(index.face, m_info.faceCount()) || !isBelow(index.slice, m_info.depthAt(index.level)))
        return Error{ErrorCode::NotFound, Tr::tr("the file holds no such picture")};
    return decodePicture(index, context);
}

Result<void> checkImageSize(quint64 width, quint64 height)
{
    if (width == 0 || height == 0)
        return Error{ErrorCode::Damaged, Tr::tr("the picture claims %L1 × %L2 pixels").arg(width).arg(height)};
    if (std::max(width, height) > limits::imageSide) {
        return Error{ErrorCode::LimitExceeded,
                     Tr::tr("the picture claims %L1 × %L2 pixels, past the limit of %L3 a side")
                         .arg(width)
                         .arg(height)
                         .arg(limits::imageSide)};
    }
    return {};
}

Result<QImage> allocateImage(QSize size, bool hasAlpha)
{
    QImage image(size, hasAlpha ? QImage::Format_ARGB32 : QImage::Format_RGB32);
    if (image.isNull()) {
        return Error{ErrorCode::LimitExceeded,
                     Tr::tr("there is not enough memory for %L1 × %L2 pixels").arg(size.width()).arg(size.height())};
    }
    return image;
}

} // namespace coffer
