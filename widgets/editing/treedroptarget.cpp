#include "widgets/editing/treedroptarget.h"

#include "core/archive/entrypath.h"
#include "core/base/wording.h"
#include "widgets/browser/archivetab.h"
#include "widgets/browser/entryview.h"
#include "widgets/common/filedroptarget.h"
#include "widgets/common/plaintext.h"
#include "widgets/transfer/dragout.h"

#include <QDropEvent>
#include <QLabel>
#include <QRubberBand>
#include <QScrollBar>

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

TreeDropTarget::TreeDropTarget(ArchiveTab *tab, QObject *parent)
    : QObject(parent)
    , m_tab(tab)
    , m_highlight(new QRubberBand(QRubberBand::Rectangle, tab->view()))
    , m_hint(makePlainLabel({}, tab->view()))
{
    m_hint->setWordWrap(false);
    m_hint->setMargin(6);
    m_hint->setAutoFillBackground(true);
    m_hint->setBackgroundRole(QPalette::Highlight);
    m_hint->setForegroundRole(QPalette::HighlightedText);
    m_hint->setAttribute(Qt::WA_TransparentForMouseEvents);
    leave();
    tab->view()->viewport()->setAcceptDrops(true);
    tab->view()->viewport()->installEventFilter(this);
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

    const EntryView *view = m_tab->view();
    const QRect whole = view->viewport()->geometry();
    const QModelIndex under = view->indexAt(m_pointer).siblingAtColumn(0);
    const QRect row = view->visualRect(under.data(ArchiveModel::IsFolderRole).toBool() ? under : under.parent());
    m_highlight->setGeometry(folder.isEmpty() ? whole
                                              : whole & QRect(0, whole.y() + row.y(), whole.right(), row.height()));

    const QString action = m_moving.isEmpty() ? tr("Add to %1") : tr("Move to %1");
    const QString place = folder.isEmpty() ? tr("the top of %1").arg(m_tab->fileName()) : folder;
    m_hint->setText(printable(isEditable ? action.arg(place) : tr("%1 is read-only").arg(m_tab->fileName())));
    m_hint->adjustSize();
    m_hint->move(whole.left(), whole.bottom() + 1 - m_hint->height());
    return isWelcome;
}

QString TreeDropTarget::folderAtPointer() const
{
    const QModelIndex under = m_tab->view()->indexAt(m_pointer);
    const QString path = under.data(ArchiveModel::PathRole).toString();
    return under.data(ArchiveModel::IsFolderRole).toBool() ? path : entrypath::folder(path).toString();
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
    EntryView *view = m_tab->view();
    if (m_pointer.y() < view->autoScrollMargin())
        view->verticalScrollBar()->triggerAction(QScrollBar::SliderSingleStepSub);
    else if (m_pointer.y() > view->viewport()->height() - view->autoScrollMargin())
        view->verticalScrollBar()->triggerAction(QScrollBar::SliderSingleStepAdd);

    const QModelIndex under = view->indexAt(m_pointer).siblingAtColumn(0);
    m_ticksOnHovered = under == m_hovered ? m_ticksOnHovered + 1 : 0;
    m_hovered = under;
    if (m_ticksOnHovered == ticksToOpenAFolder)
        view->expand(under);
    aim();
}

} // namespace coffer
