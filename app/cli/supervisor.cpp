#include "app/cli/supervisor.h"

#include "core/io/platform.h"

#include <csignal>
#include <cstdio>

namespace coffer::cli {

namespace {

std::atomic<JobContext *> supervisedJob = nullptr;

void cancelSupervisedJob(int signalNumber)
{
    // A second signal ends the process at once.
    std::signal(signalNumber, SIG_DFL);
    if (JobContext *const job = supervisedJob)
        job->cancel();
}

void drawProgress(const QString &activity, int percent)
{
    constexpr int width = 30;
    const QByteArray bar = QByteArray(percent * width / 100, '=').leftJustified(width);
    std::fprintf(stderr, "\r%s %3d %% [%s]", qUtf8Printable(activity), percent, bar.constData());
}

} // namespace

Supervisor::Supervisor(JobContext &context, const QString &activity)
{
    supervisedJob = &context;
    handleStopSignals(cancelSupervisedJob);
    if (!activity.isEmpty() && isTerminal(stderr))
        m_thread = std::thread([this, &context, activity] { showProgress(context, activity); });
}

Supervisor::~Supervisor()
{
    handleStopSignals(SIG_DFL);
    supervisedJob = nullptr;
    m_stop.release();
    if (m_thread.joinable())
        m_thread.join();
}

void Supervisor::showProgress(const JobContext &context, const QString &activity)
{
    constexpr int redrawMilliseconds = 100;
    while (!m_stop.tryAcquire(1, redrawMilliseconds))
        drawProgress(activity, context.percentDone().value_or(0));
    std::fputs("\r\x1B[K", stderr);
}

} // namespace coffer::cli
