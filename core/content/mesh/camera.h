#pragma once

#include "core/content/mesh/mesh.h"

#include <QMatrix4x4>

namespace coffer {

/// Looks at a mesh from outside. Zooming narrows the view and never moves closer, so nothing gets behind the eye.
struct Camera {
    float yaw = -35; ///< In degrees, about the vertical.
    float pitch = 25; ///< In degrees above the horizon.
    double zoom = 1; ///< At 1 the mesh fits from every side.
    QPointF pan{}; ///< In lengths of the picture's shorter side.

    void orbit(QPointF degrees);
    /// Keeps the place under `anchor`, which counts from the picture's centre in the units of `pan`.
    void zoomBy(double factor, QPointF anchor = {});
};

/// A camera applied to one mesh and one picture.
class Projection
{
public:
    Projection(const Camera &camera, const Mesh::Bounds &bounds, QSize picture);

    /// The eye is at the origin and looks along -Z.
    QVector3D toView(QVector3D point) const { return m_view.map(point); }
    QVector3D turned(QVector3D direction) const { return m_view.mapVector(direction).normalized(); }
    QPointF toPicture(QVector3D viewed) const;

private:
    QMatrix4x4 m_view;
    QPointF m_centre;
    double m_focalLength = 1;
};

} // namespace coffer
