#include "widgets/search/matchdelegate.h"

#include "core/base/wording.h"
#include "core/models/search/searchmodel.h"

#include <QPainter>
#include <QWidget>

namespace coffer {

namespace {

void paintExcerpt(QPainter &painter, const QStyleOptionViewItem &option, const Excerpt &excerpt)
{
    const QFontMetrics &metrics = option.fontMetrics;
    const bool isSelected = option.state.testFlag(QStyle::State_Selected);
    const QColor ink = option.palette.color(isSelected ? QPalette::HighlightedText : QPalette::Text);
    QRect room = option.rect.adjusted(4, 2, -4, -2);
    const auto draw = [&](const QString &text, const QColor &colour, const QColor &ground) {
        const int width = metrics.horizontalAdvance(text);
        painter.fillRect(QRect(room.topLeft(), QSize(width, room.height())), ground);
        painter.setPen(colour);
        painter.drawText(room, Qt::AlignLeft | Qt::AlignAbsolute | Qt::AlignVCenter | Qt::TextSingleLine, text);
        room.setLeft(room.left() + width);
    };

    const QString match = metrics.elidedText(printable(excerpt.match), Qt::ElideRight, room.width());
    const QString after = printable(excerpt.after);
    const int spare = room.width() - metrics.horizontalAdvance(match);
    const int roomBefore = std::max(spare / 2, spare - metrics.horizontalAdvance(after) - 1);
    painter.save();
    painter.setFont(option.font);
    draw(metrics.elidedText(printable(excerpt.before), Qt::ElideLeft, roomBefore), ink, Qt::transparent);
    draw(match, Qt::black, QColor(0xFFDF70));
    draw(metrics.elidedText(after, Qt::ElideRight, room.width()), ink, Qt::transparent);
    painter.restore();
}

} // namespace

MatchDelegate::MatchDelegate(const SearchModel *model, const QAbstractItemDelegate *fileDelegate, QObject *parent)
    : QStyledItemDelegate(parent)
    , m_model(model)
    , m_fileDelegate(fileDelegate)
{
}

void MatchDelegate::paint(QPainter *painter, const QStyleOptionViewItem &option, const QModelIndex &index) const
{
    if (const ContentMatch *match = m_model->matchAt(index); match && index.column() == SearchModel::MatchColumn) {
        option.widget->style()->drawPrimitive(QStyle::PE_PanelItemViewItem, &option, painter, option.widget);
        paintExcerpt(*painter, option, match->excerpt);
    } else if (index.parent().isValid()) {
        QStyledItemDelegate::paint(painter, option, index);
    } else {
        m_fileDelegate->paint(painter, option, index);
    }
}

QSize MatchDelegate::sizeHint(const QStyleOptionViewItem &option, const QModelIndex &index) const
{
    return m_fileDelegate->sizeHint(option, index);
}

} // namespace coffer
