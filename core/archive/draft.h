#pragma once

#include "core/archive/source.h"

#include <numeric>
#include <vector>

namespace coffer {

struct DraftEntry {
    QString path; ///< With "/".
    Source source;
    Compression compression = Compression::None; ///< A wish: a writer stores what does not shrink.
};

/// What an archive is to hold. Formats without an order of their own keep this one.
using Draft = std::vector<DraftEntry>;

inline quint64 contentSize(const Draft &draft)
{
    return std::transform_reduce(draft.begin(), draft.end(), quint64(0), std::plus(),
                                 [](const DraftEntry &entry) { return entry.source.size(); });
}

} // namespace coffer
