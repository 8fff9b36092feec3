#include "widgets/previews/dragcanvas.h"

#include "core/base/tr.h"
#include "widgets/previews/controls.h"

#include <QAction>
#include <QKeyEvent>
#include <QPainter>
#include <QToolButton>

#include <cmath>

namespace coffer {

namespace {

constexpr double zoomPerStep = 1.25;

QPointF directionOfKey(int key)
{
    switch (key) {
    case Qt::Key_Left:
        return {1, 0};
    case Qt::Key_Right:
        return {-1, 0};
    case Qt::Key_Up:
        return {0, 1};
    case Qt::Key_Down:
        return {0, -1};
    default:
        return {};
    }
}

} // namespace

DragCanvas::DragCanvas(QWidget *parent)
    : QWidget(parent)
{
    setFocusPolicy(Qt::StrongFocus);
    setCursor(Qt::OpenHandCursor);
    setContextMenuPolicy(Qt::PreventContextMenu);
    setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Expanding);
}

QList<QWidget *> DragCanvas::makeZoomButtons(QWidget *owner, const QString &resetText)
{
    QAction *out = addViewAction(owner, u"zoom-out"_s, tr("Zoom Out"), {Qt::Key_Minus});
    QAction *in = addViewAction(owner, u"zoom-in"_s, tr("Zoom In"), {Qt::Key_Plus, Qt::Key_Equal});
    QAction *reset = addViewAction(owner, u"zoom-fit"_s, resetText, {Qt::Key_0});
    connect(out, &QAction::triggered, this, [this] { zoomBy(1 / zoomPerStep, QRectF(rect()).center()); });
    connect(in, &QAction::triggered, this, [this] { zoomBy(zoomPerStep, QRectF(rect()).center()); });
    connect(reset, &QAction::triggered, this, &DragCanvas::resetView);
    return {makeButton(out), makeButton(in), makeButton(reset)};
}

void DragCanvas::paintFocus(QPainter &painter) const
{
    if (!hasFocus())
        return;
    painter.setPen(QPen(palette().highlight(), 2));
    painter.setBrush(Qt::NoBrush);
    painter.drawRect(rect());
}

void DragCanvas::keyPressEvent(QKeyEvent *event)
{
    constexpr double pixelsPerKey = 30;
    if (const QPointF direction = directionOfKey(event->key()); !direction.isNull())
        dragBy(direction * pixelsPerKey, event->modifiers().testFlag(Qt::ShiftModifier));
    else
        QWidget::keyPressEvent(event);
}

void DragCanvas::mousePressEvent(QMouseEvent *event)
{
    m_lastPosition = event->position();
    m_isDragging = false;
}

void DragCanvas::mouseMoveEvent(QMouseEvent *event)
{
    const QPointF moved = event->position() - m_lastPosition;
    if (event->buttons() == Qt::NoButton || (!m_isDragging && moved.manhattanLength() < 4))
        return;
    m_isDragging = true;
    m_lastPosition = event->position();
    dragBy(moved, event->buttons() != Qt::LeftButton || event->modifiers().testFlag(Qt::ShiftModifier));
}

void DragCanvas::mouseReleaseEvent(QMouseEvent *event)
{
    if (!m_isDragging && event->button() == Qt::LeftButton)
        clickAt(event->position());
}

void DragCanvas::wheelEvent(QWheelEvent *event)
{
    zoomBy(std::pow(zoomPerStep, event->angleDelta().y() / double(QWheelEvent::DefaultDeltasPerStep)),
           event->position());
}

} // namespace coffer
