#include "core/content/image/thumbnail.h"
#include "tests/core/content/contentbuilders.h"
#include "tests/core/content/image/decoding.h"
#include "tests/support/fixtures.h"

namespace coffer {

using namespace testing;

namespace {

QByteArray tgaOf(int type, QSize size, int bits, int descriptor, const char *hexPixels)
{
    ByteWriter out;
    out.u16(0).u8(type).zeros(9).u16(size.width()).u16(size.height()).u8(bits).u8(descriptor);
    return out.bytes(QByteArray::fromHex(hexPixels)).data();
}

QByteArray pcxOf(QSize size, int planeCount, int planeBytes, const char *hexRows)
{
    ByteWriter out;
    out.u8(10).u8(5).u8(1).u8(8).zeros(4).u16(size.width() - 1).u16(size.height() - 1).zeros(53);
    return out.u8(planeCount).u16(planeBytes).zeros(60).bytes(QByteArray::fromHex(hexRows)).data();
}

/// A paletted BLP1 of one level, whose colour 1 is 0x102030.
QByteArray blpOf(QSize size, int alphaBits, const char *hexLevel)
{
    const QByteArray level = QByteArray::fromHex(hexLevel);
    ByteWriter out;
    out.bytes("BLP1").u32(1).u32(alphaBits).u32(size.width()).u32(size.height()).u32(4).u32(0);
    out.u32(1180).zeros(60).u32(level.size()).zeros(60);
    return out.u32(0).u32(0x77102030).zeros(1016).bytes(level).data();
}

QList<QRgb> pixelsIn(const QByteArray &file)
{
    const Result<QImage> image = decodeImageBytes(file);
    QList<QRgb> pixels;
    for (int index = 0; image && index < image->width() * image->height(); ++index)
        pixels << image->pixel(index % image->width(), index / image->width());
    return pixels;
}

} // namespace

class GameImagesTest : public QObject
{
    Q_OBJECT

private Q_SLOTS:
    void aTgaStartsAtTheBottomUnlessItSaysOtherwise()
    {
        QCOMPARE(pixelsIn(tgaOf(3, {2, 2}, 8, 0, "01020304")),
                 QList<QRgb>({0xFF030303, 0xFF040404, 0xFF010101, 0xFF020202}));
        QCOMPARE(pixelsIn(tgaOf(3, {2, 2}, 8, 0x30, "01020304")),
                 QList<QRgb>({0xFF020202, 0xFF010101, 0xFF040404, 0xFF030303}));
    }

    void aTgasAlphaCountsWhereItIsMeant()
    {
        QCOMPARE(pixelsIn(tgaOf(2, {2, 1}, 32, 8, "30201000 30201080")), QList<QRgb>({0x00102030, 0x80102030}));
        QCOMPARE(pixelsIn(tgaOf(2, {1, 1}, 32, 8, "30201000")), QList<QRgb>({0xFF102030}));
        QCOMPARE(pixelsIn(tgaOf(2, {2, 1}, 16, 1, "1F00 1F80")), QList<QRgb>({0x000000FF, 0xFF0000FF}));
        QCOMPARE(pixelsIn(tgaOf(2, {2, 1}, 16, 0, "1F00 1F80")), QList<QRgb>({0xFF0000FF, 0xFF0000FF}));
    }

    void aPcxRunMayCrossPlanesAndPadding()
    {
        QCOMPARE(pixelsIn(pcxOf({1, 2}, 3, 2, "C311 00 C4C5 22 00 33 00")), QList<QRgb>({0xFF1111C5, 0xFFC52233}));
    }

    void aBlpsAlphaIsPackedFromTheLowBits()
    {
        QCOMPARE(pixelsIn(blpOf({3, 1}, 1, "010101 05")), QList<QRgb>({0xFF102030, 0x00102030, 0xFF102030}));
        QCOMPARE(pixelsIn(blpOf({1, 3}, 4, "010001 210F")), QList<QRgb>({0x11102030, 0x22000000, 0xFF102030}));
        QCOMPARE(pixelsIn(blpOf({1, 1}, 0, "01")), QList<QRgb>({0xFF102030}));
    }

    void aClaimThatTheFileCannotHoldIsRefusedOnOpening()
    {
        constexpr QSize huge(16'000, 16'000);
        VERIFY_ERROR(openImageBytes(tgaOf(10, huge, 32, 8, "FF00000000")), ErrorCode::Truncated, u"TGA file ends");
        VERIFY_ERROR(openImageBytes(pcxOf(huge, 1, 16'000, "FF00")), ErrorCode::Truncated, u"PCX file ends");
        VERIFY_ERROR(openImageBytes(pcxOf(huge, 1, 2, "FF00")), ErrorCode::Damaged, u"too short");
        VERIFY_ERROR(openImageBytes(blpOf(huge, 0, "01")), ErrorCode::Truncated, u"BLP file ends");
        VERIFY_ERROR(openImageBytes(blpOf({2, 1}, 8, "0101 FF")), ErrorCode::Truncated, u"BLP file ends");
        VERIFY_ERROR(openImageBytes(tgaOf(2, {16'385, 1}, 32, 8, "")), ErrorCode::LimitExceeded, u"16,385");
    }

    void aCutOffRunIsNotMadeUp()
    {
        VERIFY_ERROR(decodeImageBytes(tgaOf(11, {4, 1}, 8, 0, "8101 0102")), ErrorCode::Truncated, u"4 × 1");
        VERIFY_ERROR(decodeImageBytes(pcxOf({4, 1}, 1, 4, "C201 02")), ErrorCode::Truncated, u"4 × 1");
    }

    void noiseIsNotTakenForAPicture()
    {
        for (quint32 seed = 0; seed < 3000; ++seed)
            QVERIFY(!canOpenImage(detectFormat(asBytes(noise(detectionSize, seed)))));
        QCOMPARE(detectFormat(asBytes(QByteArray(detectionSize, '\0'))), ContentFormat::Unknown);
    }

    void aThumbnailComesFromTheSmallestSufficientMip()
    {
        // Each level has a colour of its own.
        VERIFY_LET(file,
                   openImageBytes(DdsHeader{.size = {16, 8}, .levelCount = 3}.bytes() + pixelsOf(0xFF000001, 128)
                                  + pixelsOf(0xFF000002, 32) + pixelsOf(0xFF000003, 8)));
        JobContext context;
        for (const auto &[side, width, blue] : {std::tuple(32, 16, 1), {10, 10, 1}, {8, 8, 2}, {6, 6, 2}, {2, 2, 3}}) {
            VERIFY_LET(thumbnail, makeThumbnail(*file, side, context));
            QCOMPARE(thumbnail.size(), QSize(width, width / 2));
            QCOMPARE(qBlue(thumbnail.pixel(0, 0)), blue);
        }
    }
};

COFFER_TEST(GameImagesTest)

} // namespace coffer

#include "gameimages_test.moc"
