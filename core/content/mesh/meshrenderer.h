#pragma once

#include "core/base/jobcontext.h"
#include "core/content/mesh/camera.h"

namespace coffer {

enum class MeshStyle { Textured, Shaded, Wireframe };

struct RenderOptions {
    QSize size;
    Camera camera{};
    MeshStyle style = MeshStyle::Textured;
    bool hidesBackFaces = false; ///< Opens the near walls of a room.
    QColor lineColour = Qt::black;
    double lineWidth = 1;
};

/// Draws on a transparent background, with no graphics card. Refuses a mesh whose faces cover the picture hundreds of
/// times over.
Result<QImage> renderMesh(const Mesh &mesh, const RenderOptions &options, const JobContext &context);

} // namespace coffer
