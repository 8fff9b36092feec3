#pragma once

#include "core/base/jobcontext.h"

#include <functional>

namespace coffer {

/// Runs `work(0)` to `work(count - 1)` on the calling thread and the context's spare ones. Stops at a cancellation or
/// an error; of several errors it returns the one with the lowest index, as a single thread would.
Result<void> parallelFor(size_t count, JobContext &context, const std::function<Result<void>(size_t)> &work);

namespace detail {

using Consumer = std::function<Result<void>()>;

Result<void> runInOrder(size_t count, JobContext &context, const std::function<quint64(size_t)> &memoryOf,
                        const std::function<Result<Consumer>(size_t)> &produce);

} // namespace detail

/// Calls `produce(i)`, which returns a Result<T>, in parallel, and `consume(i, T &)` one at a time in index order, so
/// the outcome is the same on any number of threads. `memoryOf(i)` estimates the bytes that item i holds until it is
/// consumed: producers pause rather than run far ahead.
template<typename Produce, typename Consume>
Result<void> parallelInOrder(size_t count, JobContext &context, const std::function<quint64(size_t)> &memoryOf,
                             const Produce &produce, const Consume &consume)
{
    return detail::runInOrder(count, context, memoryOf, [&](size_t index) -> Result<detail::Consumer> {
        COFFER_LET(product, produce(index));
        return detail::Consumer(
            [&consume, index, item = std::move(product)]() mutable { return consume(index, item); });
    });
}

} // namespace coffer
