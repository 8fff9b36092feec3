#include "core/base/bytes.h"
#include "core/base/parallel.h"
#include "tests/support/testing.h"

#include <QSemaphore>
#include <QThread>

#include <numeric>

namespace coffer {

namespace {

/// Counts how many of something there are at once.
class Gauge
{
public:
    void raise()
    {
        const std::scoped_lock lock(m_mutex);
        m_peak = std::max(m_peak, ++m_level);
    }
    void lower()
    {
        const std::scoped_lock lock(m_mutex);
        --m_level;
    }
    int peak() const { return m_peak; }

private:
    std::mutex m_mutex;
    int m_level = 0;
    int m_peak = 0;
};

Result<void> failFromForty(size_t index)
{
    if (index == 40)
        QThread::msleep(20);
    return index >= 40 ? Error{ErrorCode::Damaged, u"item %1"_s.arg(index)} : Result<void>();
}

} // namespace

class ParallelTest : public QObject
{
    Q_OBJECT

private Q_SLOTS:
    void everyIndexRunsOnce()
    {
        JobContext context(8);
        std::vector<int> runs(1000);
        VERIFY_OK(parallelFor(runs.size(), context, [&](size_t index) -> Result<void> {
            ++runs[index];
            return {};
        }));
        QCOMPARE(runs, std::vector<int>(1000, 1));
    }

    void workReallyOverlaps()
    {
        JobContext context(2);
        std::array<QSemaphore, 2> arrived;
        VERIFY_OK(parallelFor(2, context, [&](size_t index) -> Result<void> {
            arrived.at(index).release();
            return arrived.at(1 - index).tryAcquire(1, 10'000) ? Result<void>() : Error{ErrorCode::Io, u"alone"_s};
        }));
    }

    void nestedLoopsShareTheThreads()
    {
        JobContext context(3);
        Gauge running;
        VERIFY_OK(parallelFor(4, context, [&](size_t) {
            return parallelFor(10, context, [&](size_t) -> Result<void> {
                running.raise();
                QThread::msleep(1);
                running.lower();
                return {};
            });
        }));
        QCOMPARE_LE(running.peak(), 3);
    }

    void theFirstErrorInOrderIsReported()
    {
        JobContext context(8);
        VERIFY_ERROR(parallelFor(100, context, failFromForty), ErrorCode::Damaged, u"item 40");

        const auto produce = [](size_t index) -> Result<size_t> {
            COFFER_TRY(failFromForty(index));
            return index;
        };
        const auto consume = [](size_t, size_t) { return Result<void>(); };
        VERIFY_ERROR(
            parallelInOrder(100, context, [](size_t) { return 1; }, produce, consume), ErrorCode::Damaged, u"item 40");
    }

    void cancellingStopsTheLoop()
    {
        JobContext context(1);
        size_t runs = 0;
        const Result<void> outcome = parallelFor(100, context, [&](size_t) -> Result<void> {
            if (++runs == 5)
                context.cancel();
            return {};
        });
        VERIFY_ERROR(outcome, ErrorCode::Cancelled, u"cancelled");
        QCOMPARE(runs, 5U);
    }

    void resultsAreConsumedInOrderAndInBoundedMemory()
    {
        JobContext context(8);
        Gauge held;
        std::vector<size_t> consumed;
        VERIFY_OK(parallelInOrder(
            200, context, [](size_t) { return 100_MiB; },
            [&](size_t index) -> Result<size_t> {
                held.raise();
                QThread::usleep(index % 7 * 200);
                return index;
            },
            [&](size_t, size_t item) -> Result<void> {
                consumed.push_back(item);
                held.lower();
                return {};
            }));

        std::vector<size_t> expected(200);
        std::iota(expected.begin(), expected.end(), 0);
        QCOMPARE(consumed, expected);
        QCOMPARE_LE(held.peak(), 3);
    }
};

COFFER_TEST(ParallelTest)

} // namespace coffer

#include "parallel_test.moc"
