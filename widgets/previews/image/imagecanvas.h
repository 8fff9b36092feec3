#pragma once

#include "core/content/image/displayimage.h"

#include <QAbstractScrollArea>

namespace coffer {

/// A picture on a checkerboard. The wheel zooms about the pointer, and dragging pans.
class ImageCanvas : public QAbstractScrollArea
{
    Q_OBJECT

public:
    explicit ImageCanvas(QWidget *parent = nullptr);

    /// Keeps the zoom and the place, so that channels and faces can be compared.
    void setImage(const DisplayImage &image);
    /// Shows a sentence in place of the picture.
    void setMessage(const QString &message);

    /// 1 is actual size.
    double zoom() const { return m_zoom; }
    void setZoom(double zoom);
    void zoomIn();
    void zoomOut();

    /// While fitting, the zoom follows the sizes of the picture and the view.
    bool isFitting() const { return m_isFitting; }
    void fit();

    /// Where the picture lies in the viewport.
    QRectF imageRect() const;

Q_SIGNALS:
    void zoomChanged();
    /// The picture's pixel under the pointer, or one outside it.
    void pixelHovered(QPoint pixel);

protected:
    bool viewportEvent(QEvent *event) override;
    void paintEvent(QPaintEvent *event) override;
    void resizeEvent(QResizeEvent *event) override;
    void wheelEvent(QWheelEvent *event) override;
    void mousePressEvent(QMouseEvent *event) override;
    void mouseMoveEvent(QMouseEvent *event) override;
    void mouseDoubleClickEvent(QMouseEvent *event) override;

private:
    void zoomAbout(double zoom, QPointF fixedPoint);
    double fittingZoom() const;
    void updateGeometryOfImage();

    DisplayImage m_image;
    QString m_message;
    double m_zoom = 1;
    bool m_isFitting = true;
    QPoint m_grabbedPoint; ///< In the scrolled content.
};

} // namespace coffer
