#pragma once

#include <QBasicTimer>
#include <QObject>
#include <QPersistentModelIndex>
#include <QPoint>

class QAbstractItemView;
class QDropEvent;
class QLabel;
class QMimeData;
class QRubberBand;

namespace coffer {

class ArchiveTab;

/// The tab whose selection is being dragged; null for anything else.
ArchiveTab *draggedTab(const QMimeData &data);

/// Lets a tab's tree or grid take drops, and shows what a drop would do. A drop on a file goes to that file's folder.
/// To the sender it is always a copy, so that nothing is ever deleted from the disk.
class TreeDropTarget : public QObject
{
    Q_OBJECT

public:
    TreeDropTarget(ArchiveTab *tab, QAbstractItemView *view, QObject *parent);

Q_SIGNALS:
    void filesDropped(const QStringList &paths, const QString &folder);
    /// What is dropped is the selection of `origin`, which may be this tab.
    void entriesDropped(coffer::ArchiveTab *origin, const QString &folder);

protected:
    bool eventFilter(QObject *watched, QEvent *event) override;
    void timerEvent(QTimerEvent *event) override;

private:
    void hover(QDropEvent &event);
    void drop(QDropEvent &event);
    void leave();
    /// Shows what dropping at the pointer would do, and returns whether that is anything.
    bool aim();
    /// The row of the folder that a drop would go to.
    QModelIndex indexAtPointer() const;
    QString folderAtPointer() const;
    bool canMoveTo(const QString &folder) const;

    ArchiveTab *m_tab;
    QAbstractItemView *m_view;
    QRubberBand *m_highlight;
    QLabel *m_hint;
    QPoint m_pointer;
    QStringList m_moving; ///< The dragged paths, if they are this tab's own.
    QPersistentModelIndex m_hovered;
    int m_ticksOnHovered = 0;
    QBasicTimer m_ticker;
};

} // namespace coffer
