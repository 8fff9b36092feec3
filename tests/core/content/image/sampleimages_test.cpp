#include "tests/core/content/image/decoding.h"
#include "tests/support/fixtures.h"
#include "tests/support/tools.h"

#include <QDirIterator>
#include <QRandomGenerator>
#include <QRegularExpression>

namespace coffer {

using namespace testing;

namespace {

QStringList samplesNamed(const QStringList &patterns)
{
    QStringList paths;
    for (QDirIterator files(samplePath({}), patterns, QDir::Files, QDirIterator::Subdirectories); files.hasNext();)
        paths << files.next();
    paths.sort();
    return paths;
}

/// The system's own Python comes last, as it is the one that a distribution's Pillow serves.
QString pythonWithPillow()
{
    for (const QString &python : {u"python3"_s, u"/usr/bin/python3"_s}) {
        if (outputOf(python, {u"-c"_s, u"import PIL"_s}))
            return python;
    }
    return {};
}

/// Pillow's own BLP reader takes alpha from the palette, reads a JPEG as CMYK, and widens a block's colours without
/// repeating their bits. So the script finds a BLP's level itself, and has Pillow's codecs decode that.
QImage pillowsPicture(const QString &python, const QString &path)
{
    const QString script = uR"(
import io, struct, sys
from PIL import Image, ImageChops
data = open(sys.argv[1], "rb").read()
picture = Image.open(io.BytesIO(data))
if data[:3] == b"BLP":
    table, encoding, alpha = (28, data[4], data[8]) if data[:4] == b"BLP1" else (20, data[8], data[9])
    offset, size = struct.unpack_from("<I60xI", data, table)
    level, extra = data[offset:offset + size], data[table + 128:]
    if encoding == 0:
        shared = extra[4:4 + struct.unpack_from("<I", extra)[0]]
        b, g, r, a = ImageChops.invert(Image.open(io.BytesIO(shared + level))).split()
        picture = Image.merge("RGBA", (r, g, b, a))
    elif encoding == 1:
        picture = Image.frombytes("P", picture.size, level)
        picture.putpalette(extra[:1024], "BGRX")
        picture = picture.convert("RGB")
        if alpha == 8:
            picture.putalpha(Image.frombytes("L", picture.size, level[picture.width * picture.height:]))
    else:
        picture = Image.frombytes("RGBA", picture.size, level, "bcn", {0: 1, 1: 2, 7: 3}[data[10]])
    if not alpha:
        picture = picture.convert("RGB")
picture.convert("RGBA").save(sys.stdout.buffer, "PNG")
)"_s;
    return QImage::fromData(outputOf(python, {u"-c"_s, script, path}).value_or(QByteArray()));
}

int worstLevelError(const QImage &actual, const QImage &expected)
{
    if (actual.size() != expected.size())
        return 256;
    const QImage first = actual.convertToFormat(QImage::Format_ARGB32);
    const QImage second = expected.convertToFormat(QImage::Format_ARGB32);
    int worst = 0;
    for (qsizetype index = 0; index < first.sizeInBytes(); ++index)
        worst = std::max(worst, std::abs(first.constBits()[index] - second.constBits()[index]));
    return worst;
}

} // namespace

class SampleImagesTest : public QObject
{
    Q_OBJECT

private Q_SLOTS:
    void eachMatchesPillowAndItsPicture()
    {
        REQUIRE_SAMPLES();
        const QString python = pythonWithPillow();
        if (python.isEmpty())
            SKIP_VISIBLY("Pillow is not installed");
        QStringList paths = samplesNamed({u"*.tga"_s, u"*.pcx"_s, u"*.blp"_s});
        // The textures that images_test.cpp has no picture for.
        paths << samplesNamed({u"hopper.dds"_s, u"dxt5-colorblock*.dds"_s});
        // These have tests of their own.
        paths.removeIf(
            [](const QString &path) { return path.contains(QRegularExpression(u"01r_00|blp1_jpeg2|p_4_planes"_s)); });
        QCOMPARE(paths.size(), 28);

        for (const QString &path : std::as_const(paths)) {
            VERIFY_LET(image, decodeImageBytes(readFile(path)));
            QVERIFY2(worstLevelError(image, pillowsPicture(python, path)) <= 2, qPrintable(path));
            // The pictures of the block-compressed BLPs come from Pillow's BLP reader, whose white is 248.
            if (const QImage given(path.chopped(3) + u"png"_s); !given.isNull())
                QVERIFY2(worstLevelError(image, given) <= (path.contains(u"blp2_dxt") ? 7 : 2), qPrintable(path));
        }
    }

    void fourPlanesMakeOneIndex()
    {
        REQUIRE_SAMPLES();
        // The first two planes are set, and colour 3 is red. Pillow 9 loses the second plane in a row this short.
        QCOMPARE(decodeImageBytes(readFile(samplePath(u"Pillow/p_4_planes.pcx"_s)))->pixel(0, 0), 0xFFFF0000U);
    }

    void theDamagedOnesAreRefused()
    {
        REQUIRE_SAMPLES();
        VERIFY_ERROR(decodeImageBytes(readFile(samplePath(u"Pillow/01r_00.pcx"_s))), ErrorCode::Damaged, u"too short");
        VERIFY_ERROR(decodeImageBytes(readFile(samplePath(u"Pillow/blp/blp1_jpeg2.blp"_s))), ErrorCode::Damaged,
                     u"its JPEG claims 64,512");
    }

    void everyMipOfABlpDecodes()
    {
        REQUIRE_SAMPLES();
        int mipCount = 0;
        for (const QString &path : samplesNamed({u"*.blp"_s})) {
            VERIFY_LET(file, openImageBytes(readFile(path)));
            QVERIFY2(!file->info().isCutOff, qPrintable(path));
            for (int level = 1; level < file->info().levelCount; ++level, ++mipCount) {
                VERIFY_LET(mip, decodeImageBytes(readFile(path), level));
                QCOMPARE(mip.size(), file->info().sizeAt(level));
            }
        }
        QCOMPARE_GT(mipCount, 40);
    }

    void damageGivesAPictureOfTheClaimedSizeOrACause()
    {
        REQUIRE_SAMPLES();
        QRandomGenerator random(6);
        int refusedCount = 0;
        for (const QString &path : samplesNamed({u"*.tga"_s, u"*.pcx"_s, u"*.blp"_s})) {
            const QByteArray whole = readFile(path);
            for (int round = 0; round < (whole.size() > 40'000 ? 4 : 24); ++round) {
                QByteArray bytes = round % 4 == 0 ? whole.left(random.bounded(whole.size()) + 1) : whole;
                for (const qsizetype reach : {24, 200, 1200})
                    bytes[random.bounded(std::min(reach, bytes.size()))] = static_cast<char>(random.generate());
                const Result<QImage> image = decodeImageBytes(bytes);
                QVERIFY(image ? image->size() == (*openImageBytes(bytes))->info().size
                              : !image.error().cause.isEmpty());
                refusedCount += image ? 0 : 1;
            }
        }
        QCOMPARE_GT(refusedCount, 50);
    }
};

COFFER_TEST(SampleImagesTest)

} // namespace coffer

#include "sampleimages_test.moc"
