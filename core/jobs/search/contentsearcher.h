#pragma once

#include "core/jobs/search/textscan.h"

#include <QByteArrayMatcher>

namespace coffer {

/// Looks inside files for a query's text or bytes, in little memory at any size. Threads may share it.
class ContentSearcher
{
public:
    /// Fails with InvalidOption if the query cannot be understood.
    static Result<ContentSearcher> compile(const SearchQuery &query);

    /// Adds to `matches`, which so keeps what was found before an error.
    Result<void> search(const Source &source, ContentMatches &matches, JobContext &context) const;

private:
    std::vector<ContentMatch> findBytesIn(const SearchWindow &window, quint64 from, size_t most) const;

    TextPattern m_text;
    QByteArrayMatcher m_bytes; ///< Empty when text is looked for.
    size_t m_mostMatches = 0;
};

} // namespace coffer
