#pragma once

#include <QObject>

namespace coffer {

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
