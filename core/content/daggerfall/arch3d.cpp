#include "core/content/daggerfall/arch3d.h"

#include "core/archive/entrypath.h"
#include "core/base/tr.h"
#include "core/content/daggerfall/meshtextures.h"
#include "core/content/daggerfall/neighbours.h"
#include "core/content/daggerfall/recordname.h"
#include "core/content/recordbytes.h"

#include <cmath>

namespace coffer::daggerfall {

namespace {

constexpr quint64 mostMeshElements = 65'536;
constexpr quint64 vectorSize = 12;
constexpr quint64 cornerSize = 8;
constexpr double stepsPerTexel = 16;

/// In doubles, where the products of the stored integers stay exact and so a line is told from a sliver.
struct StoredVector {
    double x = 0;
    double y = 0;
    double z = 0;

    static StoredVector at(const RecordBytes &list, quint64 index)
    {
        const quint64 offset = index * vectorSize;
        return {double(list.i32(offset)), double(list.i32(offset + 4)), double(list.i32(offset + 8))};
    }

    StoredVector operator-(const StoredVector &other) const { return {x - other.x, y - other.y, z - other.z}; }
    double dot(const StoredVector &other) const { return x * other.x + y * other.y + z * other.z; }
    StoredVector cross(const StoredVector &other) const
    {
        return {y * other.z - z * other.y, z * other.x - x * other.z, x * other.y - y * other.x};
    }

    /// The game's Y points down. Half a turn about X puts it up; negating Y alone would mirror the mesh.
    QVector3D upright() const { return QVector3D(float(x), float(-y), float(-z)) / 256; }
};

struct MeshLayout {
    RecordBytes points;
    RecordBytes normals;
    RecordBytes planes;
    quint64 referenceStep = vectorSize;
    bool hasPackedUvs = false;
};

/// The oldest meshes carry multiples of 8192 in their coordinates, which the game drops.
double unpackedUv(int stored)
{
    return std::abs(stored) >= 14'336 || stored == -7168 ? stored - 8192 * std::round(stored / 8192.0) : stored;
}

/// Three corners have stored coordinates, each counted from the one before. The others follow from where they lie.
void solveTexels(Mesh::Face &face, const RecordBytes &corners, const MeshLayout &layout)
{
    QPointF texel;
    for (size_t index = 0; index < 3; ++index) {
        const RecordBytes corner = corners.item(index, cornerSize);
        const int u = corner.i16(4);
        const int v = corner.i16(6);
        texel += (layout.hasPackedUvs ? QPointF(unpackedUv(u), unpackedUv(v)) : QPointF(u, v)) / stepsPerTexel;
        face.corners[index].texel = texel;
    }

    const StoredVector origin = StoredVector::at(layout.points, face.corners[0].point);
    const auto offsetOf = [&](size_t index) {
        return StoredVector::at(layout.points, face.corners[index].point) - origin;
    };
    const StoredVector across = offsetOf(1).cross(offsetOf(2));
    const double determinant = across.dot(across);
    const QPointF first = face.corners[0].texel;
    for (size_t index = 3; index < face.corners.size(); ++index) {
        face.corners[index].texel = first;
        if (determinant == 0)
            continue;
        const double s = offsetOf(index).cross(offsetOf(2)).dot(across) / determinant;
        const double t = offsetOf(1).cross(offsetOf(index)).dot(across) / determinant;
        face.corners[index].texel += s * (face.corners[1].texel - first) + t * (face.corners[2].texel - first);
    }
}

/// Each face's material is still its texture word.
Result<std::vector<Mesh::Face>> readPlanes(const MeshLayout &layout, quint64 headSize)
{
    std::vector<Mesh::Face> faces(layout.normals.size() / vectorSize);
    const QString planeList = Tr::tr("the list of faces");
    quint64 offset = 0;
    for (size_t index = 0; index < faces.size(); ++index) {
        COFFER_LET(head, layout.planes.part(offset, headSize, planeList));
        const quint64 count = head.u8(0);
        if (count < 3)
            return Error{ErrorCode::Damaged, Tr::tr("face %1 has fewer than three corners").arg(index)};
        COFFER_LET(corners, layout.planes.part(offset + headSize, count * cornerSize, planeList));
        offset += headSize + corners.size();

        Mesh::Face &face = faces[index];
        face.material = head.u16(2);
        face.normal = StoredVector::at(layout.normals, index).upright().normalized();
        for (quint64 corner = 0; corner < count; ++corner) {
            const quint64 reference = corners.u32(corner * cornerSize);
            const quint64 point = reference / layout.referenceStep;
            if (reference % layout.referenceStep != 0 || point >= layout.points.size() / vectorSize)
                return Error{ErrorCode::Damaged, Tr::tr("face %1 uses a point that the mesh lacks").arg(index)};
            face.corners.push_back({quint32(point)});
        }
        solveTexels(face, corners, layout);
    }
    return faces;
}

Result<MeshLayout> readMeshLayout(const RecordBytes &bytes, std::optional<quint32> id)
{
    COFFER_LET(header, bytes.part(0, 64, Tr::tr("a mesh's header")));
    const quint64 pointCount = header.u32(4);
    const quint64 planeCount = header.u32(8);
    COFFER_LET(points, bytes.part(header.u32(48), pointCount * vectorSize, Tr::tr("%L1 points").arg(pointCount)));
    COFFER_LET(normals, bytes.part(header.u32(52), planeCount * vectorSize, Tr::tr("%L1 faces").arg(planeCount)));
    COFFER_LET(planes, bytes.rest(header.u32(60), Tr::tr("the list of faces")));
    COFFER_TRY(checkRecordCount(pointCount, mostMeshElements, Tr::tr("points")));
    COFFER_TRY(checkRecordCount(planeCount, mostMeshElements, Tr::tr("faces")));
    if (planeCount == 0)
        return Error{ErrorCode::Damaged, Tr::tr("the mesh has no faces")};
    return MeshLayout{points, normals, planes, header.text(0, 4) == u"v2.5" ? 4 : vectorSize, id && *id < 905};
}

Result<void> addMaterials(Mesh &mesh, const QString &folder, const JobContext &context)
{
    MeshTextures textures(folder);
    QHash<size_t, size_t> materialOfWord;
    for (Mesh::Face &face : mesh.faces) {
        if (!materialOfWord.contains(face.material)) {
            COFFER_TRY(context.checkCancelled());
            materialOfWord.insert(face.material, mesh.materials.size());
            mesh.materials.push_back(textures.materialOf({quint16(face.material)}));
        }
        face.material = materialOfWord.value(face.material);
    }
    mesh.warnings = textures.warnings();
    return {};
}

} // namespace

Result<Mesh> readMesh(const Source &source, JobContext &context)
{
    COFFER_LET(bytes, RecordBytes::read(source, context));
    COFFER_LET(layout, readMeshLayout(bytes, parseRecordId(entrypath::fileName(pathOf(source)))));
    Result<std::vector<Mesh::Face>> faces = readPlanes(layout, 8);
    if (!faces) {
        // Battlespire's meshes claim the same version, but each face has two more bytes.
        Result<std::vector<Mesh::Face>> longer = readPlanes(layout, 10);
        if (!longer)
            return faces.error();
        faces = std::move(longer);
    }

    Mesh mesh{.formatName = bytes.text(0, 4), .faces = std::move(*faces)};
    for (quint64 index = 0; index < layout.points.size() / vectorSize; ++index)
        mesh.points.push_back(StoredVector::at(layout.points, index).upright());
    for (Mesh::Face &face : mesh.faces) {
        if (face.normal.isNull())
            face.normal = mesh.windingNormal(face);
        if (face.normal.isNull())
            face.normal = {0, 1, 0};
    }
    COFFER_TRY(addMaterials(mesh, diskFolderOf(source), context));
    return mesh;
}

} // namespace coffer::daggerfall
