#include "core/base/jobcontext.h"

#include <QThread>

namespace coffer {

JobContext::JobContext(int threadCount)
    : m_threadCount(threadCount > 0 ? threadCount : QThread::idealThreadCount())
    , m_spareThreads(m_threadCount - 1)
{
}

void JobContext::startProgress(quint64 total)
{
    m_done = 0;
    m_total = total;
}

std::optional<int> JobContext::percentDone() const
{
    const quint64 total = m_total;
    if (total == 0)
        return std::nullopt;
    return static_cast<int>(std::min<quint64>(m_done, total) * 100 / total);
}

void JobContext::addNotice(Error notice)
{
    const std::scoped_lock lock(m_noticesMutex);
    m_notices.push_back(std::move(notice));
}

std::vector<Error> JobContext::takeNotices()
{
    const std::scoped_lock lock(m_noticesMutex);
    return std::exchange(m_notices, {});
}

bool JobContext::tryBorrowThread()
{
    int spare = m_spareThreads;
    while (spare > 0) {
        if (m_spareThreads.compare_exchange_weak(spare, spare - 1))
            return true;
    }
    return false;
}

} // namespace coffer
