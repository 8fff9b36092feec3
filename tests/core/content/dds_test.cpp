#include "core/content/image/dds.h"
#include "tests/core/content/contentbuilders.h"
#include "tests/support/fixtures.h"

#include <QRandomGenerator>

namespace coffer {

using namespace testing;

namespace {

Result<ImageFilePtr> openDds(const QByteArray &bytes)
{
    JobContext context;
    return dds::open(GeneratedEntry::source(bytes), context);
}

Result<QImage> decodeDds(const QByteArray &bytes, SurfaceIndex index = {})
{
    JobContext context;
    COFFER_LET(file, openDds(bytes));
    return file->decode(index, context);
}

QByteArray maskedHeader(quint32 flags, ChannelMasks masks)
{
    return DdsHeader{.pixelFlags = flags, .masks = masks}.bytes();
}

QByteArray dxgiHeader(quint32 format, quint32 alphaMode = 0)
{
    return DdsHeader{.dx10 = {format, 0, 0, 0, alphaMode}}.bytes();
}

/// Surfaces of these pixel counts, each in a colour that is its number.
QByteArray numberedSurfaces(const QList<int> &pixelCounts)
{
    QByteArray bytes;
    for (int number = 0; number < pixelCounts.size(); ++number)
        bytes += pixelsOf(number, pixelCounts.at(number));
    return bytes;
}

} // namespace

class DdsTest : public QObject
{
    Q_OBJECT

private Q_SLOTS:
    void aPixelIsDecodedAndItsFormatNamed_data()
    {
        QTest::addColumn<QByteArray>("file");
        QTest::addColumn<QString>("name");
        QTest::addColumn<QRgb>("colour");
        const auto row = [](const char *tag, const QByteArray &header, const char *hex, const char *name, QRgb colour) {
            QTest::newRow(tag) << header + QByteArray::fromHex(hex) << QString::fromUtf8(name) << colour;
        };
        row("565", maskedHeader(0x40, {16, 0xF800, 0x7E0, 0x1F}), "1084", "B5G6R5", 0xFF848284);
        row("4444", maskedHeader(0x41, {16, 0xF00, 0xF0, 0xF, 0xF000}), "3412", "B4G4R4A4", 0x11223344);
        row("332", maskedHeader(0x40, {8, 0xE0, 0x1C, 3}), "E5", "B2G3R3", 0xFFFF2455);
        row("24 bits", maskedHeader(0x40, {24, 0xFF, 0xFF00, 0xFF0000}), "010203", "R8G8B8", 0xFF010203);
        row("alpha not valid", maskedHeader(0x40, DdsHeader().masks), "01020304", "B8G8R8X8", 0xFF030201);
        row("alpha only", maskedHeader(0x2, {8, 0, 0, 0, 0xFF}), "40", "A8", 0xFF404040);
        row("L16 marked RGB", maskedHeader(0x40, {16, 0xFFFF}), "0080", "L16", 0xFF808080);
        row("A8L8 claiming 8", maskedHeader(0x20001, {8, 0xFF, 0, 0, 0xFF00}), "1020", "L8A8", 0x20101010);
        row("bump", maskedHeader(0x80000, {16, 0xFF, 0xFF00}), "7F80", "R8G8 signed", 0xFFFF0000);
        row("high flags", maskedHeader(0x80000040, {8, 0xFF}), "07", "L8", 0xFF070707);
        row("D3DX 1010102", maskedHeader(0x41, {32, 0x3FF, 0xFFC00, 0x3FF00000, 0xC0000000}), "FF0300C0", "B10G10R10A2",
            0xFF0000FF);
        row("FourCC without flags", DdsHeader{.pixelFlags = 0, .fourCc = "DXT1"}.bytes(), "E007 0000 00000000",
            "BC1 (DXT1)", 0xFF00FF00);
        row("DXT2", DdsHeader{.pixelFlags = 4, .fourCc = "DXT2"}.bytes(), "0500000000000000 00F8 0000 00000000",
            "BC2 (DXT3) premultiplied", 0x55FF0000);
        row("number 36", DdsHeader{.pixelFlags = 4, .fourCc = {"$\0\0\0", 4}}.bytes(), "1111 2222 3333 4444",
            "R16G16B16A16", 0x44112233);
        row("sRGB", dxgiHeader(29), "01020304", "R8G8B8A8 sRGB", 0x04010203);
        row("premultiplied", dxgiHeader(28, 2), "11003333", "R8G8B8A8 premultiplied", 0x335500FF);
        row("opaque", dxgiHeader(28, 3), "01020300", "R8G8B8A8", 0xFF010203);
        // 0.5 is level 188 after the sRGB curve; alpha has no curve. 2 and -1 are clamped, and NaN is black.
        row("half", dxgiHeader(10), "0038 0040 00BC 0038", "RGBA16 float", 0x80BCFF00);
        row("float", dxgiHeader(6), "0000003F 0000C07F 0000807F", "RGB32 float", 0xFFBC00FF);
        row("one float", dxgiHeader(41), "0000003F", "R32 float", 0xFFBCBCBC);
        row("packed floats", dxgiHeader(26), "80030078", "R11G11B10 float", 0xFFBC00FF);
        const QByteArray palette = QByteArray::fromHex("00000000 0A141E80").leftJustified(1024, '\0');
        row("palette", maskedHeader(0x20, {8}) + palette, "01", "256 colours", 0x800A141E);
        row("palette and alpha", maskedHeader(0x21, {16}) + palette, "0133", "256 colours", 0x330A141E);
    }

    void aPixelIsDecodedAndItsFormatNamed()
    {
        QFETCH(QByteArray, file);
        VERIFY_LET(opened, openDds(file));
        QTEST(opened->info().formatName, "name");
        VERIFY_LET(image, decodeDds(file));
        QTEST(image.pixel(0, 0), "colour");
    }

    void blocksAreClippedAtTheEdges()
    {
        const QByteArray blocks =
            QByteArray::fromHex("00F8000000000000 E007000000000000 1F00000000000000 FFFF000000000000");
        VERIFY_LET(image, decodeDds(DdsHeader{.size = {5, 6}, .pixelFlags = 4, .fourCc = "DXT1"}.bytes() + blocks));
        QCOMPARE(image.size(), QSize(5, 6));
        QCOMPARE(QList({image.pixel(3, 3), image.pixel(4, 3), image.pixel(3, 4), image.pixel(4, 5)}),
                 QList<QRgb>({0xFFFF0000, 0xFF00FF00, 0xFF0000FF, 0xFFFFFFFF}));
    }

    void rowsAreWholeHoweverTheBytesArrive()
    {
        const QByteArray pixels = noise(1500 * 9 * 4);
        VERIFY_LET(image, decodeDds(DdsHeader{.size = {1500, 9}}.bytes() + pixels));
        QCOMPARE(QByteArrayView(image.constBits(), image.sizeInBytes()), pixels);
    }

    void paddedRowsAreRecognisedByTheFileSize()
    {
        const QByteArray header = DdsHeader{.size = {1, 2}, .pixelFlags = 0x20000, .masks = {8, 0xFF}}.bytes();
        QCOMPARE(decodeDds(header + "\1\2\3\4\5\6\7\7")->pixel(0, 1), 0xFF050505U);
        QCOMPARE(decodeDds(header + "\1\2\3\4\5")->pixel(0, 1), 0xFF020202U);
    }

    void eachFaceOfEachLayerHasItsOwnMipChain()
    {
        QList<int> counts;
        for (int chain = 0; chain < 12; ++chain)
            counts << 4 << 1;
        const QByteArray file =
            DdsHeader{.size = {2, 2}, .levelCount = 2, .dx10 = {87, 3, 4, 2, 0}}.bytes() + numberedSurfaces(counts);
        QCOMPARE(decodeDds(file, {.level = 1, .layer = 1, .face = 2})->pixel(0, 0), 17U);
        VERIFY_ERROR(decodeDds(file, {.layer = 2}), ErrorCode::NotFound, u"no such picture");
    }

    void aCubeMayLackFaces()
    {
        VERIFY_LET(file, openDds(DdsHeader{.caps2 = 0x200 | 0x800 | 0x4000}.bytes() + numberedSurfaces({1, 1})));
        QCOMPARE(file->info().faces, QList({CubeFace::NegativeX, CubeFace::PositiveZ}));
        QVERIFY(!file->info().isCutOff);
    }

    void aVolumeKeepsTheSlicesOfALevelTogether()
    {
        const QByteArray file = DdsHeader{.size = {2, 2}, .depth = 4, .levelCount = 3, .caps2 = 0x200000}.bytes()
            + numberedSurfaces({4, 4, 4, 4, 1, 1, 1});
        QCOMPARE(decodeDds(file, {.slice = 3})->pixel(0, 0), 3U);
        QCOMPARE(decodeDds(file, {.level = 1, .slice = 1})->pixel(0, 0), 5U);
        QCOMPARE(decodeDds(file, {.level = 2})->pixel(0, 0), 6U);
    }

    void onlyWholeLevelsAreOffered()
    {
        const QByteArray header = DdsHeader{.size = {4, 4}, .levelCount = 99}.bytes();
        VERIFY_LET(whole, openDds(header + numberedSurfaces({16, 4, 1})));
        QVERIFY(whole->info().levelCount == 3 && !whole->info().isCutOff);
        VERIFY_LET(cut, openDds(header + numberedSurfaces({16, 3})));
        QVERIFY(cut->info().levelCount == 1 && cut->info().isCutOff);
    }

    void whatCannotBeShownIsRefusedWithItsCause()
    {
        VERIFY_ERROR(openDds(DdsHeader().bytes().left(100)), ErrorCode::Truncated, u"within the DDS header");
        VERIFY_ERROR(openDds(DdsHeader{.size = {16384, 16384}}.bytes()), ErrorCode::Truncated, u"1.0 GiB short");
        VERIFY_ERROR(openDds(DdsHeader{.size = {16385, 1}}.bytes()), ErrorCode::LimitExceeded, u"16,384");
        VERIFY_ERROR(openDds(DdsHeader{.size = {0, 4}}.bytes()), ErrorCode::Damaged, u"0 × 4");
        VERIFY_ERROR(openDds(DdsHeader{.dx10 = {28, 3, 0, ~0U, 0}}.bytes()), ErrorCode::LimitExceeded, u"layers");
        VERIFY_ERROR(openDds(dxgiHeader(103)), ErrorCode::Unsupported, u"DXGI 103");
        VERIFY_ERROR(openDds(DdsHeader{.pixelFlags = 4, .fourCc = "UYVY"}.bytes()), ErrorCode::Unsupported, u"UYVY");
    }

    void decodingStopsWhenItIsCancelled()
    {
        JobContext context;
        VERIFY_LET(file, dds::open(Source::fromBytes(DdsHeader().bytes() + pixelsOf(0, 1)), context));
        context.cancel();
        VERIFY_ERROR(file->decode({}, context), ErrorCode::Cancelled, u"");
    }

    void aMangledHeaderGivesItsPictureOrACause()
    {
        const QList<QByteArray> headers{DdsHeader{.size = {9, 7}, .levelCount = 4}.bytes(),
                                        DdsHeader{.size = {9, 7}, .depth = 2, .dx10 = {98, 3, 4, 2, 0}}.bytes()};
        QRandomGenerator random(7);
        for (int round = 0; round < 3000; ++round) {
            QByteArray bytes = headers.at(round % 2) + noise(1500);
            for (int change = 0; change < 4; ++change)
                bytes[random.bounded(4, 148)] = static_cast<char>(random.bounded(256));
            const Result<ImageFilePtr> file = openDds(bytes);
            if (!file) {
                QVERIFY(!file.error().cause.isEmpty());
                continue;
            }
            const int level = (*file)->info().levelCount - 1;
            VERIFY_LET(image, decodeDds(bytes, {.level = level}));
            QCOMPARE(image.size(), (*file)->info().sizeAt(level));
        }
    }
};

COFFER_TEST(DdsTest)

} // namespace coffer

#include "dds_test.moc"
