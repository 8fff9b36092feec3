#include "core/content/mesh/meshrenderer.h"

#include "core/base/tr.h"
#include "core/content/image/imagefile.h"
#include "core/content/mesh/rasterizer.h"

#include <QPainter>
#include <QSet>

namespace coffer {

namespace {

class MeshDrawing
{
public:
    MeshDrawing(const Mesh &mesh, const RenderOptions &options, const JobContext &context)
        : m_mesh(mesh)
        , m_options(options)
        , m_context(context)
        , m_projection(options.camera, mesh.bounds(), options.size)
    {
        m_viewed.reserve(mesh.points.size());
        for (const QVector3D &point : mesh.points)
            m_viewed.push_back(m_projection.toView(point));
    }

    Result<void> drawFaces(QImage &picture) const
    {
        Rasterizer rasterizer(picture);
        for (const Mesh::Face &face : m_mesh.faces) {
            if (isHidden(face))
                continue;
            const Material &material = m_mesh.materials[face.material];
            const bool isTextured = m_options.style == MeshStyle::Textured && !material.texture.isNull();
            const Rasterizer::Paint paint{material.colour, isTextured ? &material.texture : nullptr, lightOn(face)};
            for (size_t index = 2; index < face.corners.size(); ++index) {
                rasterizer.fill(
                    {vertexOf(face.corners[0]), vertexOf(face.corners[index - 1]), vertexOf(face.corners[index])},
                    paint);
                COFFER_TRY(checkEffort(rasterizer.effort()));
            }
        }
        return {};
    }

    Result<void> drawEdges(QImage &picture) const
    {
        QPainter painter(&picture);
        painter.setRenderHint(QPainter::Antialiasing);
        painter.setPen(QPen(m_options.lineColour, m_options.lineWidth));
        QSet<std::pair<quint32, quint32>> drawn;
        for (const Mesh::Face &face : m_mesh.faces) {
            if (isHidden(face))
                continue;
            quint32 previous = face.corners.back().point;
            for (const Mesh::Corner &corner : face.corners) {
                const std::pair edge{std::min(previous, corner.point), std::max(previous, corner.point)};
                previous = corner.point;
                if (drawn.contains(edge))
                    continue;
                drawn << edge;
                painter.drawLine(m_projection.toPicture(m_viewed[edge.first]),
                                 m_projection.toPicture(m_viewed[edge.second]));
                COFFER_TRY(checkEffort(drawn.size() * 4 * (picture.width() + picture.height())));
            }
        }
        return {};
    }

private:
    Result<void> checkEffort(qint64 pixels) const
    {
        constexpr qint64 mostLayers = 256;
        constexpr qint64 smallestBudget = 1 << 27;
        if (pixels > std::max(smallestBudget, mostLayers * m_options.size.width() * m_options.size.height()))
            return Error{ErrorCode::LimitExceeded, Tr::tr("too many of its faces overlap for it to be drawn")};
        return m_context.checkCancelled();
    }

    bool facesAway(const Mesh::Face &face) const
    {
        return QVector3D::dotProduct(m_projection.turned(face.normal), m_viewed[face.corners[0].point]) > 0;
    }

    bool isHidden(const Mesh::Face &face) const { return m_options.hidesBackFaces && facesAway(face); }

    /// From a lamp above the viewer's left shoulder, on whichever side of the face shows.
    double lightOn(const Mesh::Face &face) const
    {
        constexpr double ambient = 0.45;
        const QVector3D normal = m_projection.turned(facesAway(face) ? -face.normal : face.normal);
        const float lit = QVector3D::dotProduct(normal, QVector3D(-0.4F, 0.5F, 0.8F).normalized());
        return ambient + (1 - ambient) * std::clamp(lit, 0.0F, 1.0F);
    }

    Rasterizer::Vertex vertexOf(const Mesh::Corner &corner) const
    {
        const QVector3D viewed = m_viewed[corner.point];
        return {m_projection.toPicture(viewed), std::max(-viewed.z(), 1.0F), corner.texel};
    }

    const Mesh &m_mesh;
    const RenderOptions &m_options;
    const JobContext &m_context;
    Projection m_projection;
    std::vector<QVector3D> m_viewed;
};

} // namespace

Result<QImage> renderMesh(const Mesh &mesh, const RenderOptions &options, const JobContext &context)
{
    COFFER_TRY(checkImageSize(options.size.width(), options.size.height()));
    COFFER_LET(picture, allocateImage(options.size, true));
    picture.reinterpretAsFormat(QImage::Format_ARGB32_Premultiplied);
    picture.fill(Qt::transparent);
    const MeshDrawing drawing(mesh, options, context);
    COFFER_TRY(options.style == MeshStyle::Wireframe ? drawing.drawEdges(picture) : drawing.drawFaces(picture));
    return picture;
}

} // namespace coffer
