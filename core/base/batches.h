#pragma once

#include "core/base/parallel.h"

namespace coffer {

/// As parallelFor(), for steps too short to hand out singly or to cancel. A short list stays on the calling thread.
template<typename Step>
Result<void> parallelInBatches(size_t count, const Step &step)
{
    constexpr size_t batchSize = 8192;
    JobContext context;
    return parallelFor((count + batchSize - 1) / batchSize, context, [&](size_t batch) -> Result<void> {
        for (size_t index = batch * batchSize; index < std::min((batch + 1) * batchSize, count); ++index)
            COFFER_TRY(step(index));
        return {};
    });
}

} // namespace coffer
