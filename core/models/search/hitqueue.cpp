#include "core/models/search/hitqueue.h"

#include "core/base/tr.h"
#include "core/jobs/nested/randomaccess.h"

namespace coffer {

namespace {

/// A nested archive may be held in memory, and counts once more for each MiB of that.
quint64 weightOf(const InputFile &archive)
{
    return 1 + (archive.nestingDepth() > 0 ? std::min(archive.size(), largestCopyInMemory) / 1_MiB : 0);
}

} // namespace

Result<void> HitQueue::push(SearchHit hit)
{
    ++m_used.files;
    m_used.matches += hit.matches.list.size();
    if (const Source::EntryOrigin *origin = hit.source.entryOrigin();
        origin && m_archives.insert(origin->archive.get()).second)
        m_used.archives += weightOf(origin->archive->file());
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
