#include "widgets/common/filedroptarget.h"

#include <QDropEvent>
#include <QMimeData>
#include <QUrl>
#include <QWidget>

namespace coffer {

QStringList offeredPaths(const QMimeData &data)
{
    QStringList paths;
    for (const QUrl &url : data.urls())
        paths << (url.isLocalFile() ? url.toLocalFile() : url.toDisplayString());
    return paths;
}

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

    if (event->type() == QEvent::Drop)
        Q_EMIT dropped(offeredPaths(*drop->mimeData()));
    return true;
}

} // namespace coffer
