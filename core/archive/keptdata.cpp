#include "core/archive/keptdata.h"

namespace coffer {

KeptData::KeptData(std::vector<ByteRange> ranges)
{
    std::erase_if(ranges, [](ByteRange range) { return range.size == 0; });
    std::ranges::sort(ranges, {}, &ByteRange::offset);
    for (const ByteRange range : ranges) {
        if (m_runs.empty() || range.offset > m_runs.back().offset + m_runs.back().size)
            m_runs.push_back({range.offset, 0, m_size});
        Run &run = m_runs.back();
        run.size = std::max(run.size, range.end() - run.offset);
        m_size = run.newOffset + run.size;
    }
}

quint64 KeptData::newOffsetOf(ByteRange range) const
{
    const auto next = std::ranges::upper_bound(m_runs, range.offset, {}, &Run::offset);
    if (next == m_runs.begin())
        return 0;
    // An empty range may lie outside every run.
    const Run &run = *std::prev(next);
    return run.newOffset + std::min(range.offset - run.offset, run.size);
}

Result<void> KeptData::copy(const InputFile &from, OutputFile &to, JobContext &context) const
{
    for (const Run &run : m_runs)
        COFFER_TRY(to.appendFrom(from, {run.offset, run.size}, context));
    return {};
}

} // namespace coffer
