#include "widgets/browser/entryview.h"

#include "widgets/browser/selectioncorners.h"
#include "widgets/browser/treeplace.h"

#include <QHeaderView>
#include <QKeyEvent>
#include <QMenu>
#include <QScrollBar>

namespace coffer {

namespace {

/// Opening every folder costs time for each row, and stops being a help long before this.
constexpr qint64 mostRowsToExpandForFilter = 20'000;
constexpr quint64 mostFilesToExpandAtFirst = 30;

} // namespace

EntryView::EntryView(ArchiveModel *model, QWidget *parent)
    : PathTreeView(parent)
    , m_model(model)
{
    setModel(model);
    setAccessibleName(tr("Files in the archive"));
    setFrameShape(NoFrame);
    setSelectionMode(ExtendedSelection);
    setDragDropMode(DragOnly);
    setContextMenuPolicy(Qt::CustomContextMenu);
    setUpHeader();

    connect(this, &QTreeView::expanded, this, [this](const QModelIndex &index) {
        if (m_filterText.isEmpty())
            m_expanded.insert(ArchiveModel::nodeAt(index));
    });
    connect(this, &QTreeView::collapsed, this, [this](const QModelIndex &index) {
        if (m_filterText.isEmpty())
            m_expanded.remove(ArchiveModel::nodeAt(index));
    });
    connect(this, &QTreeView::activated, this, [this](const QModelIndex &index) {
        if (m_model->entryAt(index))
            Q_EMIT playRequested();
    });
}

void EntryView::setUpHeader()
{
    header()->setSortIndicator(ArchiveModel::NameColumn, Qt::AscendingOrder);
    setSortingEnabled(true);
    header()->setStretchLastSection(false);
    header()->setContextMenuPolicy(Qt::CustomContextMenu);
    connect(header(), &QWidget::customContextMenuRequested, this, &EntryView::showColumnMenu);

    // In characters: measuring the content would take time for each row.
    constexpr std::array widths{0, 10, 10, 7, 12, 12, 12};
    for (int column = ArchiveModel::SizeColumn; column < ArchiveModel::ColumnCount; ++column)
        setColumnWidth(column, widths.at(column) * fontMetrics().horizontalAdvance(u'0'));
}

void EntryView::showColumnMenu(const QPoint &position)
{
    auto *menu = new QMenu(this);
    menu->setAttribute(Qt::WA_DeleteOnClose);
    for (int column = ArchiveModel::SizeColumn; column < ArchiveModel::ColumnCount; ++column) {
        QAction *action = menu->addAction(m_model->headerData(column, Qt::Horizontal).toString());
        action->setCheckable(true);
        action->setChecked(!isColumnHidden(column));
        connect(action, &QAction::toggled, this, [this, column](bool shown) {
            setColumnHidden(column, !shown);
            fitNameColumn();
        });
    }
    menu->popup(header()->mapToGlobal(position));
}

void EntryView::fitNameColumn()
{
    const int others = header()->length() - columnWidth(ArchiveModel::NameColumn);
    const int narrowest = 28 * fontMetrics().horizontalAdvance(u'0');
    setColumnWidth(ArchiveModel::NameColumn, std::max(viewport()->width() - others, narrowest));
}

void EntryView::resizeEvent(QResizeEvent *event)
{
    // Unlike a stretched section, this one stays readable in a narrow view and can still be dragged.
    if (event->size().width() != event->oldSize().width())
        fitNameColumn();
    PathTreeView::resizeEvent(event);
}

void EntryView::setEntryTree(std::shared_ptr<const EntryTree> tree)
{
    const QString currentPath = currentIndex().data(ArchiveModel::PathRole).toString();
    m_expanded.clear();
    if (tree->archive()->entries().size() <= mostFilesToExpandAtFirst) {
        for (PathTree::Node folder = 1; folder < tree->folderCount(); ++folder)
            m_expanded.insert(folder);
    }
    m_model->setEntryTree(std::move(tree));
    restorePlace(currentPath.isEmpty() ? QModelIndex() : m_model->indexOfPath(currentPath));
}

void EntryView::updateEntryTree(std::shared_ptr<const EntryTree> tree)
{
    TreePlace place(*m_model, m_expanded, *selectionModel());
    const QStringList arrivals = std::exchange(m_nextSelection, {});
    place.followMoves(std::exchange(m_formerPaths, {}), arrivals);
    const int scrolled = verticalScrollBar()->value();

    m_expanded = place.expandedIn(*tree);
    m_model->setEntryTree(std::move(tree));
    restoreExpansion();

    const QItemSelection arrived = m_model->selectionOf(arrivals);
    const QModelIndex current = arrived.isEmpty() ? place.currentIn(*m_model) : QModelIndex(arrived.first().topLeft());
    selectionModel()->setCurrentIndex(current, QItemSelectionModel::NoUpdate);
    selectionModel()->select(arrived.isEmpty() ? place.selectionIn(*m_model) : arrived,
                             QItemSelectionModel::ClearAndSelect);
    // The scroll bar has no range until the rows are laid out.
    executeDelayedItemsLayout();
    verticalScrollBar()->setValue(scrolled);
    if (!arrived.isEmpty())
        scrollTo(current);
    Q_EMIT rowsReplaced();
}

void EntryView::selectAfterUpdate(const QStringList &paths, const QStringList &formerPaths)
{
    m_nextSelection = paths;
    m_formerPaths = formerPaths;
}

void EntryView::setFilterText(const QString &text)
{
    if (text == m_filterText)
        return;
    const PathTree::Node current = ArchiveModel::nodeAt(currentIndex());
    m_filterText = text;
    m_model->setFilter(PathFilter::typed(text));
    applyShape();
    restorePlace(m_model->indexOf(current));
}

void EntryView::setShape(Shape shape)
{
    m_shape = shape;
    const PathTree::Node current = ArchiveModel::nodeAt(currentIndex());
    if (applyShape())
        restorePlace(m_model->indexOf(current));
}

bool EntryView::applyShape()
{
    const bool flat = m_shape == Shape::Flat || (m_shape == Shape::FlatWhileFiltered && !m_filterText.isEmpty());
    if (flat == m_model->isFlat())
        return false;
    m_model->setFlat(flat);
    setRootIsDecorated(!flat);
    // Of a long path, the end tells most.
    setTextElideMode(flat ? Qt::ElideLeft : Qt::ElideMiddle);
    return true;
}

void EntryView::restoreExpansion()
{
    setPlaceholderText(m_filterText.isEmpty() ? tr("This archive is empty.") : tr("No file matches the filter."));
    if (!m_filterText.isEmpty() && m_model->shownCount() <= mostRowsToExpandForFilter) {
        expandAll();
    } else {
        for (const PathTree::Node folder : QSet(m_expanded))
            expand(m_model->indexOf(folder));
    }
}

void EntryView::restorePlace(const QModelIndex &current)
{
    restoreExpansion();
    if (current.isValid()) {
        setCurrentIndex(current);
        scrollTo(current);
    }
    Q_EMIT rowsReplaced();
}

void EntryView::selectFirstFile()
{
    QModelIndex first;
    while (m_model->rowCount(first) > 0)
        first = m_model->index(0, 0, first);
    setCurrentIndex(first);
}

void EntryView::startDrag(Qt::DropActions)
{
    Q_EMIT dragRequested();
}

void EntryView::keyPressEvent(QKeyEvent *event)
{
    if (event->key() == Qt::Key_Space && event->modifiers() == Qt::NoModifier && m_model->entryAt(currentIndex()))
        Q_EMIT playRequested();
    else
        PathTreeView::keyPressEvent(event);
}

QModelIndexList EntryView::selectedIndexes() const
{
    return selectionCorners(*selectionModel());
}

} // namespace coffer
