#include "widgets/gameview/loadorderpanel.h"

#include "core/base/tr.h"
#include "widgets/common/plaintext.h"
#include "widgets/previews/controls.h"

#include <QCheckBox>
#include <QHeaderView>
#include <QHelpEvent>
#include <QPainter>
#include <QStyledItemDelegate>
#include <QToolButton>
#include <QToolTip>
#include <QTreeView>

namespace coffer {

namespace {

/// A layer's name, and in a dimmer line why the game loads it.
class LayerDelegate : public QStyledItemDelegate
{
public:
    using QStyledItemDelegate::QStyledItemDelegate;

    QSize sizeHint(const QStyleOptionViewItem &option, const QModelIndex &index) const override
    {
        return {QStyledItemDelegate::sizeHint(option, index).width(), 2 * option.fontMetrics.height() + 4};
    }

    void paint(QPainter *painter, const QStyleOptionViewItem &option, const QModelIndex &index) const override
    {
        QStyleOptionViewItem item = option;
        initStyleOption(&item, index);
        const QStyle *style = option.widget->style();
        const QRect area =
            style->subElementRect(QStyle::SE_ItemViewItemText, &item, option.widget).adjusted(3, 2, 0, -2);
        const QString name = std::exchange(item.text, {});
        style->drawControl(QStyle::CE_ItemViewItem, &item, painter, option.widget);

        QColor ink = item.palette.color(item.state.testFlag(QStyle::State_Selected) ? QPalette::HighlightedText
                                                                                    : QPalette::Text);
        painter->save();
        painter->setPen(ink);
        painter->drawText(area, Qt::AlignTop, item.fontMetrics.elidedText(name, Qt::ElideMiddle, area.width()));
        ink.setAlphaF(0.7F);
        painter->setPen(ink);
        item.font.setPointSizeF(item.font.pointSizeF() * 0.88);
        painter->setFont(item.font);
        const QString origin = index.data(LoadOrderModel::originRole).toString();
        painter->drawText(area, Qt::AlignBottom,
                          QFontMetrics(item.font).elidedText(origin, Qt::ElideRight, area.width()));
        painter->restore();
    }

    bool helpEvent(QHelpEvent *event, QAbstractItemView *view, const QStyleOptionViewItem &option,
                   const QModelIndex &index) override
    {
        const QString text =
            u"%1: %2"_s.arg(index.data().toString(), index.data(LoadOrderModel::originRole).toString());
        QToolTip::showText(event->globalPos(), plainToolTip(text), view->viewport(), option.rect);
        return true;
    }
};

} // namespace

LoadOrderPanel::LoadOrderPanel(LoadOrderModel *model, QWidget *parent)
    : QWidget(parent)
    , m_model(model)
    , m_view(new QTreeView)
    , m_isolate(new QCheckBox(tr("Show only the selected archive")))
    , m_up(addViewAction(m_view, u"go-up"_s, tr("Move Up"), {Qt::CTRL | Qt::Key_Up}))
    , m_down(addViewAction(m_view, u"go-down"_s, tr("Move Down"), {Qt::CTRL | Qt::Key_Down}))
    , m_restore(addViewAction(m_view, u"undo"_s, tr("Game's Order")))
{
    m_view->setModel(model);
    m_view->setAccessibleName(tr("Load order"));
    m_view->setFrameShape(QFrame::NoFrame);
    m_view->setRootIsDecorated(false);
    m_view->setUniformRowHeights(true);
    m_view->setAllColumnsShowFocus(true);
    m_view->setDragDropMode(QAbstractItemView::InternalMove);
    m_view->setContextMenuPolicy(Qt::ActionsContextMenu);
    m_view->setItemDelegateForColumn(LoadOrderModel::NameColumn, new LayerDelegate(this));
    m_view->header()->setStretchLastSection(false);
    m_view->header()->setSectionResizeMode(QHeaderView::ResizeToContents);
    m_view->header()->setSectionResizeMode(LoadOrderModel::NameColumn, QHeaderView::Stretch);

    QWidget *buttons =
        makeBar({makeButton(m_up), makeButton(m_down), nullptr, makeButton(m_restore, Qt::ToolButtonTextBesideIcon)});
    stackWidgets(this, {m_view, buttons, makeBar({m_isolate, nullptr})}, m_view);

    connect(m_up, &QAction::triggered, this, [this] { moveCurrentBy(-1); });
    connect(m_down, &QAction::triggered, this, [this] { moveCurrentBy(1); });
    connect(m_restore, &QAction::triggered, model, &LoadOrderModel::restoreGameOrder);
    connect(model, &LoadOrderModel::rearranged, this, &LoadOrderPanel::updateActions);
    connect(model, &LoadOrderModel::modelReset, this, &LoadOrderPanel::updateActions);
    connect(m_isolate, &QCheckBox::toggled, this, &LoadOrderPanel::isolationChanged);
    connect(m_view->selectionModel(), &QItemSelectionModel::currentRowChanged, this, [this] {
        updateActions();
        if (m_isolate->isChecked())
            Q_EMIT isolationChanged();
    });
    updateActions();
}

std::optional<LayerIndex> LoadOrderPanel::isolatedLayer() const
{
    const QModelIndex current = m_view->currentIndex();
    if (!m_isolate->isChecked() || !current.isValid())
        return std::nullopt;
    return m_model->arrangement()[current.row()].layer;
}

void LoadOrderPanel::moveCurrentBy(int rows)
{
    const int row = m_view->currentIndex().row();
    m_model->move(row, row + rows);
    m_view->scrollTo(m_view->currentIndex());
}

void LoadOrderPanel::updateActions()
{
    const int row = m_view->currentIndex().row();
    m_up->setEnabled(row > 0);
    m_down->setEnabled(row >= 0 && row + 1 < m_model->rowCount());
    m_restore->setEnabled(m_model->isArrangedByHand());
}

} // namespace coffer
