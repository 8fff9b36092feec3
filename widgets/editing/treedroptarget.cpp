#include "widgets/editing/treedroptarget.h"

#include "core/archive/entrypath.h"
#include "core/base/wording.h"
#include "widgets/browser/archivetab.h"
#include "widgets/common/filedroptarget.h"
#include "widgets/common/plaintext.h"
#include "widgets/transfer/dragout.h"

#include <QDropEvent>
#include <QLabel>
#include <QRubberBand>
#include <QScrollBar>
#include <QTreeView>

namespace coffer {

namespace {

constexpr int tickMilliseconds = 80;
constexpr int ticksToOpenAFolder = 10;

} // namespace

ArchiveTab *draggedTab(const QMimeData &data)
{
    const auto *entries = qobject_cast<const EntryMimeData *>(&data);
    return entries ? qobject_cast<ArchiveTab *>(entries->origin()) : nullptr;
}

TreeDropTarget::TreeDropTarget(ArchiveTab *tab, QAbstractItemView *view, QObject *parent)
    : QObject(parent)
    , m_tab(tab)
    , m_view(view)
    , m_highlight(new QRubberBand(QRubberBand::Rectangle, view))
    , m_hint(makePlainLabel({}, view))
{
    m_hint->setWordWrap(false);
    m_hint->setMargin(6);
    m_hint->setAutoFillBackground(true);
    m_hint->setBackgroundRole(QPalette::Highlight);
    m_hint->setForegroundRole(QPalette::HighlightedText);
    m_hint->setAttribute(Qt::WA_TransparentForMouseEvents);
    leave();
    view->viewport()->setAcceptDrops(true);
    view->viewport()->installEventFilter(this);
}

bool TreeDropTarget::eventFilter(QObject *, QEvent *event)
{
    if (event->type() == QEvent::DragLeave) {
        leave();
        return true;
    }
    auto *dragEvent = dynamic_cast<QDropEvent *>(event);
    if (!dragEvent)
        return false;
    const ArchiveTab *origin = draggedTab(*dragEvent->mimeData());
    if (!origin && (dragEvent->source() || !dragEvent->mimeData()->hasUrls())) {
        event->ignore();
        return true;
    }
    if (event->type() == QEvent::DragEnter)
        m_moving = origin && origin == m_tab ? origin->selectedPaths() : QStringList();
    m_pointer = dragEvent->position().toPoint();
    dragEvent->setDropAction(Qt::CopyAction);
    if (event->type() == QEvent::Drop)
        drop(*dragEvent);
    else
        hover(*dragEvent);
    return true;
}

void TreeDropTarget::hover(QDropEvent &event)
{
    // Whoever refuses the entry hears no more of the drag.
    event.setAccepted(aim() || event.type() == QEvent::DragEnter);
    if (!m_ticker.isActive())
        m_ticker.start(tickMilliseconds, this);
}

void TreeDropTarget::drop(QDropEvent &event)
{
    event.setAccepted(aim());
    const QString folder = folderAtPointer();
    leave();
    if (!event.isAccepted())
        return;
    if (ArchiveTab *origin = draggedTab(*event.mimeData()))
        Q_EMIT entriesDropped(origin, folder);
    else
        Q_EMIT filesDropped(offeredPaths(*event.mimeData()), folder);
}

void TreeDropTarget::leave()
{
    m_ticker.stop();
    m_hovered = QModelIndex();
    m_highlight->hide();
    m_hint->hide();
}

bool TreeDropTarget::aim()
{
    const QString folder = folderAtPointer();
    const bool isWelcome = m_moving.isEmpty() || canMoveTo(folder);
    const bool isEditable = bool(m_tab->document().checkEditable());
    m_highlight->setVisible(isWelcome && isEditable);
    m_hint->setVisible(isWelcome);

    const QRect whole = m_view->viewport()->geometry();
    const QModelIndex target = indexAtPointer();
    QRect cell = m_view->visualRect(target).translated(whole.topLeft());
    if (qobject_cast<QTreeView *>(m_view))
        cell = QRect(0, cell.y(), whole.right(), cell.height());
    m_highlight->setGeometry(target == m_view->rootIndex() ? whole : whole & cell);

    const QString action = m_moving.isEmpty() ? tr("Add to %1") : tr("Move to %1");
    const QString place = folder.isEmpty() ? tr("the top of %1").arg(m_tab->fileName()) : folder;
    m_hint->setText(printable(isEditable ? action.arg(place) : tr("%1 is read-only").arg(m_tab->fileName())));
    m_hint->adjustSize();
    m_hint->move(whole.left(), whole.bottom() + 1 - m_hint->height());
    return isWelcome;
}

QModelIndex TreeDropTarget::indexAtPointer() const
{
    const QModelIndex under = m_view->indexAt(m_pointer).siblingAtColumn(0);
    if (!under.isValid())
        return m_view->rootIndex();
    return under.data(ArchiveModel::IsFolderRole).toBool() ? under : under.parent();
}

QString TreeDropTarget::folderAtPointer() const
{
    // In a flat list, a file's folder has no row.
    const QModelIndex under = m_view->indexAt(m_pointer);
    if (under.isValid() && !under.data(ArchiveModel::IsFolderRole).toBool())
        return entrypath::folder(under.data(ArchiveModel::PathRole).toString()).toString();
    return indexAtPointer().data(ArchiveModel::PathRole).toString();
}

bool TreeDropTarget::canMoveTo(const QString &folder) const
{
    const QString target = folder + u'/';
    const auto holdsTarget = [&](const QString &path) { return target.startsWith(path + u'/', Qt::CaseInsensitive); };
    const auto isThere = [&](const QString &path) {
        return entrypath::folder(path).compare(folder, Qt::CaseInsensitive) == 0;
    };
    return std::ranges::none_of(m_moving, holdsTarget) && !std::ranges::all_of(m_moving, isThere);
}

/// A pointer that rests scrolls the tree at its edges, and opens the folder that it is on.
void TreeDropTarget::timerEvent(QTimerEvent *)
{
    if (m_pointer.y() < m_view->autoScrollMargin())
        m_view->verticalScrollBar()->triggerAction(QScrollBar::SliderSingleStepSub);
    else if (m_pointer.y() > m_view->viewport()->height() - m_view->autoScrollMargin())
        m_view->verticalScrollBar()->triggerAction(QScrollBar::SliderSingleStepAdd);

    const QModelIndex under = m_view->indexAt(m_pointer).siblingAtColumn(0);
    m_ticksOnHovered = under == m_hovered ? m_ticksOnHovered + 1 : 0;
    m_hovered = under;
    if (auto *tree = qobject_cast<QTreeView *>(m_view); tree && m_ticksOnHovered == ticksToOpenAFolder)
        tree->expand(under);
    aim();
}

} // namespace coffer
