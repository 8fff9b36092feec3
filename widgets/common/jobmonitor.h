#pragma once

#include "widgets/common/backgroundtask.h"

#include <QWidget>

class QProgressBar;

namespace coffer {

/// Keeps a progress bar in step with a task, for as long as both live.
void followProgress(QProgressBar *bar, const BackgroundTask *task);

/// The status bar's corner: a progress bar and a Cancel button for each job that takes more than a moment.
class JobMonitor : public QWidget
{
    Q_OBJECT

public:
    explicit JobMonitor(QWidget *parent = nullptr);

    /// A task to start at once. It deletes itself when its result has been delivered.
    /// If `owner` is destroyed first, the work is cancelled and its result dropped.
    BackgroundTask *newTask(const QString &activity, const QObject *owner = nullptr);

    /// Whether any task is running.
    bool isBusy() const;
};

} // namespace coffer
