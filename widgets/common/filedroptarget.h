#pragma once

#include <QObject>

class QMimeData;

namespace coffer {

/// The files that a drop or the clipboard offers. A remote one keeps its URL, so that a message can name it.
QStringList offeredPaths(const QMimeData &data);

/// Lets a widget take files from other programs: always as a copy, so that the sender never deletes them.
class FileDropTarget : public QObject
{
    Q_OBJECT

public:
    explicit FileDropTarget(QWidget *widget);

Q_SIGNALS:
    void dropped(const QStringList &paths);

protected:
    bool eventFilter(QObject *watched, QEvent *event) override;
};

} // namespace coffer
