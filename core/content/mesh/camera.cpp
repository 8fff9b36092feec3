#include "core/content/mesh/camera.h"

#include <algorithm>
#include <cmath>

namespace coffer {

namespace {

/// In radii of the sphere around the mesh.
constexpr float eyeDistance = 4;

} // namespace

void Camera::orbit(QPointF degrees)
{
    yaw = std::remainder(yaw + float(degrees.x()), 360.0F);
    pitch = std::clamp(pitch + float(degrees.y()), -90.0F, 90.0F);
}

void Camera::zoomBy(double factor, QPointF anchor)
{
    const double before = std::exchange(zoom, std::clamp(zoom * factor, 0.25, 64.0));
    pan = anchor + (pan - anchor) * (zoom / before);
}

Projection::Projection(const Camera &camera, const Mesh::Bounds &bounds, QSize picture)
{
    const float radius = bounds.size().length() / 2;
    m_view.translate(0, 0, -eyeDistance);
    m_view.rotate(camera.pitch, 1, 0, 0);
    m_view.rotate(camera.yaw, 0, 1, 0);
    m_view.scale(radius > 0 ? 1 / radius : 1);
    m_view.translate(-bounds.centre());

    const double side = std::min(picture.width(), picture.height());
    m_centre = QRectF({}, picture).center() + camera.pan * side;
    m_focalLength = camera.zoom * side / 2 * std::sqrt(eyeDistance * eyeDistance - 1);
}

QPointF Projection::toPicture(QVector3D viewed) const
{
    // Rounding could put a point of a tiny, far-off mesh outside its sphere.
    const double distance = std::max(-viewed.z(), 1.0F);
    return m_centre + QPointF(viewed.x(), -viewed.y()) * (m_focalLength / distance);
}

} // namespace coffer
