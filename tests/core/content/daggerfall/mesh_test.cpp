#include "core/content/daggerfall/arch3d.h"
#include "core/content/daggerfall/texturefile.h"
#include "core/content/mesh/meshrenderer.h"
#include "core/content/mesh/rasterizer.h"
#include "tests/core/content/daggerfall/spelledrecords.h"

namespace coffer {

using namespace testing;
using namespace daggerfall;

namespace {

QList<QPointF> texelsOf(const Mesh::Face &face)
{
    QList<QPointF> texels;
    for (const Mesh::Corner &corner : face.corners)
        texels << corner.texel;
    return texels;
}

/// The palette's red is the index.
QByteArray indexesOf(const QImage &image)
{
    QByteArray indexes;
    for (int index = 0; index < image.width() * image.height(); ++index)
        indexes += char(qRed(image.pixel(index % image.width(), index / image.width())));
    return indexes.toHex(' ');
}

/// A red square in front of a larger blue one. The red one shows its back to a camera with no yaw.
Mesh twoSquares()
{
    return {
        .formatName = {},
        .points = {{-1, -1, 1}, {1, -1, 1}, {1, 1, 1}, {-1, 1, 1}, {-3, -3, -1}, {3, -3, -1}, {3, 3, -1}, {-3, 3, -1}},
        .faces = {{{{0}, {1}, {2}, {3}}, {0, 0, -1}, 0}, {{{4}, {5}, {6}, {7}}, {0, 0, 1}, 1}},
        .materials = {{u"red"_s, qRgb(255, 0, 0)}, {u"blue"_s, qRgb(0, 0, 255)}}};
}

} // namespace

class MeshTest : public QObject
{
    Q_OBJECT

private Q_SLOTS:
    void everyCornerOfAFaceThroughTheOriginGetsItsTexel()
    {
        VERIFY_LET(mesh, readMesh(Source::fromBytes(spelledMesh()), m_context));
        QCOMPARE(mesh.points.size(), 6U);
        QCOMPARE(mesh.points[3], QVector3D(2, 0, -3));
        QCOMPARE(mesh.points[5], QVector3D(0, 3, 0));
        QCOMPARE(mesh.faces.size(), 2U);
        QCOMPARE(mesh.faces[0].normal, QVector3D(0, 1, 0));
        // The first three corners give u = 1 + x / 16 and v = 2 - z / 16.
        QCOMPARE(texelsOf(mesh.faces[0]), (QList<QPointF>{{1, 2}, {65, 2}, {65, -30}, {33, -46}, {-15, -30}}));
    }

    void cornersInALineLeaveTheOthersAtTheFirstTexel()
    {
        // Point 2 moves to 2048, 0, 0.
        VERIFY_LET(mesh,
                   readMesh(Source::fromBytes(patched(spelledMesh(), 192, "00080000 00000000 00000000")), m_context));
        QCOMPARE(texelsOf(mesh.faces[0]), (QList<QPointF>{{1, 2}, {65, 2}, {65, -30}, {1, 2}, {1, 2}}));
    }

    void aSlantedFaceIsSolvedToo()
    {
        // The floor is tipped so that y = x + z, which leaves each corner's texel as it was.
        QByteArray slanted = spelledMesh();
        for (const auto &[point, y] : {std::pair(1, "00040000"), {2, "00060000"}, {3, "00050000"}, {4, "00010000"}})
            slanted = patched(slanted, 172 + 12 * point, y);
        VERIFY_LET(mesh, readMesh(Source::fromBytes(slanted), m_context));
        QCOMPARE(texelsOf(mesh.faces[0]).mid(3), (QList<QPointF>{{33, -46}, {-15, -30}}));
    }

    void otherVersionsCountTheirPointsAndHeadsDifferently()
    {
        const auto triangle = [](const char *version, const char *plane) {
            return Source::fromBytes(spelled(112,
                                             {{0, version},
                                              {4, hexBytes("03000000 01000000")},
                                              {48, hexBytes("40000000 64000000 00000000 70000000")},
                                              {76, hexBytes("00010000")},
                                              {96, hexBytes("00010000")}})
                                     + hexBytes(plane));
        };
        for (const Source &source :
             {triangle("v2.5", "03 00 0000 00000000   08000000 00000000 04000000 00000000 00000000 00000000"),
              triangle("v2.7", "03 00 0000 000000000100   18000000 00000000 0C000000 00000000 00000000 00000000")}) {
            VERIFY_LET(mesh, readMesh(source, m_context));
            QCOMPARE(mesh.faces[0].corners[0].point, 2U);
            QCOMPARE(mesh.faces[0].corners[1].point, 1U);
            QCOMPARE(mesh.faces[0].normal.length(), 1.0F);
        }
    }

    void onlyTheOldestMeshesDropMultiplesOf8192()
    {
        // 16,400 and -7168.
        const QByteArray record = patched(spelledMesh(), 100, "1040 00E4");
        const GameFolder game;
        const ArchivePtr archive = game.addArchive(u"ARCH3D.BSA"_s, {{u"904"_s, record}, {u"905"_s, record}}, true);
        QCOMPARE(readMesh(recordOf(archive, u"904"_s), m_context)->faces[0].corners[0].texel, QPointF(1, 64));
        QCOMPARE(readMesh(recordOf(archive, u"905"_s), m_context)->faces[0].corners[0].texel, QPointF(1025, -448));
    }

    void aDamagedMeshSaysWhatIsWrong()
    {
        const auto read = [this](const QByteArray &bytes) { return readMesh(Source::fromBytes(bytes), m_context); };
        VERIFY_ERROR(read(spelledMesh().first(40)), ErrorCode::Truncated, u"header");
        VERIFY_ERROR(read(patched(spelledMesh(), 4, "FFFFFFFF")), ErrorCode::Truncated, u"points");
        VERIFY_ERROR(read(patched(spelledMesh(), 88, "02")), ErrorCode::Damaged, u"face 0 has fewer than three");
        VERIFY_ERROR(read(patched(spelledMesh(), 160, "48")), ErrorCode::Damaged, u"face 1 uses a point");
    }

    void allThreeKindsOfImageDecode()
    {
        VERIFY_LET(palette, readPalette(InputFile::fromBytes({}, spelledPalette())));
        QCOMPARE(palette[5], qRgb(5, 250, 7));
        QCOMPARE(*readPalette(InputFile::fromBytes({}, spelledPalette().mid(8))), palette);
        const InputFile file = InputFile::fromBytes({}, spelledTextures());
        QCOMPARE(indexesOf(*readTexture(file, 0, palette)), "09 09 09 0a 0b 0c 0d 0e");
        QCOMPARE(indexesOf(*readTexture(file, 1, palette)), "01 02 03 04 05 06 07 08");
        QCOMPARE(indexesOf(*readTexture(file, 2, palette)), "00 15 16 00 17 18 19 1a");
        VERIFY_ERROR(readTexture(file, 3, palette), ErrorCode::NotFound, u"no image 3");
        VERIFY_ERROR(readTexture(InputFile::fromBytes({}, patched(spelledTextures(), 138, "F0FF")), 0, palette),
                     ErrorCode::Damaged, u"width");
    }

    void texturesComeFromBesideTheArchiveInAnyCase()
    {
        const GameFolder game;
        const Source record = recordOf(game.addArchive(u"arch3d.bsa"_s, {{u"1000"_s, spelledMesh()}}, true), u"1000"_s);
        const auto warnings = [&] { return readMesh(record, m_context)->warnings.join(u';'); };
        QVERIFY(warnings().contains(u"ART_PAL.COL"));
        writeFile(game.path(u"art_pal.col"_s), spelledPalette());
        QCOMPARE(warnings(), u"not found beside the archive: TEXTURE.002");
        writeFile(game.path(u"Texture.002"_s), spelledTextures().first(300));
        QTRY_VERIFY(warnings().startsWith(u"TEXTURE.002: "));

        writeFile(game.path(u"Texture.002"_s), spelledTextures());
        VERIFY_LET(mesh, readMesh(record, m_context));
        QCOMPARE(mesh.warnings, QStringList());
        QCOMPARE(indexesOf(mesh.materials[0].texture), "01 02 03 04 05 06 07 08");
        QCOMPARE(mesh.materials[1].colour, qRgb(5, 250, 7));
    }

    void theNearestFaceIsSeenUnlessItIsCutAway()
    {
        RenderOptions options{.size = {64, 64}, .camera = {.yaw = 0, .pitch = 0}};
        const auto middle = [&] { return renderMesh(twoSquares(), options, m_context)->pixelColor(32, 32); };
        QCOMPARE(middle().hue(), 0);
        QCOMPARE(renderMesh(twoSquares(), options, m_context)->pixel(0, 0), 0U);
        options.hidesBackFaces = true;
        QCOMPARE(middle().hue(), 240);
        options = {.size = {64, 64}, .camera = {.yaw = 180, .pitch = 0}};
        QCOMPARE(middle().hue(), 240);
        options.style = MeshStyle::Wireframe;
        QCOMPARE(middle().alpha(), 0);
    }

    void aTextureRepeatsAndKeepsItsPerspective()
    {
        QImage stripes(2, 1, QImage::Format_RGB32);
        stripes.setPixel(0, 0, qRgb(255, 0, 0));
        stripes.setPixel(1, 0, qRgb(0, 0, 255));
        QImage picture(100, 1, QImage::Format_ARGB32_Premultiplied);
        // From texel -2 at distance 1 to texel 0 at distance 3: the middle of that is seen three quarters across.
        Rasterizer(picture).fill({{{{0, -900}, 1, {-2, 0}}, {{0, 900}, 1, {-2, 0}}, {{100, 0.5}, 3, {0, 0}}}},
                                 {.texture = &stripes});
        QCOMPARE(picture.pixel(74, 0), qRgb(255, 0, 0));
        QCOMPARE(picture.pixel(75, 0), qRgb(0, 0, 255));
    }

private:
    JobContext m_context;
};

COFFER_TEST(MeshTest)

} // namespace coffer

#include "mesh_test.moc"
