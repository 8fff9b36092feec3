#pragma once

#include <QImage>

#include <array>
#include <vector>

namespace coffer {

/// Fills triangles into a picture on the processor, the nearest in front, with textures true to perspective.
class Rasterizer
{
public:
    struct Vertex {
        QPointF position;
        double distance = 1; ///< From the eye's plane; above 0.
        QPointF texel{};
    };

    struct Paint {
        QRgb colour = 0;
        const QImage *texture = nullptr; ///< Format_RGB32. It takes the colour's place.
        double light = 1; ///< From 0 to 1.
    };

    /// `picture` is Format_ARGB32_Premultiplied, and must outlive this.
    explicit Rasterizer(QImage &picture);

    void fill(std::array<Vertex, 3> triangle, const Paint &paint);
    /// The work so far: how many pixels and rows the triangles have covered, hidden ones included.
    qint64 effort() const { return m_effort; }

private:
    QImage &m_picture;
    std::vector<float> m_nearness; ///< 1 / distance of each pixel.
    qint64 m_effort = 0;
};

} // namespace coffer
