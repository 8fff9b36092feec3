#include "widgets/editing/tabdroptarget.h"

#include "widgets/browser/archivetab.h"
#include "widgets/editing/treedroptarget.h"

#include <QDropEvent>
#include <QTabBar>

namespace coffer {

TabDropTarget::TabDropTarget(QTabBar *bar)
    : QObject(bar)
    , m_bar(bar)
{
    bar->setAcceptDrops(true);
    bar->installEventFilter(this);
}

bool TabDropTarget::eventFilter(QObject *, QEvent *event)
{
    auto *drag = dynamic_cast<QDropEvent *>(event);
    ArchiveTab *origin = drag ? draggedTab(*drag->mimeData()) : nullptr;
    if (!origin)
        return false;
    const int index = m_bar->tabAt(drag->position().toPoint());
    if (index >= 0)
        m_bar->setCurrentIndex(index);
    const bool isOnAnotherTab = index >= 0 && !origin->isVisible();
    drag->setDropAction(Qt::CopyAction);
    drag->setAccepted(isOnAnotherTab || event->type() == QEvent::DragEnter);
    if (isOnAnotherTab && event->type() == QEvent::Drop)
        Q_EMIT dropped(origin);
    return true;
}

} // namespace coffer
