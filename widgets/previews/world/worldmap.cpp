#include "widgets/previews/world/worldmap.h"

#include "core/base/tr.h"
#include "core/base/wording.h"
#include "core/content/daggerfall/names.h"
#include "widgets/common/plaintext.h"

#include <QHelpEvent>
#include <QPainter>
#include <QToolTip>

namespace coffer {

using namespace daggerfall;

namespace {

constexpr QRectF wholeWorld({}, QSizeF(worldMapSize));

// Fixed, since the types' colours run from black to pale pink and must show under any palette.
constexpr QRgb landColour = 0x4B5763;
constexpr QRgb beyondColour = 0x353D46;
constexpr QRgb gridColour = 0x5C6976;
constexpr QRgb gridTextColour = 0xC9D1D9;

} // namespace

WorldMap::WorldMap(QWidget *parent)
    : DragCanvas(parent)
    , m_view(wholeWorld)
{
    setAccessibleName(tr("World map"));
    setAccessibleDescription(tr("The table lists the same locations"));
}

void WorldMap::setLocations(std::shared_ptr<const Locations> locations)
{
    m_locations = std::move(locations);
    m_shown.clear();
    m_current.reset();
    resetView();
}

void WorldMap::setShown(std::vector<int> locations)
{
    m_shown = std::move(locations);
    std::erase_if(m_shown, [this](int location) { return !m_locations->all[location].mark; });
    std::ranges::sort(m_shown);
    update();
}

void WorldMap::setCurrent(std::optional<int> location)
{
    m_current = location && m_locations->all[*location].mark ? location : std::nullopt;
    if (m_current) {
        const QPoint pixel = m_locations->all[*m_current].mark->pixel;
        if (!QRectF(rect()).contains(positionOf(pixel)))
            look(m_view.translated(pixel - m_view.center()));
    }
    update();
}

void WorldMap::resetView()
{
    QRectF bounds;
    for (const Location &location : m_locations ? std::span(m_locations->all) : std::span<const Location>()) {
        if (location.mark)
            bounds |= QRectF(location.mark->pixel, QSizeF(1, 1));
    }
    const double margin = 4 + bounds.height() / 12;
    look(bounds.isNull() ? wholeWorld : bounds.adjusted(-margin, -margin, margin, margin));
}

void WorldMap::showWholeWorld()
{
    look(wholeWorld);
}

QPointF WorldMap::positionOf(QPoint mapPixel) const
{
    return mapToWidget().map(mapPixel + QPointF(0.5, 0.5));
}

void WorldMap::dragBy(QPointF pixels, bool)
{
    look(m_view.translated(-pixels / scale()));
}

void WorldMap::zoomBy(double factor, QPointF anchor)
{
    constexpr double closestScale = 48;
    const double farthestScale = std::min(width() / wholeWorld.width(), height() / wholeWorld.height()) / 2;
    const double growth = scale() / std::max(std::min(scale() * factor, closestScale), farthestScale);
    const QPointF fixed = mapToWidget().inverted().map(anchor);
    look({fixed + (m_view.topLeft() - fixed) * growth, m_view.size() * growth});
}

void WorldMap::clickAt(QPointF position)
{
    if (const std::optional<int> location = locationNear(position))
        Q_EMIT locationClicked(*location);
}

bool WorldMap::event(QEvent *event)
{
    if (event->type() != QEvent::ToolTip)
        return DragCanvas::event(event);
    const auto *help = static_cast<QHelpEvent *>(event);
    QString text;
    if (const std::optional<int> index = locationNear(help->pos())) {
        const Location &location = m_locations->all[*index];
        text = plainToolTip(
            tr("%1 (%2, %3)")
                .arg(printable(location.name), locationTypeName(location.mark->type), regionName(location.region)));
    }
    QToolTip::showText(help->globalPos(), text, this);
    return true;
}

void WorldMap::paintEvent(QPaintEvent *)
{
    QPainter painter(this);
    painter.fillRect(rect(), QColor(beyondColour));
    painter.fillRect(mapToWidget().mapRect(wholeWorld), QColor(landColour));
    paintGrid(painter);
    paintDots(painter);
    if (m_current)
        paintCurrent(painter);
    paintFocus(painter);
}

void WorldMap::look(QRectF view)
{
    view.moveCenter({std::clamp(view.center().x(), 0.0, wholeWorld.width()),
                     std::clamp(view.center().y(), 0.0, wholeWorld.height())});
    m_view = view;
    update();
}

double WorldMap::scale() const
{
    return std::min(std::max(width(), 1) / m_view.width(), std::max(height(), 1) / m_view.height());
}

QTransform WorldMap::mapToWidget() const
{
    return QTransform::fromTranslate(width() / 2.0, height() / 2.0)
        .scale(scale(), scale())
        .translate(-m_view.center().x(), -m_view.center().y());
}

std::optional<int> WorldMap::locationNear(QPointF position) const
{
    const QPointF target = mapToWidget().inverted().map(position) - QPointF(0.5, 0.5);
    double reach = std::max(8 / scale(), 0.75);
    std::optional<int> nearest;
    for (const int location : m_shown) {
        if (const double distance = QLineF(m_locations->all[location].mark->pixel, target).length();
            distance <= reach) {
            reach = distance;
            nearest = location;
        }
    }
    return nearest;
}

void WorldMap::paintGrid(QPainter &painter) const
{
    constexpr std::array steps{5, 10, 25, 50, 100, 250};
    const int step = *std::find_if(steps.begin(), steps.end() - 1, [this](int each) { return each * scale() >= 56; });
    const QTransform transform = mapToWidget();
    const QRectF world = transform.mapRect(wholeWorld) & rect();
    const auto drawLine = [&](QPointF from, QPointF to, int number) {
        if (!world.contains(from))
            return;
        painter.setPen(QColor(gridColour));
        painter.drawLine(from, to);
        painter.setPen(QColor(gridTextColour));
        painter.drawText(from + QPointF(3, fontMetrics().ascent() + 1), QString::number(number));
    };
    for (int x = step; x < worldMapSize.width(); x += step) {
        const double position = transform.map(QPointF(x, 0)).x();
        drawLine({position, world.top()}, {position, world.bottom()}, x);
    }
    for (int y = step; y < worldMapSize.height(); y += step) {
        const double position = transform.map(QPointF(0, y)).y();
        drawLine({world.left(), position}, {world.right(), position}, y);
    }
}

void WorldMap::paintDots(QPainter &painter) const
{
    // A few locations may be large and so easy to hit; thousands would merge.
    const double side = std::clamp(scale(), m_shown.size() > 2000 ? 2.0 : 4.0, 14.0);
    const QTransform transform = mapToWidget();
    for (const int location : m_shown) {
        const MapMark &mark = *m_locations->all[location].mark;
        const QPointF centre = transform.map(mark.pixel + QPointF(0.5, 0.5));
        painter.fillRect(QRectF(centre - QPointF(side, side) / 2, QSizeF(side, side)),
                         QColor(locationTypeColour(mark.type)));
    }
}

void WorldMap::paintCurrent(QPainter &painter) const
{
    constexpr double radius = 11;
    const Location &location = m_locations->all[*m_current];
    const QPointF centre = positionOf(location.mark->pixel);
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(QPen(Qt::white, 2));
    painter.drawEllipse(centre, radius, radius);
    if (location.name.isEmpty())
        return;

    const QString name = printable(location.name);
    QRectF label(0, 0, fontMetrics().horizontalAdvance(name) + 10, fontMetrics().height() + 4);
    const double offset = radius + 4 + label.width() / 2;
    label.moveCenter(centre + QPointF(centre.x() > width() / 2.0 ? -offset : offset, 0));
    painter.fillRect(label, QColor(0, 0, 0, 190));
    painter.drawText(label, Qt::AlignCenter, name);
}

} // namespace coffer
