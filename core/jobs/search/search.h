#pragma once

#include "core/archive/pathfilter.h"
#include "core/jobs/search/contentsearcher.h"
#include "core/jobs/search/place.h"

namespace coffer {

/// A file that a search has found.
struct SearchHit {
    QString place; ///< The archive that holds it, or the searched folder below which it lies loose.
    QString path; ///< Within that place.
    Source source;
    ContentMatches matches{}; ///< None in a search of names.

    bool isLoose() const { return !source.entryOrigin(); }
    /// The error, naming this file.
    Error placed(const Error &error) const;
};

struct SearchReport {
    quint64 archiveCount = 0;
    quint64 fileCount = 0; ///< Those that were looked at, packed and loose.
    quint64 hitCount = 0;
    Findings findings{}; ///< A fault for each archive, folder or file that could not be searched.
    std::optional<Error> interruption{}; ///< Why it ended early: a cancel, or an error of the sink.

    /// "3 files found among 11,090, in 2 archives".
    QString summary() const;
};

/// Called for one hit at a time, on any thread. An error ends the search.
using HitSink = std::function<Result<void>(SearchHit)>;

/// A query that has been understood, ready to be run.
class Search
{
public:
    /// Fails with InvalidOption, saying what is wrong with the query.
    static Result<Search> compile(const SearchQuery &query);

    /// Searches archives, and folders with all the archives below them, on all cores. The hits come in the same order
    /// on any number of threads: by place, a folder's files in natural order, an archive's in that of its directory.
    SearchReport run(const std::vector<Place> &places, const OpenOptions &options, const HitSink &sink,
                     JobContext &context) const;

private:
    class Run;

    /// Whether the query finds the file. Fills in its matches, even where it then fails.
    Result<bool> examine(SearchHit &file, JobContext &context) const;

    SearchQuery m_query;
    std::vector<PathFilter> m_onlyIn;
    PathFilter m_nameFilter;
    std::optional<QRegularExpression> m_nameExpression;
    std::optional<ContentSearcher> m_content;
};

} // namespace coffer
