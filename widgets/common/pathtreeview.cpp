#include "widgets/common/pathtreeview.h"

#include "core/base/tr.h"
#include "core/models/pathtreemodel.h"
#include "widgets/common/icons.h"

#include <QPainter>
#include <QStyledItemDelegate>

namespace coffer {

namespace {

void paintBadge(QPainter &painter, const QStyleOptionViewItem &option, const QString &text)
{
    const bool isSelected = option.state.testFlag(QStyle::State_Selected);
    const QColor ink = option.palette.color(isSelected ? QPalette::HighlightedText : QPalette::Text);
    QColor wash = isSelected ? ink : QColor(0xEAB030);
    wash.setAlpha(isSelected ? 50 : 80);
    QFont font = option.font;
    font.setPointSizeF(font.pointSizeF() * 0.88);
    const QRect pill = option.rect.adjusted(2, 3, -2, -3);

    painter.save();
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(Qt::NoPen);
    painter.setBrush(wash);
    painter.drawRoundedRect(pill, pill.height() / 2.0, pill.height() / 2.0);
    painter.setPen(ink);
    painter.setFont(font);
    painter.drawText(pill, Qt::AlignCenter, QFontMetrics(font).elidedText(text, Qt::ElideRight, pill.width() - 6));
    painter.restore();
}

/// Icons need widgets' palette, so they are added here rather than in the models.
class PathDelegate : public QStyledItemDelegate
{
public:
    using QStyledItemDelegate::QStyledItemDelegate;

    QSize sizeHint(const QStyleOptionViewItem &option, const QModelIndex &index) const override
    {
        return QStyledItemDelegate::sizeHint(option, index) + QSize(8, 4);
    }

    void paint(QPainter *painter, const QStyleOptionViewItem &option, const QModelIndex &index) const override
    {
        const QString badge = index.data(PathTreeModel::BadgeRole).toString();
        if (badge.isEmpty()) {
            QStyledItemDelegate::paint(painter, option, index);
            paintRemark(*painter, option, index);
            return;
        }
        const int width = std::min(option.fontMetrics.horizontalAdvance(badge) + 12, option.rect.width() / 2);
        QStyleOptionViewItem name = option;
        name.rect.setRight(option.rect.right() - width);
        name.font.setItalic(true);
        QStyleOptionViewItem rest = option;
        rest.rect.setLeft(name.rect.right() + 1);
        QStyledItemDelegate::paint(painter, name, index);
        option.widget->style()->drawPrimitive(QStyle::PE_PanelItemViewItem, &rest, painter, option.widget);
        paintBadge(*painter, rest, badge);
    }

protected:
    void initStyleOption(QStyleOptionViewItem *option, const QModelIndex &index) const override
    {
        QStyledItemDelegate::initStyleOption(option, index);
        if (index.column() != 0)
            return;
        option->features |= QStyleOptionViewItem::HasDecoration;
        option->icon = index.data(PathTreeModel::IsFolderRole).toBool()
            ? namedIcon(u"folder"_s)
            : kindIcon(static_cast<ContentKind>(index.data(PathTreeModel::ContentKindRole).toInt()));
    }

private:
    /// What the name stands for, such as a record's region, in the room that the name leaves.
    void paintRemark(QPainter &painter, QStyleOptionViewItem option, const QModelIndex &index) const
    {
        const QString remark = index.data(Qt::WhatsThisRole).toString();
        if (remark.isEmpty())
            return;
        initStyleOption(&option, index);
        QRect room = option.widget->style()->subElementRect(QStyle::SE_ItemViewItemText, &option, option.widget);
        room.setLeft(room.left() + option.fontMetrics.horizontalAdvance(option.text) + 14);
        if (room.width() <= 0)
            return;
        const bool isSelected = option.state.testFlag(QStyle::State_Selected);
        painter.save();
        painter.setOpacity(0.7);
        painter.setPen(option.palette.color(isSelected ? QPalette::HighlightedText : QPalette::Text));
        painter.drawText(room, Qt::AlignVCenter, option.fontMetrics.elidedText(remark, Qt::ElideRight, room.width()));
        painter.restore();
    }
};

} // namespace

PathTreeView::PathTreeView(QWidget *parent)
    : QTreeView(parent)
{
    setItemDelegate(new PathDelegate(this));
    setUniformRowHeights(true);
    setAllColumnsShowFocus(true);
    setTextElideMode(Qt::ElideMiddle);
    setIndentation(16);
}

void PathTreeView::setPlaceholderText(const QString &text)
{
    m_placeholderText = text;
    viewport()->update();
}

void PathTreeView::paintEvent(QPaintEvent *event)
{
    QTreeView::paintEvent(event);
    if (model() && model()->rowCount() > 0)
        return;
    QPainter painter(viewport());
    painter.setPen(palette().placeholderText().color());
    painter.drawText(viewport()->rect(), Qt::AlignCenter | Qt::TextWordWrap, m_placeholderText);
}

} // namespace coffer
