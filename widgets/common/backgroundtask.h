#pragma once

#include "core/base/jobcontext.h"

#include <QObject>

#include <functional>
#include <memory>

namespace coffer {

/// Runs work off the GUI thread and brings its result back. Only the newest work counts: starting again, abandoning
/// or destroying the task cancels the earlier work and drops its result, without waiting for it.
class BackgroundTask : public QObject
{
    Q_OBJECT

public:
    using QObject::QObject;
    ~BackgroundTask() override;

    /// `work(JobContext &)` may outlive the task's owner, so it must capture by value.
    /// `done` gets what `work` returned, on the GUI thread.
    template<typename Work, typename Done>
    void start(Work work, Done done)
    {
        const auto result = std::make_shared<std::optional<std::invoke_result_t<Work, JobContext &>>>();
        run([result, work = std::move(work)](JobContext &context) mutable { result->emplace(work(context)); },
            [result, done = std::move(done)]() mutable { done(std::move(**result)); });
    }

    /// Asks the work to stop. Its result still arrives.
    void cancel();
    /// Asks the work to stop, and drops its result.
    void abandon();

    bool isRunning() const { return m_context != nullptr; }
    std::optional<int> percentDone() const;

Q_SIGNALS:
    /// Follows `done`.
    void finished();

private:
    void run(std::function<void(JobContext &)> work, std::function<void()> done);

    std::shared_ptr<JobContext> m_context;
};

} // namespace coffer
