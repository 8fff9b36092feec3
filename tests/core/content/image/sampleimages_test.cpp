#include "tests/core/content/image/decoding.h"
#include "tests/support/fixtures.h"
#include "tests/support/tools.h"

#include <QDirIterator>
#include <QRandomGenerator>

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

/// Pillow takes the alpha of a paletted BLP from the palette, and reads a JPEG one as CMYK. For these two, the script
/// finds the planes itself, and has Pillow decode the palette or the JPEG.
QImage pillowsPicture(const QString &python, const QString &path)
{
    const QString script = uR"(
import io, struct, sys
from PIL import Image, ImageChops
data = open(sys.argv[1], "rb").read()
picture = Image.open(io.BytesIO(data))
if data[:4] == b"BLP1":
    content, alpha = struct.unpack_from("<II", data, 4)
    offset, size = struct.unpack_from("<I60xI", data, 28)
    level = data[offset:offset + size]
    if content == 0:
        shared = data[160:160 + struct.unpack_from("<I", data, 156)[0]]
        b, g, r, a = ImageChops.invert(Image.open(io.BytesIO(shared + level))).split()
        picture = Image.merge("RGBA", (r, g, b, a)) if alpha else Image.merge("RGB", (r, g, b))
    else:
        picture = Image.frombytes("P", picture.size, level)
        picture.putpalette(data[156:1180], "BGRX")
        picture = picture.convert("RGB")
        if alpha == 8:
            picture.putalpha(Image.frombytes("L", picture.size, level[picture.width * picture.height:]))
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
    void eachMatchesItsPictureOrPillow()
    {
        REQUIRE_SAMPLES();
        const QString python = pythonWithPillow();
        if (python.isEmpty())
            SKIP_VISIBLY("Pillow is not installed");
        QStringList paths = samplesNamed({u"*.tga"_s, u"*.pcx"_s, u"*.blp"_s});
        // The textures that images_test.cpp has no picture for.
        paths << samplesNamed({u"hopper.dds"_s, u"dxt5-colorblock*.dds"_s});
        QCOMPARE(paths.size(), 31);

        QStringList faults;
        for (const QString &path : std::as_const(paths)) {
            const QString picture = path.chopped(3) + u"png"_s;
            const QImage expected = QFile::exists(picture) ? QImage(picture) : pillowsPicture(python, path);
            const Result<QImage> image = decodeImageBytes(readFile(path));
            if (const int error = image ? worstLevelError(*image, expected) : 256; error > 2)
                faults << u"%1 is off by %2 (%3)"_s.arg(QFileInfo(path).fileName()).arg(error).arg(errorText(image));
        }
        QVERIFY2(faults.isEmpty(), qPrintable(faults.join(u'\n')));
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
            for (int round = 0; round < (whole.size() > 100'000 ? 4 : 40); ++round) {
                QByteArray bytes = round % 4 == 0 ? whole.left(random.bounded(whole.size()) + 1) : whole;
                for (const qsizetype reach : {24, 200, 1200})
                    bytes[random.bounded(std::min(reach, bytes.size()))] = static_cast<char>(random.generate());
                const Result<QImage> image = decodeImageBytes(bytes);
                QVERIFY(image ? image->size() == (*openImageBytes(bytes))->info().size
                              : !image.error().cause.isEmpty());
                refusedCount += image ? 0 : 1;
            }
        }
        QCOMPARE_GT(refusedCount, 100);
    }
};

COFFER_TEST(SampleImagesTest)

} // namespace coffer

#include "sampleimages_test.moc"
