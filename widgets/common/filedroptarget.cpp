#include "widgets/common/filedroptarget.h"

#include <QDropEvent>
#include <QMimeData>
#include <QUrl>
#include <QWidget>

namespace coffer {

FileDropTarget::FileDropTarget(QWidget *widget)
    : QObject(widget)
{
    widget->setAcceptDrops(true);
    widget->installEventFilter(this);
}

bool FileDropTarget::eventFilter(QObject *, QEvent *event)
{
    auto *drop = dynamic_cast<QDropEvent *>(event);
    // A source means one of our own drags, on its way out.
    if (!drop || drop->source() || !drop->mimeData()->hasUrls())
        return false;
    drop->setDropAction(Qt::CopyAction);
    drop->accept();

    if (event->type() == QEvent::Drop) {
        QStringList paths;
        // A remote file keeps its URL, so that the message about it can name it.
        for (const QUrl &url : drop->mimeData()->urls())
            paths << (url.isLocalFile() ? url.toLocalFile() : url.toDisplayString());
        Q_EMIT dropped(paths);
    }
    return true;
}

} // namespace coffer
