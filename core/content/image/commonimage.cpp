#include "core/content/image/commonimage.h"

#include "core/base/limits.h"
#include "core/base/tr.h"
#include "core/content/wholecontent.h"

#include <QImageReader>

#include <mutex>

namespace coffer {

namespace {

/// Bytes in memory that end early once the job is cancelled, which is the only way to stop a QImageReader.
class CancellableBuffer final : public QIODevice
{
public:
    CancellableBuffer(QByteArrayView bytes, const JobContext &context)
        : m_bytes(bytes)
        , m_context(context)
    {
        QIODevice::open(ReadOnly | Unbuffered);
    }

    qint64 size() const override { return m_bytes.size(); }

protected:
    qint64 readData(char *data, qint64 maxSize) override
    {
        if (m_context.isCancelled() || pos() > size())
            return -1;
        const qint64 count = std::min(maxSize, size() - pos());
        std::copy_n(m_bytes.data() + pos(), count, data);
        return count;
    }

    qint64 writeData(const char *, qint64) override { return -1; }

private:
    QByteArrayView m_bytes;
    const JobContext &m_context;
};

class CommonImage final : public ImageFile
{
public:
    CommonImage(ImageInfo info, QByteArray bytes)
        : ImageFile(std::move(info))
        , m_bytes(std::move(bytes))
    {
    }

private:
    Result<QImage> decodePicture(SurfaceIndex, JobContext &context) const override
    {
        CancellableBuffer buffer(m_bytes, context);
        QImage image = QImageReader(&buffer, info().formatName.toLower().toLatin1()).read();
        COFFER_TRY(context.checkCancelled());
        image.convertTo(image.hasAlphaChannel() ? QImage::Format_ARGB32 : QImage::Format_RGB32);
        if (image.isNull())
            return Error{ErrorCode::Damaged, Tr::tr("the %1 data is damaged or cut off").arg(info().formatName)};
        return image;
    }

    QByteArray m_bytes;
};

/// Qt's own limit would call a large picture damaged. Ours is checked before, and says what is wrong.
void raiseQtAllocationLimit()
{
    constexpr quint64 widestPixel = 8;
    static std::once_flag once;
    std::call_once(once, QImageReader::setAllocationLimit, widestPixel * limits::imageSide * limits::imageSide / 1_MiB);
}

} // namespace

Result<ImageFilePtr> openCommonImage(const Source &source, JobContext &context)
{
    raiseQtAllocationLimit();
    COFFER_LET(bytes, readWholeContent(source, context));
    CancellableBuffer buffer(bytes, context);
    const QImageReader reader(&buffer);
    const ImageInfo info{QString::fromLatin1(reader.format()).toUpper(), reader.size()};
    COFFER_TRY(context.checkCancelled());
    if (!info.size.isValid())
        return Error{ErrorCode::Damaged, Tr::tr("the image's header is damaged or cut off")};
    COFFER_TRY(checkImageSize(info.size.width(), info.size.height()));
    return std::make_shared<CommonImage>(info, bytes);
}

} // namespace coffer
