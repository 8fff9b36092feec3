#pragma once

#include <QWidget>

namespace coffer {

/// A surface that is moved by dragging or with the arrow keys, and zoomed with the wheel or with + and -.
class DragCanvas : public QWidget
{
    Q_OBJECT

public:
    explicit DragCanvas(QWidget *parent = nullptr);

    /// Buttons to zoom out, zoom in and start over. Their keys work while the focus is within `owner`.
    QList<QWidget *> makeZoomButtons(QWidget *owner, const QString &resetText);

    virtual void resetView() = 0;

    QSize minimumSizeHint() const override { return {120, 90}; }

protected:
    /// `isAlternative` is true for a drag with Shift or with another button than the left.
    virtual void dragBy(QPointF pixels, bool isAlternative) = 0;
    virtual void zoomBy(double factor, QPointF anchor) = 0;
    virtual void clickAt(QPointF) {}

    void paintFocus(QPainter &painter) const;

    void keyPressEvent(QKeyEvent *event) override;
    void mousePressEvent(QMouseEvent *event) override;
    void mouseMoveEvent(QMouseEvent *event) override;
    void mouseReleaseEvent(QMouseEvent *event) override;
    void wheelEvent(QWheelEvent *event) override;

private:
    QPointF m_lastPosition;
    bool m_isDragging = false;
};

} // namespace coffer
