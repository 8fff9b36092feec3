#include "core/content/mesh/mesh.h"

#include <algorithm>

namespace coffer {

Mesh::Bounds Mesh::bounds() const
{
    if (points.empty())
        return {};
    Bounds box{points.front(), points.front()};
    for (const QVector3D &point : points) {
        for (int axis = 0; axis < 3; ++axis) {
            box.low[axis] = std::min(box.low[axis], point[axis]);
            box.high[axis] = std::max(box.high[axis], point[axis]);
        }
    }
    return box;
}

bool Mesh::hasTextures() const
{
    return std::ranges::any_of(materials, [](const Material &material) { return !material.texture.isNull(); });
}

QVector3D Mesh::windingNormal(const Face &face) const
{
    const QVector3D first = points[face.corners.front().point];
    QVector3D sum;
    for (size_t index = 2; index < face.corners.size(); ++index) {
        sum += QVector3D::crossProduct(points[face.corners[index - 1].point] - first,
                                       points[face.corners[index].point] - first);
    }
    return sum.normalized();
}

} // namespace coffer
