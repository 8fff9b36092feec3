#include "widgets/browser/thumbnails/thumbnailview.h"

#include "core/archive/entrypath.h"
#include "core/models/archivemodel.h"
#include "widgets/browser/selectioncorners.h"
#include "widgets/browser/thumbnails/thumbnailcache.h"
#include "widgets/browser/thumbnails/thumbnaildelegate.h"

#include <QKeyEvent>
#include <QPainter>
#include <QScrollBar>

#include <numeric>

namespace coffer {

ThumbnailView::ThumbnailView(ArchiveModel *model, QWidget *parent)
    : QListView(parent)
    , m_model(model)
    , m_cache(new ThumbnailCache(this))
{
    setAccessibleName(tr("Thumbnails of the files in the archive"));
    setFrameShape(NoFrame);
    setItemDelegate(new ThumbnailDelegate(model, m_cache, this));
    // A list that wraps looks as IconMode does, without keeping a rectangle for each row.
    setFlow(LeftToRight);
    setWrapping(true);
    setResizeMode(Adjust);
    setUniformItemSizes(true);
    setSpacing(3);
    setVerticalScrollMode(ScrollPerPixel);
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    setSelectionMode(ExtendedSelection);
    setSelectionBehavior(SelectRows);
    setSelectionRectVisible(true);
    setDragDropMode(DragOnly);
    setContextMenuPolicy(Qt::CustomContextMenu);

    connect(this, &QListView::activated, this, &ThumbnailView::activate);
    connect(m_cache, &ThumbnailCache::arrived, this,
            [this](EntryIndex entry) { update(m_model->indexOf(m_model->entryTree().nodeOfFile(entry))); });
}

void ThumbnailView::attach(QItemSelectionModel *selection)
{
    const QItemSelection selected = selection->selection();
    const QModelIndex current = selection->currentIndex().siblingAtColumn(0);
    const bool isOneFolder = selected.size() == 1 && selected.first().height() == 1 && selected.contains(current)
        && !m_model->entryAt(current);

    setModel(m_model);
    const std::unique_ptr<QItemSelectionModel> unused(selectionModel());
    setSelectionModel(selection);
    showFolder(isOneFolder ? current : current.parent());
    scrollTo(currentIndex());
}

void ThumbnailView::detach()
{
    setModel(nullptr);
    m_cache->setSubject({}, 0);
}

QString ThumbnailView::folder() const
{
    return rootIndex().data(ArchiveModel::PathRole).toString();
}

void ThumbnailView::goUp()
{
    if (rootIndex().isValid())
        setCurrentIndex(rootIndex());
}

void ThumbnailView::setPictureSide(int side)
{
    // The place is kept by the current cell if that is in sight, and otherwise by the first that is.
    const bool isCurrentInSight = visualRect(currentIndex()).intersects(viewport()->rect());
    const QModelIndex anchor = isCurrentInSight ? currentIndex() : m_model->index(firstRowBelow(0), 0, rootIndex());
    setIconSize({side, side});
    if (model())
        scrollTo(anchor, isCurrentInSight ? EnsureVisible : PositionAtTop);
}

void ThumbnailView::reset()
{
    QListView::reset();
    if (model() != m_model)
        return;
    m_cache->request({});
    QModelIndex root;
    for (QString path = m_lastFolder; !m_model->isFlat() && !root.isValid() && !path.isEmpty();
         path = entrypath::folder(path).toString()) {
        if (const QModelIndex found = m_model->indexOfPath(path); !m_model->entryAt(found))
            root = found;
    }
    setRootIndex(root);
    Q_EMIT folderChanged();
}

void ThumbnailView::showFolder(const QModelIndex &index)
{
    setRootIndex(index);
    scrollToTop();
    if (!m_model->isFlat())
        m_lastFolder = folder();

    // What is out of sight must not be deleted or extracted along with what is in sight.
    if (currentIndex().parent() != index)
        selectionModel()->clearCurrentIndex();
    QItemSelection selection = selectionModel()->selection();
    if (selection.removeIf([&](const QItemSelectionRange &range) { return range.parent() != index; }) > 0)
        selectionModel()->select(selection, QItemSelectionModel::ClearAndSelect);
    Q_EMIT folderChanged();
}

void ThumbnailView::activate(const QModelIndex &index)
{
    if (m_model->entryAt(index))
        Q_EMIT playRequested();
    else
        showFolder(index.siblingAtColumn(0));
}

void ThumbnailView::currentChanged(const QModelIndex &current, const QModelIndex &previous)
{
    if (current.isValid() && current.parent() != rootIndex())
        showFolder(current.parent());
    QListView::currentChanged(current, previous);
}

void ThumbnailView::paintEvent(QPaintEvent *event)
{
    if (model() != m_model)
        return;
    m_cache->setSubject(m_model->archive(), qRound(iconSize().width() * devicePixelRatio()));
    QListView::paintEvent(event);
    requestThumbnails();
    if (m_model->rowCount(rootIndex()) > 0)
        return;
    QPainter painter(viewport());
    painter.setPen(palette().placeholderText().color());
    painter.drawText(viewport()->rect(), Qt::AlignCenter,
                     m_model->isFlat() ? tr("No file matches the filter.") : tr("There are no files here."));
}

int ThumbnailView::firstRowBelow(int y) const
{
    int low = 0;
    for (int high = model() ? m_model->rowCount(rootIndex()) : 0; low < high;) {
        if (const int middle = std::midpoint(low, high);
            visualRect(m_model->index(middle, 0, rootIndex())).bottom() >= y)
            high = middle;
        else
            low = middle + 1;
    }
    return low;
}

void ThumbnailView::requestThumbnails()
{
    const int rowCount = m_model->rowCount(rootIndex());
    const auto cell = [this](int row) { return m_model->index(row, 0, rootIndex()); };
    const int first = firstRowBelow(0);
    const int end = firstRowBelow(viewport()->height() + visualRect(cell(0)).height() - 1);

    // What is in sight, then a page below it and one above.
    const int page = end - first;
    std::vector<EntryIndex> entries;
    const auto add = [&](int row) {
        if (const std::optional<EntryIndex> entry = m_model->entryAt(cell(row)))
            entries.push_back(*entry);
    };
    for (int row = first; row < std::min(end + page, rowCount); ++row)
        add(row);
    for (int row = first - 1; row >= std::max(first - page, 0); --row)
        add(row);
    m_cache->request(entries);
}

void ThumbnailView::hideEvent(QHideEvent *event)
{
    // So that the memory does not grow with the number of tabs.
    m_cache->setSubject({}, 0);
    QListView::hideEvent(event);
}

void ThumbnailView::keyPressEvent(QKeyEvent *event)
{
    const auto is = [event](Qt::Key key, Qt::KeyboardModifiers modifiers = {}) {
        return event->key() == key && event->modifiers() == modifiers;
    };
    if (is(Qt::Key_Space) && m_model->entryAt(currentIndex()))
        Q_EMIT playRequested();
    else if (is(Qt::Key_Backspace) || is(Qt::Key_Up, Qt::AltModifier))
        goUp();
    else
        QListView::keyPressEvent(event);
}

void ThumbnailView::wheelEvent(QWheelEvent *event)
{
    if (event->modifiers() != Qt::ControlModifier) {
        QListView::wheelEvent(event);
        return;
    }
    m_wheelAngle += event->angleDelta().y();
    Q_EMIT zoomRequested(m_wheelAngle / QWheelEvent::DefaultDeltasPerStep);
    m_wheelAngle %= QWheelEvent::DefaultDeltasPerStep;
}

void ThumbnailView::startDrag(Qt::DropActions)
{
    Q_EMIT dragRequested();
}

void ThumbnailView::updateGeometries()
{
    QListView::updateGeometries();
    // A notch of the wheel is three steps, which would be three rows of pictures.
    verticalScrollBar()->setSingleStep(std::max(1, iconSize().height() / 3));
}

QModelIndexList ThumbnailView::selectedIndexes() const
{
    return selectionCorners(*selectionModel());
}

QRegion ThumbnailView::visualRegionForSelection(const QItemSelection &) const
{
    // QListView would visit each selected row.
    return viewport()->rect();
}

} // namespace coffer
