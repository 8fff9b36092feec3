#include "core/base/parallel.h"

#include "core/base/bytes.h"

#include <QSemaphore>
#include <QThreadPool>

#include <condition_variable>
#include <deque>
#include <mutex>

namespace coffer {

namespace {

// Not the global pool: jobs run on that one, and must not wait for helpers queued behind other jobs.
// Each JobContext limits its own share.
class HelperPool : public QThreadPool
{
public:
    HelperPool() { setMaxThreadCount(1024); }
};

void runOnAllThreads(size_t usefulThreads, JobContext &context, const std::function<void()> &loop)
{
    static HelperPool pool;
    const auto finished = std::make_shared<QSemaphore>();
    int helpers = 0;
    for (size_t running = 1; running < usefulThreads && context.tryBorrowThread(); ++running) {
        pool.start([&loop, &context, finished] {
            loop();
            context.returnThread();
            finished->release();
        });
        ++helpers;
    }
    loop();
    if (helpers == 0)
        return;

    // While this thread only waits, a loop nested in a helper's work may use its share.
    context.returnThread();
    finished->acquire(helpers);
    context.borrowThread();
}

class OrderedQueue
{
public:
    explicit OrderedQueue(quint64 budget)
        : m_budget(budget)
    {
    }

    /// Waits until it is this item's turn and its memory fits. False once the queue has failed.
    bool admit(size_t index, quint64 memory)
    {
        std::unique_lock lock(m_mutex);
        m_changed.wait(lock, [&] {
            const bool fits = m_slots.empty() || m_memoryInUse + memory <= m_budget;
            return m_outcome ? index == m_firstIndex + m_slots.size() && fits : true;
        });
        if (!m_outcome)
            return false;
        m_slots.push_back({memory, {}});
        m_memoryInUse += memory;
        m_changed.notify_all();
        return true;
    }

    /// Files the item, then consumes all that is ready at the front, unless another thread is doing so.
    void deliver(size_t index, detail::Consumer consumer)
    {
        std::unique_lock lock(m_mutex);
        m_slots[index - m_firstIndex].consumer = std::move(consumer);
        // The front slot has no consumer while that one runs, which keeps other threads out of this loop.
        while (m_outcome && !m_slots.empty() && m_slots.front().consumer) {
            detail::Consumer next = std::exchange(m_slots.front().consumer, nullptr);
            lock.unlock();
            Result<void> outcome = next();
            next = nullptr;
            lock.lock();
            m_outcome = std::move(outcome);
            m_memoryInUse -= m_slots.front().memory;
            m_slots.pop_front();
            ++m_firstIndex;
            m_changed.notify_all();
        }
    }

    Result<void> outcome()
    {
        const std::scoped_lock lock(m_mutex);
        return m_outcome;
    }

private:
    struct Slot {
        quint64 memory;
        detail::Consumer consumer;
    };

    const quint64 m_budget;
    std::mutex m_mutex;
    std::condition_variable m_changed;
    std::deque<Slot> m_slots;
    size_t m_firstIndex = 0;
    quint64 m_memoryInUse = 0;
    Result<void> m_outcome;
};

} // namespace

Result<void> parallelFor(size_t count, JobContext &context, const std::function<Result<void>(size_t)> &work)
{
    std::atomic<size_t> next = 0;
    std::mutex mutex;
    size_t failedIndex = count;
    Result<void> outcome;

    runOnAllThreads(count, context, [&] {
        for (size_t index = next++; index < count; index = next++) {
            Result<void> result = context.isCancelled() ? Error::cancelled() : work(index);
            if (result)
                continue;
            next = count;
            const std::scoped_lock lock(mutex);
            if (index < failedIndex) {
                failedIndex = index;
                outcome = std::move(result);
            }
        }
    });
    return outcome;
}

Result<void> detail::runInOrder(size_t count, JobContext &context, const std::function<quint64(size_t)> &memoryOf,
                                const std::function<Result<Consumer>(size_t)> &produce)
{
    constexpr quint64 budgetPerThread = 40_MiB;
    constexpr quint64 largestBudget = 512_MiB;
    constexpr quint64 bookkeepingPerItem = 256;
    OrderedQueue queue(std::min(budgetPerThread * context.threadCount(), largestBudget));

    std::atomic<size_t> next = 0;
    runOnAllThreads(count, context, [&] {
        for (size_t index = next++; index < count; index = next++) {
            if (!queue.admit(index, memoryOf(index) + bookkeepingPerItem))
                return;
            Result<Consumer> produced = context.isCancelled() ? Error::cancelled() : produce(index);
            // A failure takes its place in the queue too, so the first in order is the one reported.
            if (produced)
                queue.deliver(index, std::move(*produced));
            else
                queue.deliver(index, [error = produced.error()] { return Result<void>(error); });
        }
    });
    return queue.outcome();
}

} // namespace coffer
