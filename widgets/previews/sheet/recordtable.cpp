#include "widgets/previews/sheet/recordtable.h"

#include "core/base/tr.h"
#include "core/content/sheet/csv.h"
#include "widgets/previews/controls.h"

#include <QAction>
#include <QClipboard>
#include <QGuiApplication>
#include <QHeaderView>
#include <QMouseEvent>
#include <QStyledItemDelegate>

namespace coffer {

namespace {

constexpr int numberMargin = 7;

QString linkedArchiveAt(const QModelIndex &index)
{
    return index.data(TableModel::LinkedArchiveRole).toString();
}

class CellDelegate : public QStyledItemDelegate
{
public:
    using QStyledItemDelegate::QStyledItemDelegate;

    QSize sizeHint(const QStyleOptionViewItem &option, const QModelIndex &index) const override
    {
        return QStyledItemDelegate::sizeHint(option, index) + QSize(2 * numberMargin, 4);
    }

    /// Keeps a number clear of the text in the next column.
    void paint(QPainter *painter, const QStyleOptionViewItem &option, const QModelIndex &index) const override
    {
        QStyleOptionViewItem cell = option;
        if (index.data(Qt::TextAlignmentRole).toInt() & Qt::AlignRight) {
            QStyleOptionViewItem margin = option;
            cell.rect.adjust(0, 0, -numberMargin, 0);
            margin.rect.setLeft(cell.rect.right() + 1);
            option.widget->style()->drawPrimitive(QStyle::PE_PanelItemViewItem, &margin, painter, option.widget);
        }
        QStyledItemDelegate::paint(painter, cell, index);
    }

protected:
    void initStyleOption(QStyleOptionViewItem *option, const QModelIndex &index) const override
    {
        QStyledItemDelegate::initStyleOption(option, index);
        if (linkedArchiveAt(index).isEmpty())
            return;
        option->font.setUnderline(true);
        option->palette.setBrush(QPalette::Text, option->palette.link());
    }
};

} // namespace

RecordTable::RecordTable(QWidget *parent)
    : QTreeView(parent)
    , m_model(new TableModel(this))
{
    QTreeView::setModel(m_model);
    setItemDelegate(new CellDelegate(this));
    setRootIsDecorated(false);
    setUniformRowHeights(true);
    setAllColumnsShowFocus(true);
    setAlternatingRowColors(true);
    setFrameShape(QFrame::NoFrame);
    setIconSize({10, 10});
    setMouseTracking(true);
    header()->setResizeContentsPrecision(100);
    header()->setStretchLastSection(false);
    header()->setSortIndicator(-1, Qt::AscendingOrder);
    header()->setSortIndicatorClearable(true);
    setSortingEnabled(true);

    QAction *open = addViewAction(this, u"open"_s, tr("&Open Linked Record"), {Qt::Key_Return, Qt::Key_Enter});
    QAction *copy = addViewAction(this, u"copy"_s, tr("&Copy Row"), QKeySequence::keyBindings(QKeySequence::Copy));
    addActions({open, copy});
    setContextMenuPolicy(Qt::ActionsContextMenu);
    open->setEnabled(false);
    connect(selectionModel(), &QItemSelectionModel::currentRowChanged, open, [open](const QModelIndex &current) {
        open->setEnabled(!linkedArchiveAt(current.siblingAtColumn(0)).isEmpty());
    });
    connect(open, &QAction::triggered, this, [this] { followLink(currentIndex().siblingAtColumn(0)); });
    connect(copy, &QAction::triggered, this, &RecordTable::copySelection);
    connect(this, &QAbstractItemView::clicked, this, &RecordTable::followLink);
}

void RecordTable::setTable(Table table)
{
    if (accessibleName() != table.title)
        header()->setSortIndicator(-1, Qt::AscendingOrder);
    setAccessibleName(table.title);
    m_model->setTable(std::move(table));
    header()->resizeSections(QHeaderView::ResizeToContents);
}

void RecordTable::mouseMoveEvent(QMouseEvent *event)
{
    viewport()->setCursor(linkedArchiveAt(indexAt(event->pos())).isEmpty() ? Qt::ArrowCursor : Qt::PointingHandCursor);
    QTreeView::mouseMoveEvent(event);
}

void RecordTable::followLink(const QModelIndex &index)
{
    if (const QString archive = linkedArchiveAt(index); !archive.isEmpty())
        Q_EMIT linkActivated(archive, index.data().toString());
}

void RecordTable::copySelection() const
{
    QStringList cells;
    for (const QModelIndex &index : selectedIndexes()) {
        const QString text = index.data().toString();
        bool isNumber = false;
        std::ignore = text.toDouble(&isNumber);
        cells << (isNumber ? text : spreadsheetText(text));
    }
    if (!cells.isEmpty())
        QGuiApplication::clipboard()->setText(cells.join(u'\t'));
}

} // namespace coffer
