#pragma once

#include "core/archive/draft.h"

#include <span>

namespace coffer::packing {

/// What an archive takes besides its entries, at most.
constexpr quint64 largestArchiveHeader = 512;

/// No format needs more for this entry, even if it does not compress at all.
quint64 largestPackedSize(const DraftEntry &entry);
quint64 largestArchiveSize(std::span<const DraftEntry> draft);

struct SizeEstimate {
    quint64 expected = 0;
    quint64 lowest = 0; ///< Allows for whole files compressing better than their samples.
};

/// Compresses up to 8 MiB of samples, spread evenly over the content. A file that cannot be read counts in full.
Result<SizeEstimate> estimateArchiveSize(std::span<const DraftEntry> draft, std::optional<int> level,
                                         JobContext &context);

} // namespace coffer::packing
