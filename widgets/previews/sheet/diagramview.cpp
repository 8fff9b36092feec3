#include "widgets/previews/sheet/diagramview.h"

#include "core/base/tr.h"
#include "widgets/common/plaintext.h"

#include <QHelpEvent>
#include <QPainter>
#include <QToolTip>

namespace coffer {

namespace {

constexpr int legendGap = 6;
constexpr int legendSwatch = 10;

} // namespace

DiagramView::DiagramView(Diagram diagram, QWidget *parent)
    : QWidget(parent)
    , m_diagram(std::move(diagram))
{
    QStringList labels;
    for (const Diagram::Meaning &meaning : m_diagram.legend)
        labels << meaning.label;
    setAccessibleName(m_diagram.title);
    setAccessibleDescription(labels.join(u", "));
}

QSize DiagramView::sizeHint() const
{
    constexpr int side = 192;
    return {side + legendWidth(), lineHeight() + side};
}

QSize DiagramView::minimumSizeHint() const
{
    return {64 + legendWidth(), lineHeight() * int(std::max<size_t>(m_diagram.legend.size(), 3) + 1)};
}

bool DiagramView::event(QEvent *event)
{
    if (event->type() != QEvent::ToolTip)
        return QWidget::event(event);
    const auto *help = static_cast<QHelpEvent *>(event);
    const QString meaning = meaningAt(help->pos());
    QToolTip::showText(help->globalPos(), meaning.isEmpty() ? meaning : plainToolTip(meaning), this);
    return true;
}

void DiagramView::paintEvent(QPaintEvent *)
{
    QPainter painter(this);
    const QRect picture = pictureRect();
    painter.drawText(QRect(0, 0, width(), lineHeight()), Qt::AlignVCenter, m_diagram.title);
    painter.drawImage(picture, m_diagram.picture);

    QRect line(picture.right() + 1 + legendGap, picture.top(), width(), lineHeight());
    for (const Diagram::Meaning &meaning : m_diagram.legend) {
        painter.fillRect(line.left(), line.center().y() - legendSwatch / 2 + 1, legendSwatch, legendSwatch,
                         meaning.colour);
        painter.drawText(line.translated(legendSwatch + legendGap, 0), Qt::AlignVCenter, meaning.label);
        line.translate(0, lineHeight());
    }
}

int DiagramView::lineHeight() const
{
    return fontMetrics().height() + 4;
}

int DiagramView::legendWidth() const
{
    int widest = 0;
    for (const Diagram::Meaning &meaning : m_diagram.legend)
        widest = std::max(widest, fontMetrics().horizontalAdvance(meaning.label));
    return widest + legendSwatch + 3 * legendGap;
}

QRect DiagramView::pictureRect() const
{
    const QSize room(width() - legendWidth(), height() - lineHeight());
    return {QPoint(0, lineHeight()), m_diagram.picture.size().scaled(room, Qt::KeepAspectRatio)};
}

QString DiagramView::meaningAt(QPoint position) const
{
    const QRect picture = pictureRect();
    if (!picture.contains(position))
        return {};
    const QPoint inside = position - picture.topLeft();
    const QRgb colour = m_diagram.picture.pixel(inside.x() * m_diagram.picture.width() / picture.width(),
                                                inside.y() * m_diagram.picture.height() / picture.height());
    const auto found = std::ranges::find(m_diagram.legend, colour, &Diagram::Meaning::colour);
    return found == m_diagram.legend.end() ? QString() : found->label;
}

} // namespace coffer
