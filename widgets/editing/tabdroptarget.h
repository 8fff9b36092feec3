#pragma once

#include <QObject>

class QTabBar;

namespace coffer {

class ArchiveTab;

/// Brings a tab to the front when entries are dragged onto it, and takes a drop there too.
class TabDropTarget : public QObject
{
    Q_OBJECT

public:
    explicit TabDropTarget(QTabBar *bar);

Q_SIGNALS:
    /// The selection of `origin` was dropped on the tab that is now current.
    void dropped(coffer::ArchiveTab *origin);

protected:
    bool eventFilter(QObject *watched, QEvent *event) override;

private:
    QTabBar *m_bar;
};

} // namespace coffer
