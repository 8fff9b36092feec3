#include "widgets/previews/image/imagecanvas.h"

#include "widgets/previews/controls.h"
#include "widgets/previews/image/checkerboard.h"

#include <QMouseEvent>
#include <QPainter>
#include <QScrollBar>
#include <QtMath>

namespace coffer {

namespace {

constexpr double smallestZoom = 1.0 / 128;
constexpr double largestZoom = 64;
/// Fitting enlarges a small picture, but not until it is a few blocks of colour.
constexpr double largestFittingZoom = 16;
constexpr int fittingMargin = 8;

} // namespace

ImageCanvas::ImageCanvas(QWidget *parent)
    : QAbstractScrollArea(parent)
{
    setAccessibleName(tr("Image"));
    setFrameShape(QFrame::NoFrame);
    setLayoutDirection(Qt::LeftToRight);
    viewport()->setMouseTracking(true);
    horizontalScrollBar()->setSingleStep(32);
    verticalScrollBar()->setSingleStep(32);
}

void ImageCanvas::setImage(const DisplayImage &image)
{
    m_image = image;
    m_message.clear();
    updateGeometryOfImage();
}

void ImageCanvas::setMessage(const QString &message)
{
    setImage({});
    m_message = message;
}

void ImageCanvas::setZoom(double zoom)
{
    zoomAbout(zoom, QRectF(viewport()->rect()).center());
}

void ImageCanvas::zoomIn()
{
    setZoom(std::exp2(std::floor(std::log2(m_zoom) + 0.01) + 1));
}

void ImageCanvas::zoomOut()
{
    setZoom(std::exp2(std::ceil(std::log2(m_zoom) - 0.01) - 1));
}

void ImageCanvas::fit()
{
    m_isFitting = true;
    updateGeometryOfImage();
}

QRectF ImageCanvas::imageRect() const
{
    const QSizeF size = QSizeF(m_image.size()) * m_zoom;
    const QSizeF spare = (QSizeF(viewport()->size()) - size).expandedTo({0, 0});
    return {QPointF(qFloor(spare.width() / 2) - horizontalScrollBar()->value(),
                    qFloor(spare.height() / 2) - verticalScrollBar()->value()),
            size};
}

bool ImageCanvas::viewportEvent(QEvent *event)
{
    if (event->type() == QEvent::Leave)
        Q_EMIT pixelHovered({-1, -1});
    return QAbstractScrollArea::viewportEvent(event);
}

void ImageCanvas::paintEvent(QPaintEvent *event)
{
    QPainter painter(viewport());
    if (m_image.isNull()) {
        painter.setPen(fadedInk(palette()));
        painter.drawText(viewport()->rect(), Qt::AlignCenter | Qt::TextWordWrap, m_message);
        return;
    }

    const QRectF whole = imageRect();
    const QRectF visible = whole & QRectF(event->rect());
    painter.setBrushOrigin(whole.topLeft());
    painter.fillRect(visible, checkerboard(palette()));

    // Only the pixels in sight are drawn: at a high zoom the whole lies beyond QPainter's coordinates.
    const double scale = m_zoom * devicePixelRatio();
    const QImage &image = m_image.forScale(scale);
    QTransform toViewport = QTransform::fromTranslate(whole.left(), whole.top());
    toViewport.scale(whole.width() / image.width(), whole.height() / image.height());
    const QRect pixels = toViewport.inverted().mapRect(visible).toAlignedRect() & image.rect();
    painter.setRenderHint(QPainter::SmoothPixmapTransform, scale < 2 && scale != 1);
    painter.drawImage(toViewport.mapRect(QRectF(pixels)), image, pixels);
}

void ImageCanvas::resizeEvent(QResizeEvent *)
{
    updateGeometryOfImage();
}

void ImageCanvas::wheelEvent(QWheelEvent *event)
{
    constexpr double notchesPerDoubling = 3;
    const double notches = event->angleDelta().y() / double(QWheelEvent::DefaultDeltasPerStep);
    if (notches != 0)
        zoomAbout(m_zoom * std::exp2(notches / notchesPerDoubling), event->position());
    else
        QAbstractScrollArea::wheelEvent(event);
}

void ImageCanvas::mousePressEvent(QMouseEvent *event)
{
    m_grabbedPoint = event->pos() + QPoint(horizontalScrollBar()->value(), verticalScrollBar()->value());
}

void ImageCanvas::mouseMoveEvent(QMouseEvent *event)
{
    if (event->buttons() & (Qt::LeftButton | Qt::MiddleButton)) {
        horizontalScrollBar()->setValue(m_grabbedPoint.x() - event->pos().x());
        verticalScrollBar()->setValue(m_grabbedPoint.y() - event->pos().y());
    }
    const QPointF pixel = (event->position() - imageRect().topLeft()) / m_zoom;
    Q_EMIT pixelHovered({qFloor(pixel.x()), qFloor(pixel.y())});
}

void ImageCanvas::mouseDoubleClickEvent(QMouseEvent *event)
{
    if (m_isFitting)
        zoomAbout(1, event->position());
    else
        fit();
    mousePressEvent(event);
}

void ImageCanvas::zoomAbout(double zoom, QPointF fixedPoint)
{
    const QPointF pixel = (fixedPoint - imageRect().topLeft()) / m_zoom;
    m_isFitting = false;
    m_zoom = std::clamp(zoom, smallestZoom, largestZoom);
    updateGeometryOfImage();
    const QPoint scroll = (pixel * m_zoom - fixedPoint).toPoint();
    horizontalScrollBar()->setValue(scroll.x());
    verticalScrollBar()->setValue(scroll.y());
}

double ImageCanvas::fittingZoom() const
{
    const QSizeF room = maximumViewportSize() - 2 * QSize(fittingMargin, fittingMargin);
    const double exact = std::min(room.width() / m_image.size().width(), room.height() / m_image.size().height());
    // A whole factor keeps every pixel the same size.
    return std::clamp(exact >= 1 ? std::floor(exact) : exact, smallestZoom, largestFittingZoom);
}

void ImageCanvas::updateGeometryOfImage()
{
    if (m_isFitting && !m_image.isNull())
        m_zoom = fittingZoom();
    const QSize excess = (m_image.size() * m_zoom - viewport()->size()).expandedTo({0, 0});
    horizontalScrollBar()->setRange(0, excess.width());
    horizontalScrollBar()->setPageStep(viewport()->width());
    verticalScrollBar()->setRange(0, excess.height());
    verticalScrollBar()->setPageStep(viewport()->height());
    viewport()->setCursor(excess.isNull() ? Qt::ArrowCursor : Qt::OpenHandCursor);
    viewport()->update();
    Q_EMIT zoomChanged();
}

} // namespace coffer
