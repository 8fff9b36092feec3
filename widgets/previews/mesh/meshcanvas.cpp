#include "widgets/previews/mesh/meshcanvas.h"

#include "widgets/common/plaintext.h"
#include "widgets/previews/controls.h"

#include <QEvent>
#include <QPainter>

namespace coffer {

MeshCanvas::MeshCanvas(QWidget *parent)
    : DragCanvas(parent)
{
    setAccessibleName(tr("Mesh"));
    setAccessibleDescription(tr("Drag or press the arrow keys to orbit; with Shift, to pan"));
    connect(&m_drawing, &BackgroundTask::finished, this, [this] {
        if (m_isOutdated)
            redraw();
    });
}

void MeshCanvas::setMesh(std::shared_ptr<const Mesh> mesh)
{
    m_drawing.abandon();
    m_mesh = std::move(mesh);
    m_options.camera = {.yaw = camera().yaw, .pitch = camera().pitch};
    if (!m_mesh)
        m_frame = QImage();
    redraw();
}

void MeshCanvas::setMeshStyle(MeshStyle style)
{
    m_options.style = style;
    redraw();
}

void MeshCanvas::setHidesBackFaces(bool hides)
{
    m_options.hidesBackFaces = hides;
    redraw();
}

void MeshCanvas::resetView()
{
    m_options.camera = {};
    redraw();
}

void MeshCanvas::dragBy(QPointF pixels, bool isAlternative)
{
    constexpr double degreesPerPixel = 0.5;
    if (isAlternative)
        m_options.camera.pan += pixels / shorterSide();
    else
        m_options.camera.orbit(pixels * degreesPerPixel);
    redraw();
}

void MeshCanvas::zoomBy(double factor, QPointF anchor)
{
    m_options.camera.zoomBy(factor, (anchor - QRectF(rect()).center()) / shorterSide());
    redraw();
}

bool MeshCanvas::event(QEvent *event)
{
    if (event->type() == QEvent::Resize || event->type() == QEvent::PaletteChange)
        redraw();
    return DragCanvas::event(event);
}

void MeshCanvas::paintEvent(QPaintEvent *)
{
    QPainter painter(this);
    QLinearGradient backdrop(0, 0, 0, height());
    backdrop.setStops({{0, fadedInk(palette(), 0.03F)}, {1, fadedInk(palette(), 0.16F)}});
    painter.fillRect(rect(), backdrop);
    if (m_frame) {
        QRectF target({}, QSizeF(m_frame->size()).scaled(size(), Qt::KeepAspectRatio));
        target.moveCenter(QRectF(rect()).center());
        painter.setRenderHint(QPainter::SmoothPixmapTransform);
        painter.drawImage(target, *m_frame);
    } else {
        painter.drawText(rect(), Qt::AlignCenter | Qt::TextWordWrap, asSentence(m_frame.error().cause));
    }
    paintFocus(painter);
}

void MeshCanvas::redraw()
{
    m_isOutdated = m_drawing.isRunning();
    if (m_isOutdated || !m_mesh || size().isEmpty())
        return;
    // Twice the pixels each way smooth the edges, where that is still quick.
    const double density = std::max(devicePixelRatioF(), width() * height() < 700'000 ? 2.0 : 1.0);
    m_options.size = size() * density;
    m_options.lineColour = palette().color(QPalette::Text);
    m_options.lineWidth = density;
    m_drawing.start(
        [mesh = m_mesh, options = m_options](JobContext &context) { return renderMesh(*mesh, options, context); },
        [this](Result<QImage> frame) {
            m_frame = std::move(frame);
            update();
        });
}

} // namespace coffer
