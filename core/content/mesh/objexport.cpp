#include "core/content/mesh/objexport.h"

#include "core/base/tr.h"

#include <algorithm>

namespace coffer::obj {

namespace {

QByteArray statement(QByteArray keyword, std::initializer_list<double> values)
{
    // Adding zero turns -0 into 0.
    for (const double value : values)
        keyword += ' ' + QByteArray::number(value + 0.0, 'g', 9);
    return keyword + '\n';
}

} // namespace

QByteArray geometryOf(const Mesh &mesh, const QString &libraryName)
{
    QByteArray text = "mtllib " + libraryName.toUtf8() + '\n';
    for (const QVector3D &point : mesh.points)
        text += statement("v", {point.x(), point.y(), point.z()});

    QByteArray faces;
    std::optional<size_t> currentMaterial;
    qint64 normalCount = 0;
    qint64 texelCount = 0;
    for (Mesh::Face face : mesh.faces) {
        const Material &material = mesh.materials[face.material];
        if (std::exchange(currentMaterial, face.material) != face.material)
            faces += "usemtl " + material.name.toUtf8() + '\n';
        // Other programs tell the front by the order of the corners.
        if (QVector3D::dotProduct(mesh.windingNormal(face), face.normal) < 0)
            std::reverse(face.corners.begin() + 1, face.corners.end());

        text += statement("vn", {face.normal.x(), face.normal.y(), face.normal.z()});
        ++normalCount;
        const QSize size = material.texture.isNull() ? Material::usualTextureSize : material.texture.size();
        faces += 'f';
        for (const Mesh::Corner &corner : face.corners) {
            text += statement("vt", {corner.texel.x() / size.width(), 1 - corner.texel.y() / size.height()});
            faces += u" %1/%2/%3"_s.arg(corner.point + 1).arg(++texelCount).arg(normalCount).toLatin1();
        }
        faces += '\n';
    }
    return text + faces;
}

QByteArray materialsOf(const Mesh &mesh)
{
    QByteArray text;
    for (const Material &material : mesh.materials) {
        // Importers multiply the texture by the colour.
        const QColor colour = material.texture.isNull() ? QColor(material.colour) : QColor(Qt::white);
        text += "newmtl " + material.name.toUtf8() + '\n';
        text += statement("Kd", {colour.redF(), colour.greenF(), colour.blueF()}) + "illum 1\n";
        if (!material.texture.isNull())
            text += "map_Kd " + texturePath(material).toUtf8() + '\n';
        text += '\n';
    }
    return text;
}

QString texturePath(const Material &material)
{
    return u"textures/%1.png"_s.arg(material.name);
}

} // namespace coffer::obj
