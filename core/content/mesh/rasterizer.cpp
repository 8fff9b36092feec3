#include "core/content/mesh/rasterizer.h"

#include <algorithm>
#include <cmath>

namespace coffer {

namespace {

using Triangle = std::array<Rasterizer::Vertex, 3>;

/// A value that changes evenly across the picture.
struct Slope {
    double atOrigin = 0;
    double perColumn = 0;
    double perRow = 0;

    double at(double x, double y) const { return atOrigin + perColumn * x + perRow * y; }
};

double doubledArea(const Triangle &triangle)
{
    const QPointF first = triangle[1].position - triangle[0].position;
    const QPointF second = triangle[2].position - triangle[0].position;
    return first.x() * second.y() - second.x() * first.y();
}

template<typename Value>
Slope slopeOf(const Triangle &triangle, Value valueAt)
{
    const auto &[a, b, c] = triangle;
    const QPointF toB = b.position - a.position;
    const QPointF toC = c.position - a.position;
    const double riseToB = (valueAt(b) - valueAt(a)) / doubledArea(triangle);
    const double riseToC = (valueAt(c) - valueAt(a)) / doubledArea(triangle);
    Slope slope{0, riseToB * toC.y() - riseToC * toB.y(), riseToC * toB.x() - riseToB * toC.x()};
    slope.atOrigin = valueAt(a) - slope.at(a.position.x(), a.position.y());
    return slope;
}

double edgeAt(QPointF top, QPointF bottom, double y)
{
    return top.x() + (bottom.x() - top.x()) * (y - top.y()) / (bottom.y() - top.y());
}

/// The first of `count` pixels whose centre lies at or past `edge`.
int firstPixelFrom(double edge, int count)
{
    return static_cast<int>(std::clamp(std::ceil(edge - 0.5), 0.0, double(count)));
}

int wrappedTexel(double position, int count)
{
    constexpr double farthest = 1e9;
    const int index = static_cast<int>(std::floor(std::fmin(std::fmax(position, -farthest), farthest))) % count;
    return index < 0 ? index + count : index;
}

QRgb dimmed(QRgb colour, int light)
{
    return qRgb(qRed(colour) * light >> 8, qGreen(colour) * light >> 8, qBlue(colour) * light >> 8);
}

} // namespace

Rasterizer::Rasterizer(QImage &picture)
    : m_picture(picture)
    , m_nearness(size_t(picture.width()) * picture.height())
{
}

void Rasterizer::fill(Triangle triangle, const Paint &paint)
{
    if (std::abs(doubledArea(triangle)) < 1e-6)
        return;
    std::ranges::sort(triangle, {}, [](const Vertex &vertex) { return vertex.position.y(); });
    const Slope nearness = slopeOf(triangle, [](const Vertex &vertex) { return 1 / vertex.distance; });
    const Slope across = slopeOf(triangle, [](const Vertex &vertex) { return vertex.texel.x() / vertex.distance; });
    const Slope down = slopeOf(triangle, [](const Vertex &vertex) { return vertex.texel.y() / vertex.distance; });

    const auto *texels = paint.texture ? reinterpret_cast<const QRgb *>(paint.texture->constBits()) : nullptr;
    const int textureWidth = texels ? paint.texture->width() : 0;
    const int textureHeight = texels ? paint.texture->height() : 0;
    const auto light = static_cast<int>(paint.light * 256);
    const int width = m_picture.width();
    const QPointF top = triangle[0].position;
    const QPointF middle = triangle[1].position;
    const QPointF bottom = triangle[2].position;
    const int endRow = firstPixelFrom(bottom.y(), m_picture.height());
    for (int row = firstPixelFrom(top.y(), m_picture.height()); row < endRow; ++row) {
        const double y = row + 0.5;
        const double longEdge = edgeAt(top, bottom, y);
        const double shortEdge = y < middle.y() ? edgeAt(top, middle, y) : edgeAt(middle, bottom, y);
        const int first = firstPixelFrom(std::min(longEdge, shortEdge), width);
        const int end = firstPixelFrom(std::max(longEdge, shortEdge), width);
        m_effort += end - first + 1;

        auto *pixels = reinterpret_cast<QRgb *>(m_picture.scanLine(row));
        float *nearest = &m_nearness[size_t(row) * width];
        for (int column = first; column < end; ++column) {
            const double x = column + 0.5;
            const double here = nearness.at(x, y);
            // The margin lets the later of two faces in one plane win everywhere, as a door drawn on a wall should.
            if (here < nearest[column] * 0.99999)
                continue;
            nearest[column] = float(here);
            const QRgb colour = texels ? texels[wrappedTexel(down.at(x, y) / here, textureHeight) * textureWidth
                                                + wrappedTexel(across.at(x, y) / here, textureWidth)]
                                       : paint.colour;
            pixels[column] = dimmed(colour, light);
        }
    }
}

} // namespace coffer
