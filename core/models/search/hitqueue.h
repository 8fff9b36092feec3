#pragma once

#include "core/jobs/search/search.h"

#include <mutex>
#include <set>

namespace coffer {

/// Carries hits from a search's threads to a model. All that it has taken stays in memory, and keeps its archive open,
/// so it takes only so much.
class HitQueue
{
public:
    struct Capacity {
        quint64 files = 200'000;
        quint64 matches = 300'000;
        quint64 archives = 500;
    };

    explicit HitQueue(Capacity capacity)
        : m_capacity(capacity)
    {
    }

    /// Fails with LimitExceeded once it is full. Only one thread at a time may push.
    Result<void> push(SearchHit hit);
    /// What has been pushed since the last call.
    std::vector<SearchHit> take();

private:
    const Capacity m_capacity;
    Capacity m_used{0, 0, 0};
    std::set<const Archive *> m_archives;
    std::mutex m_mutex;
    std::vector<SearchHit> m_waiting;
};

} // namespace coffer
