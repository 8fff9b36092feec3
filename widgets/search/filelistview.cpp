#include "widgets/search/filelistview.h"

#include <QHeaderView>
#include <QKeyEvent>

namespace coffer {

FileListView::FileListView(FileListModel *model, QWidget *parent)
    : PathTreeView(parent)
    , m_model(model)
{
    setModel(model);
    setFrameShape(NoFrame);
    setRootIsDecorated(false);
    setExpandsOnDoubleClick(false);
    setSelectionMode(ExtendedSelection);
    setDragDropMode(DragOnly);
    setContextMenuPolicy(Qt::CustomContextMenu);
    // Of a long path, the end tells most.
    setTextElideMode(Qt::ElideLeft);
    header()->setStretchLastSection(false);
    header()->setSortIndicator(-1, Qt::AscendingOrder);
    header()->setSortIndicatorClearable(true);
    setSortingEnabled(true);
}

void FileListView::setColumnWidths(const QList<int> &widths)
{
    m_elasticColumns.clear();
    for (int column = 0; column < widths.size(); ++column) {
        if (widths[column] > 0)
            setColumnWidth(column, widths[column] * fontMetrics().horizontalAdvance(u'0'));
        else if (!isColumnHidden(column))
            m_elasticColumns << column;
    }
    shareSpareRoom();
}

void FileListView::shareSpareRoom()
{
    int room = viewport()->width() - header()->length();
    for (const int column : std::as_const(m_elasticColumns))
        room += columnWidth(column);
    const int narrowest = 20 * fontMetrics().horizontalAdvance(u'0');
    for (const int column : std::as_const(m_elasticColumns))
        setColumnWidth(column, std::max<int>(room / m_elasticColumns.size(), narrowest));
}

void FileListView::keepPlaceDuring(const std::function<void()> &change)
{
    const std::optional<size_t> file =
        currentIndex().isValid() ? std::optional(m_model->fileAt(currentIndex())) : std::nullopt;
    change();
    if (file)
        setCurrentIndex(m_model->indexOf(*file));
}

QModelIndex FileListView::selectedRow() const
{
    const QItemSelection selection = selectionModel()->selection();
    return selection.size() == 1 && selection.first().height() == 1 ? QModelIndex(selection.first().topLeft())
                                                                    : QModelIndex();
}

std::vector<size_t> FileListView::selectedFiles() const
{
    return m_model->filesIn(selectionModel()->selection());
}

void FileListView::startDrag(Qt::DropActions)
{
    Q_EMIT dragRequested();
}

void FileListView::keyPressEvent(QKeyEvent *event)
{
    if (event->key() == Qt::Key_Space && event->modifiers() == Qt::NoModifier && selectedRow().isValid())
        Q_EMIT playRequested();
    else
        PathTreeView::keyPressEvent(event);
}

void FileListView::resizeEvent(QResizeEvent *event)
{
    if (event->size().width() != event->oldSize().width())
        shareSpareRoom();
    PathTreeView::resizeEvent(event);
}

QModelIndexList FileListView::selectedIndexes() const
{
    // Before a drag the view only wants to know whether there are any.
    const QItemSelection selection = selectionModel()->selection();
    return selection.isEmpty() ? QModelIndexList() : QModelIndexList{selection.first().topLeft()};
}

} // namespace coffer
