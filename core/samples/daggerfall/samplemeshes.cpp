#include "core/samples/daggerfall/samplemeshes.h"

#include "core/base/tr.h"
#include "core/io/bytewriter.h"
#include "core/samples/daggerfall/sparserecord.h"
#include "core/samples/sampletextures.h"

#include <QVector3D>

#include <cmath>
#include <numbers>

namespace coffer::samples {

namespace {

enum Surface : quint8 { Bricks, Planks, Slates, Stones, SurfaceCount };

constexpr int textureFileNumber = 12;
constexpr int surfaceSide = 64;
/// Each surface has a quarter of the palette, from its darkest shade to its lightest.
constexpr int shadesPerSurface = 256 / SurfaceCount;

struct SurfaceLook {
    Pattern pattern;
    QRgb dark;
    QRgb light;
};

constexpr std::array<SurfaceLook, SurfaceCount> surfaceLooks{{
    {brickPattern, 0x70'24'14, 0xFF'E4'C8},
    {woodPattern, 0x24'12'04, 0xFF'C8'80},
    {brickPattern, 0x60'78'98, 0x20'28'38},
    {brickPattern, 0xC8'C4'B8, 0x50'50'4C},
}};

/// In world units, with Y up.
using Outline = std::vector<QVector3D>;

class MeshBuilder
{
public:
    /// The corners run anticlockwise as seen from the front, and the first edge lies along the texture's rows.
    void addFace(const Outline &corners, Surface surface)
    {
        const QVector3D normal = QVector3D::normal(corners[0], corners[1], corners[2]);
        const QVector3D right = (corners[1] - corners[0]).normalized();
        const QVector3D down = QVector3D::crossProduct(right, normal);
        writeVector(m_normals, normal);
        m_planes.u8(corners.size()).u8(0).u16(textureFileNumber << 7 | surface).u32(0);
        QPoint previous;
        for (const QVector3D &corner : corners) {
            if (std::ranges::count(m_points, corner) == 0)
                m_points.push_back(corner);
            const QPoint uv(qRound(16 * QVector3D::dotProduct(corner, right)),
                            qRound(16 * QVector3D::dotProduct(corner, down)));
            const QPoint step = uv - std::exchange(previous, uv);
            m_planes.u32(12 * (std::ranges::find(m_points, corner) - m_points.begin())).u16(step.x()).u16(step.y());
        }
    }

    /// Joins two outlines of as many corners with four-sided faces.
    void addBand(const Outline &from, const Outline &to, Surface surface)
    {
        for (size_t index = 0; index < from.size(); ++index) {
            const size_t next = (index + 1) % from.size();
            addFace({from[index], from[next], to[next], to[index]}, surface);
        }
    }

    QByteArray record() const
    {
        ByteWriter points;
        for (const QVector3D &point : m_points)
            writeVector(points, point);
        SparseRecord header(64);
        header.bytes(0, "v2.7").u32(4, std::ssize(m_points)).u32(8, m_normals.size() / 12);
        header.u32(48, 64).u32(52, 64 + points.size()).u32(60, 64 + points.size() + m_normals.size());
        return header.data() + points.data() + m_normals.data() + m_planes.data();
    }

private:
    static void writeVector(ByteWriter &out, QVector3D vector)
    {
        out.u32(qRound(vector.x() * 256)).u32(qRound(-vector.y() * 256)).u32(qRound(-vector.z() * 256));
    }

    Outline m_points;
    ByteWriter m_normals;
    ByteWriter m_planes;
};

Outline level(float halfWidth, float halfDepth, float y, float x = 0)
{
    return {{x - halfWidth, y, halfDepth},
            {x + halfWidth, y, halfDepth},
            {x + halfWidth, y, -halfDepth},
            {x - halfWidth, y, -halfDepth}};
}

Outline ring(float radius, float y)
{
    constexpr int sides = 10;
    Outline corners;
    for (int side = 0; side < sides; ++side) {
        const float angle = 2 * std::numbers::pi_v<float> * float(side) / sides;
        corners.emplace_back(radius * std::sin(angle), y, radius * std::cos(angle));
    }
    return corners;
}

/// Half a circle on two uprights, across the X axis.
Outline vault(float x, float radius, float spring)
{
    constexpr int segments = 6;
    Outline corners{{x, 0, radius}, {x, 0, -radius}};
    for (int step = 0; step <= segments; ++step) {
        const float angle = std::numbers::pi_v<float> * float(step) / segments;
        corners.emplace_back(x, spring + radius * std::sin(angle), -radius * std::cos(angle));
    }
    return corners;
}

QByteArray cottageMesh()
{
    MeshBuilder mesh;
    mesh.addBand(level(112, 72, 0), level(112, 72, 96), Bricks);
    mesh.addFace({{112, 96, 72}, {112, 96, -72}, {112, 168, 0}}, Planks);
    mesh.addFace({{-112, 96, -72}, {-112, 96, 72}, {-112, 168, 0}}, Planks);
    mesh.addFace({{-122, 86, 84}, {122, 86, 84}, {122, 170, 0}, {-122, 170, 0}}, Slates);
    mesh.addFace({{122, 86, -84}, {-122, 86, -84}, {-122, 170, 0}, {122, 170, 0}}, Slates);
    mesh.addFace({{-20, 0, 73}, {20, 0, 73}, {20, 62, 73}, {0, 74, 73}, {-20, 62, 73}}, Planks);
    mesh.addBand(level(14, 14, 150, 64), level(14, 14, 200, 64), Stones);
    mesh.addFace(level(14, 14, 200, 64), Slates);
    return mesh.record();
}

QByteArray towerMesh()
{
    MeshBuilder mesh;
    mesh.addBand(ring(80, 0), ring(68, 240), Stones);
    mesh.addBand(ring(68, 240), ring(88, 264), Planks);
    mesh.addBand(ring(88, 264), ring(88, 312), Planks);
    mesh.addBand(ring(100, 304), ring(2, 440), Slates);
    return mesh.record();
}

QByteArray obeliskMesh()
{
    MeshBuilder mesh;
    mesh.addBand(level(48, 48, 0), level(48, 48, 24), Stones);
    mesh.addFace(level(48, 48, 24), Stones);
    mesh.addBand(level(28, 28, 24), level(18, 18, 220), Bricks);
    mesh.addBand(level(18, 18, 220), level(0.5F, 0.5F, 252), Slates);
    return mesh.record();
}

QByteArray cofferMesh()
{
    MeshBuilder mesh;
    Outline left = vault(-48, 28, 32);
    mesh.addBand(left, vault(48, 28, 32), Planks);
    mesh.addFace(vault(48, 28, 32), Planks);
    std::ranges::reverse(left);
    mesh.addFace(left, Planks);
    for (const float x : {-34.0F, 26.0F})
        mesh.addBand(vault(x, 29, 32), vault(x + 8, 29, 32), Slates);
    return mesh.record();
}

/// Its faces look inward.
QByteArray passageMesh()
{
    MeshBuilder mesh;
    mesh.addBand(vault(128, 64, 80), vault(-128, 64, 80), Stones);
    return mesh.record();
}

QByteArray paletteFile()
{
    ByteWriter file;
    file.u32(776).u16(0xB123).u16(0);
    for (const SurfaceLook &look : surfaceLooks) {
        for (int shade = 0; shade < shadesPerSurface; ++shade) {
            const auto mixed = [shade](int dark, int light) {
                return dark + (light - dark) * shade / shadesPerSurface;
            };
            file.u8(mixed(qRed(look.dark), qRed(look.light)));
            file.u8(mixed(qGreen(look.dark), qGreen(look.light)));
            file.u8(mixed(qBlue(look.dark), qBlue(look.light)));
        }
    }
    return file.data();
}

/// The four images lie side by side in shared rows of 256 bytes.
QByteArray textureFile()
{
    constexpr int firstRecord = 26 + 20 * SurfaceCount;
    constexpr int rows = firstRecord + 28 * SurfaceCount;
    SparseRecord file(rows + 256 * surfaceSide);
    file.u16(0, SurfaceCount).bytes(2, "Coffer samples");
    for (int surface = 0; surface < SurfaceCount; ++surface) {
        const int record = firstRecord + 28 * surface;
        const int data = rows + surfaceSide * surface;
        file.u32(26 + 20 * surface + 2, record);
        file.u16(record + 4, surfaceSide)
            .u16(record + 6, surfaceSide)
            .u32(record + 14, data - record)
            .u16(record + 20, 1);
        for (int y = 0; y < surfaceSide; ++y) {
            for (int x = 0; x < surfaceSide; ++x) {
                const QRgb colour = surfaceLooks.at(surface).pattern((x + 0.5) / surfaceSide, (y + 0.5) / surfaceSide);
                file.u8(data + 256 * y + x, surface * shadesPerSurface + qGray(colour) * shadesPerSurface / 256);
            }
        }
    }
    return file.data();
}

} // namespace

Draft meshRecords()
{
    return {
        {QString::number(cottageId), Source::fromBytes(cottageMesh())},
        {QString::number(towerId), Source::fromBytes(towerMesh())},
        {QString::number(obeliskId), Source::fromBytes(obeliskMesh())},
        {QString::number(cofferId), Source::fromBytes(cofferMesh())},
        {QString::number(passageId), Source::fromBytes(passageMesh())},
    };
}

Draft meshTextureFiles()
{
    return {
        {u"ART_PAL.COL"_s, Source::fromBytes(paletteFile())},
        {u"TEXTURE.0%1"_s.arg(textureFileNumber), Source::fromBytes(textureFile())},
    };
}

} // namespace coffer::samples
