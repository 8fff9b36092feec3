#pragma once

#include <QImage>
#include <QVector3D>

#include <vector>

namespace coffer {

struct Material {
    /// What stands in for the size of a texture that is not at hand.
    static constexpr QSize usualTextureSize{64, 64};

    QString name; ///< Letters, digits and "_" only, so that it also names a file.
    QRgb colour = 0;
    QImage texture{}; ///< Null, or Format_RGB32.
    quint32 id = 0; ///< What the mesh's file calls it.
};

/// Flat polygons in a right-handed space whose Y points up.
struct Mesh {
    struct Corner {
        quint32 point = 0;
        QPointF texel{}; ///< From the texture's top left; it repeats without end.
    };

    struct Face {
        std::vector<Corner> corners{}; ///< At least three; drawn as a fan from the first.
        QVector3D normal{}; ///< Of length 1.
        size_t material = 0;
    };

    struct Bounds {
        QVector3D low;
        QVector3D high;

        QVector3D size() const { return high - low; }
        QVector3D centre() const { return (low + high) / 2; }
    };

    QString formatName;
    std::vector<QVector3D> points{};
    std::vector<Face> faces{};
    std::vector<Material> materials{};
    QStringList warnings{}; ///< Causes, as in an Error: why textures are missing.

    Bounds bounds() const;
    bool hasTextures() const;
    /// Points to the side from which the corners run anticlockwise. Null for a face with no area.
    QVector3D windingNormal(const Face &face) const;
};

} // namespace coffer
