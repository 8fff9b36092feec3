#include "widgets/gameview/gamefilesview.h"

#include <QHeaderView>
#include <QResizeEvent>
#include <QScopedValueRollback>
#include <QScrollBar>
#include <QStyledItemDelegate>

#include <array>

namespace coffer {

namespace {

/// Of a sentence, unlike a name, the start tells most.
class SentenceDelegate : public QStyledItemDelegate
{
public:
    using QStyledItemDelegate::QStyledItemDelegate;

protected:
    void initStyleOption(QStyleOptionViewItem *option, const QModelIndex &index) const override
    {
        QStyledItemDelegate::initStyleOption(option, index);
        option->textElideMode = Qt::ElideRight;
    }
};

} // namespace

GameFilesView::GameFilesView(GameFilesModel *model, QWidget *parent)
    : PathTreeView(parent)
    , m_model(model)
{
    setModel(model);
    setAccessibleName(tr("Files as the game sees them"));
    setFrameShape(NoFrame);
    setSelectionMode(ExtendedSelection);
    setDragDropMode(DragOnly);
    setContextMenuPolicy(Qt::CustomContextMenu);
    setItemDelegateForColumn(int(GameColumn::Why), new SentenceDelegate(this));
    header()->setStretchLastSection(false);
    header()->setSectionsClickable(true);
    header()->setSortIndicatorShown(true);
    header()->setSortIndicator(int(GameColumn::Name), Qt::AscendingOrder);

    connect(this, &QTreeView::expanded, this, [this](const QModelIndex &index) { noteExpansion(index, true); });
    connect(this, &QTreeView::collapsed, this, [this](const QModelIndex &index) { noteExpansion(index, false); });
}

void GameFilesView::noteExpansion(const QModelIndex &index, bool isOpen)
{
    if (m_isReplacingRows)
        return;
    const QString path = index.data(GameFilesModel::PathRole).toString();
    if (isOpen)
        m_expandedPaths.insert(path);
    else
        m_expandedPaths.remove(path);
}

void GameFilesView::showRows(const std::shared_ptr<const GameRows> &rows)
{
    {
        const QScopedValueRollback replacing(m_isReplacingRows, true);
        const bool isSameTree = m_model->gameRows() && m_model->gameRows()->tree() == rows->tree();
        const PathTree::Node node = GameFilesModel::nodeAt(currentIndex());
        const QString path = currentIndex().data(GameFilesModel::PathRole).toString();
        const int scrolled = verticalScrollBar()->value();

        m_model->setGameRows(rows);
        restoreExpansion();
        // The scroll bar has no range until the rows are laid out.
        executeDelayedItemsLayout();
        verticalScrollBar()->setValue(scrolled);
        if (const QModelIndex current = isSameTree ? m_model->indexOf(node) : m_model->indexOfPath(path);
            current.isValid()) {
            setCurrentIndex(current);
            scrollTo(current);
        }
    }
    Q_EMIT selectionSettled();
}

void GameFilesView::restoreExpansion()
{
    // Opening every folder costs time for each row, and stops being a help long before this.
    constexpr quint32 mostFilesToOpenWhenNarrowed = 5'000;
    constexpr quint32 mostFilesToOpenAlways = 30;
    const GameRows &rows = *m_model->gameRows();
    if (rows.totals(PathTree::root).files
        <= (rows.query().isNarrowed() ? mostFilesToOpenWhenNarrowed : mostFilesToOpenAlways)) {
        expandAll();
        return;
    }
    if (m_expandedPaths.isEmpty())
        return;
    for (PathTree::Node folder = 1; folder < rows.tree()->folderCount(); ++folder) {
        if (m_expandedPaths.contains(rows.tree()->path(folder).toString()))
            expand(m_model->indexOf(folder));
    }
}

std::optional<FileIndex> GameFilesView::selectedFile() const
{
    const QItemSelection selection = selectionModel()->selection();
    const bool isSingle = selection.size() == 1 && selection.first().height() == 1;
    return isSingle ? m_model->fileAt(selection.first().topLeft()) : std::nullopt;
}

void GameFilesView::startDrag(Qt::DropActions)
{
    Q_EMIT dragRequested();
}

void GameFilesView::resizeEvent(QResizeEvent *event)
{
    // Measuring the content would take time for each row.
    constexpr std::array percentages{24, 18, 21, 28, 9};
    if (event->size().width() != event->oldSize().width()) {
        const int shared = std::max(event->size().width(), 90 * fontMetrics().horizontalAdvance(u'0'));
        for (int column = 0; column < int(GameColumn::Count); ++column)
            setColumnWidth(column, shared * percentages.at(column) / 100);
    }
    PathTreeView::resizeEvent(event);
}

void GameFilesView::selectionChanged(const QItemSelection &selected, const QItemSelection &deselected)
{
    PathTreeView::selectionChanged(selected, deselected);
    if (!m_isReplacingRows)
        Q_EMIT selectionSettled();
}

QModelIndexList GameFilesView::selectedIndexes() const
{
    // The view lists these before each drag just to see if there are any; listing every cell would stall the gesture.
    QModelIndexList corners;
    for (const QItemSelectionRange &range : selectionModel()->selection())
        corners << range.topLeft();
    return corners;
}

} // namespace coffer
