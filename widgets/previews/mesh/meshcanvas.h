#pragma once

#include "core/content/mesh/meshrenderer.h"
#include "widgets/common/backgroundtask.h"
#include "widgets/previews/dragcanvas.h"

namespace coffer {

/// A mesh that dragging orbits. Frames are drawn off the GUI thread; moves made meanwhile go into the next one.
class MeshCanvas : public DragCanvas
{
    Q_OBJECT

public:
    explicit MeshCanvas(QWidget *parent = nullptr);

    /// Keeps the angle, so that meshes can be compared. Null shows nothing.
    void setMesh(std::shared_ptr<const Mesh> mesh);
    void setMeshStyle(MeshStyle style);
    void setHidesBackFaces(bool hides);
    void resetView() override;

    const Camera &camera() const { return m_options.camera; }
    bool isDrawing() const { return m_drawing.isRunning(); }

protected:
    void dragBy(QPointF pixels, bool isAlternative) override;
    void zoomBy(double factor, QPointF anchor) override;

    bool event(QEvent *event) override;
    void paintEvent(QPaintEvent *event) override;

private:
    void redraw();
    double shorterSide() const { return std::max(1, std::min(width(), height())); }

    std::shared_ptr<const Mesh> m_mesh;
    RenderOptions m_options;
    Result<QImage> m_frame = QImage();
    bool m_isOutdated = false;
    BackgroundTask m_drawing;
};

} // namespace coffer
