#pragma once

#include "core/content/daggerfall/region.h"
#include "widgets/previews/dragcanvas.h"

namespace coffer {

/// Locations as dots in their types' colours on Daggerfall's world map. They are told by their index in the list.
class WorldMap : public DragCanvas
{
    Q_OBJECT

public:
    explicit WorldMap(QWidget *parent = nullptr);

    /// Null shows nothing.
    void setLocations(std::shared_ptr<const daggerfall::Locations> locations);
    void setShown(std::vector<int> locations);
    /// Rings and names it, and scrolls there if need be.
    void setCurrent(std::optional<int> location);
    std::optional<int> current() const { return m_current; }

    /// Fits the locations into the view.
    void resetView() override;
    void showWholeWorld();

    /// The middle of a pixel of the map, in the widget.
    QPointF positionOf(QPoint mapPixel) const;

Q_SIGNALS:
    void locationClicked(int location);

protected:
    void dragBy(QPointF pixels, bool isAlternative) override;
    void zoomBy(double factor, QPointF anchor) override;
    void clickAt(QPointF position) override;

    bool event(QEvent *event) override;
    void paintEvent(QPaintEvent *event) override;

private:
    void look(QRectF view);
    double scale() const;
    QTransform mapToWidget() const;
    std::optional<int> locationNear(QPointF position) const;
    void paintGrid(QPainter &painter) const;
    void paintDots(QPainter &painter) const;
    void paintCurrent(QPainter &painter) const;

    std::shared_ptr<const daggerfall::Locations> m_locations;
    std::vector<int> m_shown;
    std::optional<int> m_current;
    QRectF m_view; ///< The part of the map that fills the widget, as far as their shapes allow.
};

} // namespace coffer
