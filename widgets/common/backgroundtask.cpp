#include "widgets/common/backgroundtask.h"

#include <QCoreApplication>
#include <QFutureWatcher>
#include <QPointer>
#include <QThreadPool>
#include <QtConcurrentRun>

namespace coffer {

namespace {

/// Has more threads than there are cores, so that a preview never queues behind long extractions.
/// The application owns it, and so waits for cancelled work to clean up before it exits.
QThreadPool *taskPool()
{
    static QPointer<QThreadPool> pool;
    if (!pool) {
        pool = new QThreadPool(QCoreApplication::instance());
        pool->setMaxThreadCount(32);
        qAddPostRoutine([] { pool->waitForDone(); });
    }
    return pool;
}

} // namespace

BackgroundTask::~BackgroundTask()
{
    abandon();
}

void BackgroundTask::cancel()
{
    if (m_context)
        m_context->cancel();
}

void BackgroundTask::abandon()
{
    cancel();
    m_context.reset();
}

std::optional<int> BackgroundTask::percentDone() const
{
    return m_context ? m_context->percentDone() : std::nullopt;
}

void BackgroundTask::run(std::function<void(JobContext &)> work, std::function<void()> done)
{
    abandon();
    m_context = std::make_shared<JobContext>();

    auto *watcher = new QFutureWatcher<void>(this);
    connect(watcher, &QFutureWatcherBase::finished, this, [this, watcher, context = m_context, done = std::move(done)] {
        watcher->deleteLater();
        if (context != m_context)
            return;
        m_context.reset();
        // Rethrows what the work threw: there is then no result to deliver.
        watcher->waitForFinished();
        const QPointer<BackgroundTask> self(this);
        done();
        if (self)
            Q_EMIT finished();
    });
    watcher->setFuture(
        QtConcurrent::run(taskPool(), [context = m_context, work = std::move(work)] { work(*context); }));
}

} // namespace coffer
