#include "widgets/common/pathtreeview.h"

#include "core/base/tr.h"
#include "core/models/pathtreemodel.h"
#include "widgets/common/icons.h"

#include <QPainter>
#include <QStyledItemDelegate>

namespace coffer {

namespace {

/// Icons need widgets' palette, so they are added here rather than in the models.
class PathDelegate : public QStyledItemDelegate
{
public:
    using QStyledItemDelegate::QStyledItemDelegate;

    QSize sizeHint(const QStyleOptionViewItem &option, const QModelIndex &index) const override
    {
        return QStyledItemDelegate::sizeHint(option, index) + QSize(8, 4);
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
