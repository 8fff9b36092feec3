#pragma once

#include "core/base/result.h"

#include <atomic>
#include <mutex>
#include <vector>

namespace coffer {

/// What a piece of work shares with whoever started it: cancellation, progress and a number of threads.
/// Every function may be called from any thread. Observers poll, so reporting progress never waits for them.
class JobContext
{
public:
    /// 0 stands for one thread per core.
    explicit JobContext(int threadCount = 0);

    void cancel() { m_cancelled = true; }
    bool isCancelled() const { return m_cancelled; }
    Result<void> checkCancelled() const { return isCancelled() ? Error::cancelled() : Result<void>(); }

    /// Starts counting from zero towards `total` units, usually bytes.
    void startProgress(quint64 total);
    void advance(quint64 units) { m_done += units; }
    /// Nothing while the total is unknown.
    std::optional<int> percentDone() const;

    /// For what the user should hear of although the work succeeds.
    void addNotice(Error notice);
    std::vector<Error> takeNotices();

    int threadCount() const { return m_threadCount; }

    /// Loops borrow their threads here, so that nested ones together stay within threadCount().
    bool tryBorrowThread();
    void borrowThread() { --m_spareThreads; }
    void returnThread() { ++m_spareThreads; }

private:
    const int m_threadCount;
    std::atomic<int> m_spareThreads;
    std::atomic<bool> m_cancelled = false;
    std::atomic<quint64> m_total = 0;
    std::atomic<quint64> m_done = 0;
    std::mutex m_noticesMutex;
    std::vector<Error> m_notices;
};

} // namespace coffer
