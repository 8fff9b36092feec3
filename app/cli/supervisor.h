#pragma once

#include "core/base/jobcontext.h"

#include <QSemaphore>

#include <thread>

namespace coffer::cli {

/// While it lives, Ctrl+C and termination cancel the job instead of killing the process, so that no temporary file is
/// left; and a terminal shows the job's progress.
class Supervisor
{
public:
    /// An empty `activity` shows nothing.
    Supervisor(JobContext &context, const QString &activity);
    Q_DISABLE_COPY_MOVE(Supervisor)
    ~Supervisor();

private:
    void showProgress(const JobContext &context, const QString &activity);

    QSemaphore m_stop;
    std::thread m_thread;
};

} // namespace coffer::cli
