#include "widgets/common/choicelist.h"

#include "core/base/wording.h"

#include <QPainter>
#include <QStyledItemDelegate>

namespace coffer {

namespace {

constexpr int choicePadding = 6;
constexpr int detailRole = Qt::AccessibleDescriptionRole;

int choiceHeight(const QFontMetrics &metrics)
{
    return 2 * (metrics.height() + choicePadding);
}

class ChoiceDelegate : public QStyledItemDelegate
{
public:
    using QStyledItemDelegate::QStyledItemDelegate;

    QSize sizeHint(const QStyleOptionViewItem &option, const QModelIndex &) const override
    {
        const auto *list = qobject_cast<const QListView *>(option.widget);
        return {std::max(list->gridSize().width(), 1), choiceHeight(option.fontMetrics)};
    }

    void paint(QPainter *painter, const QStyleOptionViewItem &option, const QModelIndex &index) const override
    {
        const bool isSelected = option.state.testFlag(QStyle::State_Selected);
        painter->save();
        if (isSelected || option.state.testFlag(QStyle::State_MouseOver)) {
            QColor background = option.palette.highlight().color();
            background.setAlpha(isSelected ? 255 : 40);
            painter->fillRect(option.rect, background);
        }
        // A fill would pass for a choice that has been made.
        if (option.state.testFlag(QStyle::State_HasFocus) && !isSelected) {
            painter->setPen(QPen(option.palette.highlight(), 1, Qt::DotLine));
            painter->drawRect(option.rect.adjusted(0, 0, -1, -1));
        }

        QRect area = option.rect.adjusted(2 * choicePadding, choicePadding, -choicePadding, -choicePadding);
        if (const auto icon = index.data(Qt::DecorationRole).value<QIcon>(); !icon.isNull()) {
            icon.paint(painter, QRect(area.topLeft(), QSize(32, area.height())), Qt::AlignCenter,
                       isSelected ? QIcon::Selected : QIcon::Normal);
            area.setLeft(area.left() + 32 + 2 * choicePadding);
        }
        const auto drawLine = [&](int role, Qt::Alignment alignment, const QBrush &ink) {
            painter->setPen((isSelected ? option.palette.highlightedText() : ink).color());
            painter->drawText(
                area, int(alignment),
                option.fontMetrics.elidedText(index.data(role).toString(), Qt::ElideMiddle, area.width()));
        };
        drawLine(Qt::DisplayRole, Qt::AlignTop, option.palette.text());
        drawLine(detailRole, Qt::AlignBottom, option.palette.placeholderText());
        painter->restore();
    }
};

} // namespace

ChoiceList::ChoiceList(QWidget *parent)
    : QListWidget(parent)
{
    setItemDelegate(new ChoiceDelegate(this));
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    viewport()->setAttribute(Qt::WA_Hover);
}

void ChoiceList::setColumnCount(int count)
{
    m_columnCount = count;
    setFlow(LeftToRight);
    setWrapping(true);
}

void ChoiceList::resizeEvent(QResizeEvent *event)
{
    // The view wraps as if it had a scroll bar, whether it shows one or not.
    const int room = maximumViewportSize().width() - style()->pixelMetric(QStyle::PM_ScrollBarExtent) - 2;
    if (m_columnCount > 1)
        setGridSize({room / m_columnCount, choiceHeight(fontMetrics())});
    QListWidget::resizeEvent(event);
}

void ChoiceList::addChoice(const QIcon &icon, const QString &title, const QString &detail)
{
    auto *item = new QListWidgetItem(icon, printable(title), this);
    item->setData(detailRole, printable(detail));
}

} // namespace coffer
