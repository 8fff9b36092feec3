#include "core/content/image/blpjpeg.h"

#include "core/base/tr.h"
#include "core/content/image/imagefile.h"

#include <csetjmp>
#include <cstdio>

// These need <cstdio> before them.
#include <jerror.h>
#include <jpeglib.h>

namespace coffer::blp {

namespace {

/// libjpeg can report a failure only by not returning. Each step jumps back to attempt(), past no destructor.
class JpegReader
{
public:
    Q_DISABLE_COPY_MOVE(JpegReader)

    JpegReader()
    {
        m_jpeg.err = jpeg_std_error(&m_errors);
        m_jpeg.client_data = this;
        m_errors.error_exit = fail;
        m_errors.emit_message = [](j_common_ptr jpeg, int level) {
            // libjpeg would make up the rest of the picture.
            if (level < 0 && (jpeg->err->msg_code == JWRN_JPEG_EOF || jpeg->err->msg_code == JWRN_HIT_MARKER))
                fail(jpeg);
        };
    }

    ~JpegReader() { jpeg_destroy_decompress(&m_jpeg); }

    Result<QSize> readHeader(ByteView bytes)
    {
        COFFER_TRY(attempt([&] {
            jpeg_create_decompress(&m_jpeg);
            jpeg_mem_src(&m_jpeg, bytes.data(), bytes.size());
            jpeg_read_header(&m_jpeg, TRUE);
        }));
        return QSize(static_cast<int>(m_jpeg.image_width), static_cast<int>(m_jpeg.image_height));
    }

    int componentCount() const { return m_jpeg.num_components; }

    Result<void> start()
    {
        // With the same space on both sides, the samples pass unchanged.
        if (componentCount() == 4)
            m_jpeg.jpeg_color_space = m_jpeg.out_color_space = JCS_CMYK;
        return attempt([this] { jpeg_start_decompress(&m_jpeg); });
    }

    Result<void> readRow(quint8 *samples)
    {
        return attempt([&] { jpeg_read_scanlines(&m_jpeg, &samples, 1); });
    }

private:
    [[noreturn]] static void fail(j_common_ptr jpeg)
    {
        std::longjmp(static_cast<JpegReader *>(jpeg->client_data)->m_escape, 1);
    }

    template<typename Step>
    Result<void> attempt(const Step &step)
    {
        if (setjmp(m_escape) != 0)
            return failure();
        step();
        return {};
    }

    Error failure()
    {
        std::array<char, JMSG_LENGTH_MAX> text{};
        m_errors.format_message(reinterpret_cast<j_common_ptr>(&m_jpeg), text.data());
        return {ErrorCode::Damaged, Tr::tr("the texture's JPEG is damaged (%1)").arg(QLatin1StringView(text.data()))};
    }

    jpeg_decompress_struct m_jpeg{};
    jpeg_error_mgr m_errors{};
    std::jmp_buf m_escape{};
};

Result<void> checkJpegShape(QSize stored, int componentCount, QSize wanted, quint64 byteCount)
{
    if (componentCount != 3 && componentCount != 4)
        return Error{ErrorCode::Unsupported, Tr::tr("the texture's JPEG has %n component(s)", nullptr, componentCount)};
    // Writers round the smallest levels differently, but never by this much.
    const auto isNear = [](int first, int second) {
        return std::max(first, second) <= 2 * std::min(first, second) + 8;
    };
    if (!isNear(stored.width(), wanted.width()) || !isNear(stored.height(), wanted.height())) {
        const QString cause = Tr::tr("the texture claims %L1 × %L2 pixels, but its JPEG claims %L3 × %L4");
        return Error{ErrorCode::Damaged,
                     cause.arg(wanted.width()).arg(wanted.height()).arg(stored.width()).arg(stored.height())};
    }
    // A block of 8 × 8 samples takes at least a bit.
    if (quint64(stored.width()) * stored.height() / 64 > byteCount * 8)
        return Error{ErrorCode::Truncated, Tr::tr("the texture's JPEG is too short for its pixels")};
    return checkImageSize(stored.width(), stored.height());
}

} // namespace

Result<QImage> decodeJpeg(ByteView bytes, QSize size, bool hasAlpha, const JobContext &context)
{
    JpegReader reader;
    COFFER_LET(stored, reader.readHeader(bytes));
    const int step = reader.componentCount();
    COFFER_TRY(checkJpegShape(stored, step, size, bytes.size()));
    COFFER_TRY(reader.start());

    const bool usesAlpha = hasAlpha && step == 4;
    COFFER_LET(image, allocateImage(size, usesAlpha));
    image.fill(usesAlpha ? Qt::transparent : Qt::black);
    const QSize shared = size.boundedTo(stored);
    std::vector<quint8> row(size_t(stored.width()) * step);
    for (int y = 0; y < shared.height(); ++y) {
        COFFER_TRY(context.checkCancelled());
        COFFER_TRY(reader.readRow(row.data()));
        const std::span line(reinterpret_cast<QRgb *>(image.scanLine(y)), shared.width());
        for (size_t x = 0; x < line.size(); ++x) {
            const ByteView sample = ByteView(row).subspan(x * step);
            line[x] = qRgba(sample[2], sample[1], sample[0], usesAlpha ? sample[3] : 255);
        }
    }
    return std::move(image);
}

} // namespace coffer::blp
