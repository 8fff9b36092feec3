#include "core/content/image/pngexport.h"

#include "core/base/limits.h"
#include "core/base/tr.h"

#include <QImageWriter>

namespace coffer {

namespace {

/// Passes what is written on to a sink, until that fails or the job is cancelled.
class SinkDevice final : public QIODevice
{
public:
    SinkDevice(const ByteSink &sink, const JobContext &context)
        : m_sink(sink)
        , m_context(context)
    {
        QIODevice::open(WriteOnly | Unbuffered);
    }

    bool isSequential() const override { return true; }
    const Result<void> &outcome() const { return m_outcome; }

protected:
    qint64 readData(char *, qint64) override { return -1; }

    qint64 writeData(const char *data, qint64 size) override
    {
        if (m_outcome)
            m_outcome = m_context.isCancelled() ? Error::cancelled() : m_sink(asBytes({data, size}));
        // The failure is kept from libpng, which would print it on the terminal.
        return size;
    }

private:
    const ByteSink &m_sink;
    const JobContext &m_context;
    Result<void> m_outcome;
};

Result<QImage> stackedPictures(const ImageFile &file, JobContext &context)
{
    const ImageInfo &info = file.info();
    const int count = info.layerCount * info.faceCount() * info.depth;
    if (count == 1)
        return file.decode({.isAsStored = true}, context);
    if (qint64(count) * info.size.width() * info.size.height() > qint64(limits::imageSide) * limits::imageSide)
        return Error{ErrorCode::LimitExceeded, Tr::tr("its %L1 pictures are too large for one PNG").arg(count)};

    const auto indexOf = [&info](int number) {
        return info.depth > 1
            ? SurfaceIndex{.slice = number, .isAsStored = true}
            : SurfaceIndex{.layer = number / info.faceCount(), .face = number % info.faceCount(), .isAsStored = true};
    };
    // The last one comes first, so that a file that is cut off fails before the memory is taken.
    COFFER_LET(last, file.decode(indexOf(count - 1), context));
    COFFER_LET(stack, allocateImage({last.width(), last.height() * count}, last.hasAlphaChannel()));
    for (int number = 0; number < count; ++number) {
        COFFER_LET(picture, number == count - 1 ? Result<QImage>(last) : file.decode(indexOf(number), context));
        std::copy_n(picture.constBits(), picture.sizeInBytes(), stack.scanLine(number * picture.height()));
    }
    return std::move(stack);
}

} // namespace

Result<void> writePng(const ImageFile &file, const ByteSink &sink, JobContext &context)
{
    COFFER_LET(image, stackedPictures(file, context));
    SinkDevice device(sink, context);
    QImageWriter writer(&device, "png");
    if (!writer.write(image))
        return Error{ErrorCode::Io, Tr::tr("the PNG cannot be made: %1").arg(writer.errorString())};
    return device.outcome();
}

} // namespace coffer
