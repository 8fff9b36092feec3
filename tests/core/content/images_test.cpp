#include "core/content/conversion.h"
#include "core/content/image/displayimage.h"
#include "core/content/image/imagedecoders.h"
#include "tests/core/content/contentbuilders.h"
#include "tests/support/fixtures.h"

#include <QBuffer>

namespace coffer {

using namespace testing;

namespace {

Result<QImage> detectAndDecode(const QByteArray &bytes)
{
    JobContext context;
    COFFER_LET(file, openImage(Source::fromBytes(bytes), detectFormat(asBytes(bytes)), context));
    return file->decode({}, context);
}

QImage exported(const QByteArray &texture)
{
    JobContext context;
    QByteArray png;
    const Conversion conversion = findConversion(ContentFormat::Dds).value();
    return conversion.write(Source::fromBytes(texture), appendTo(png), context) ? QImage::fromData(png) : QImage();
}

QByteArray savedAs(const QImage &image, const char *format)
{
    QBuffer buffer;
    image.save(&buffer, format, 100);
    return buffer.data();
}

QImage filledImage(QSize size, QRgb colour)
{
    QImage image(size, QImage::Format_ARGB32);
    image.fill(colour);
    return image;
}

int largestDifference(const QImage &first, const QImage &second)
{
    int largest = first.size() == second.size() ? 0 : 256;
    for (int index = 0; index < first.width() * first.height() && largest < 256; ++index) {
        const QPoint at(index % first.width(), index / first.width());
        const QRgb a = first.pixel(at);
        const QRgb b = second.pixel(at);
        for (const int shift : {0, 8, 16, 24})
            largest = std::max(largest, std::abs(int(a >> shift & 255) - int(b >> shift & 255)));
    }
    return largest;
}

} // namespace

class ImagesTest : public QObject
{
    Q_OBJECT

private Q_SLOTS:
    void realTexturesMatchPillowsPictures()
    {
        REQUIRE_SAMPLES();
        int comparedCount = 0;
        for (const QFileInfo &sample : QDir(samplePath(u"Pillow"_s)).entryInfoList({u"*.dds"_s})) {
            const QString stem = sample.completeBaseName().replace(u"ati2"_s, u"bc5_unorm"_s);
            const QImage expected(sample.dir().filePath(stem + u".png"_s));
            if (expected.isNull())
                continue;
            const int difference = largestDifference(exported(readFile(sample.filePath())), expected);
            QVERIFY2(difference <= 2, qPrintable(u"%1 is off by %2"_s.arg(sample.fileName()).arg(difference)));
            ++comparedCount;
        }
        QCOMPARE(comparedCount, 16);
    }

    void realDamagedTexturesAreRefused()
    {
        REQUIRE_SAMPLES();
        const auto decodeSample = [](const QString &name) {
            return detectAndDecode(readFile(samplePath(u"Pillow/"_s + name)));
        };
        VERIFY_ERROR(decodeSample(u"unimplemented_dxgi_format.dds"_s), ErrorCode::Truncated, u"cut off");
        VERIFY_ERROR(decodeSample(u"unimplemented_pfflags.dds"_s), ErrorCode::Unsupported, u"0x00000008");
        VERIFY_ERROR(decodeSample(u"unsupported_bitcount.dds"_s), ErrorCode::Damaged, u"24 bits");
    }

    void pngJpegAndBmpAreRead()
    {
        const QImage original = filledImage({40, 30}, 0xFF4080C0);
        for (const char *format : {"png", "jpeg", "bmp"}) {
            VERIFY_LET(image, detectAndDecode(savedAs(original, format)));
            QCOMPARE_LE(largestDifference(image, original), 1);
        }
    }

    void aBadCommonImageIsRefused()
    {
        const QByteArray png = savedAs(filledImage({40, 30}, 0x804080C0), "png");
        VERIFY_ERROR(detectAndDecode(png.left(png.size() / 2)), ErrorCode::Damaged, u"PNG data");
        VERIFY_ERROR(detectAndDecode(png.left(12)), ErrorCode::Damaged, u"header");
        VERIFY_ERROR(detectAndDecode(savedAs(filledImage({16385, 1}, 0), "png")), ErrorCode::LimitExceeded, u"16,385");
    }

    void aTextureIsExportedWithEveryFace()
    {
        const QByteArray texture =
            DdsHeader{.size = {2, 1}, .caps2 = 0xE00}.bytes() + pixelsOf(0x00102030, 2) + pixelsOf(0x80405060, 2);
        JobContext context;
        QByteArray png;
        const Conversion conversion = findConversion(ContentFormat::Dds).value();
        VERIFY_OK(conversion.write(Source::fromBytes(texture), appendTo(png), context));

        const QImage image = QImage::fromData(png, qPrintable(conversion.extension));
        QCOMPARE(image.size(), QSize(2, 2));
        QCOMPARE(image.pixel(1, 0), 0x00102030U);
        QCOMPARE(image.pixel(1, 1), 0x80405060U);
        const ByteSink fullDisk = [](ByteView) -> Result<void> { return Error{ErrorCode::Io, u"full"_s}; };
        VERIFY_ERROR(conversion.write(Source::fromBytes(texture), fullDisk, context), ErrorCode::Io, u"full");
        QVERIFY(!findConversion(ContentFormat::Png));
    }

    void oneChannelIsShownAsGrey()
    {
        const auto shown = [](Channels channels) {
            JobContext context;
            return DisplayImage::prepare(filledImage({1, 1}, 0x11223344), channels, context)->forScale(1).pixel(0, 0);
        };
        QCOMPARE(shown({false, true, false, false}), 0xFF333333U);
        QCOMPARE(shown({false, false, false, true}), 0xFF111111U);
        QCOMPARE(shown({.alpha = false}), 0xFF223344U);
        QCOMPARE(shown({.green = false}), 0x11220044U);
    }

    void aReductionIgnoresTheColourOfTransparentPixels()
    {
        QImage image = filledImage({301, 2}, 0x0000FF00);
        image.setPixel(0, 0, 0xFFFF0000);
        JobContext context;
        VERIFY_LET(display, DisplayImage::prepare(image, {}, context));
        QCOMPARE(display.forScale(0.6).width(), 301);
        QCOMPARE(display.forScale(0.5).size(), QSize(151, 1));
        QCOMPARE(display.forScale(0.5).pixelColor(0, 0), QColor(255, 0, 0, 64));
    }
};

COFFER_TEST(ImagesTest)

} // namespace coffer

#include "images_test.moc"
