#include "core/models/search/hitqueue.h"

#include "core/base/tr.h"

namespace coffer {

Result<void> HitQueue::push(SearchHit hit)
{
    ++m_used.files;
    m_used.matches += hit.matches.list.size();
    if (const Source::EntryOrigin *origin = hit.source.entryOrigin();
        origin && origin->archive.get() != m_lastArchive) {
        m_lastArchive = origin->archive.get();
        ++m_used.archives;
    }
    if (m_used.files > m_capacity.files || m_used.matches > m_capacity.matches
        || m_used.archives > m_capacity.archives) {
        const QString cause = Tr::tr("the search has stopped, as the list holds at most %L1 files and %L2 matches from "
                                     "%L3 archives; narrow it, or use coffer-cli");
        return Error{ErrorCode::LimitExceeded,
                     cause.arg(m_capacity.files).arg(m_capacity.matches).arg(m_capacity.archives)};
    }
    const std::scoped_lock lock(m_mutex);
    m_waiting.push_back(std::move(hit));
    return {};
}

std::vector<SearchHit> HitQueue::take()
{
    const std::scoped_lock lock(m_mutex);
    return std::exchange(m_waiting, {});
}

} // namespace coffer
