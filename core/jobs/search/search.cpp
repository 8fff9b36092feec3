#include "core/jobs/search/search.h"

#include "core/archive/expansion.h"
#include "core/base/parallel.h"
#include "core/base/tr.h"
#include "core/base/wording.h"
#include "core/content/contenttype.h"
#include "core/jobs/nested/nestedarchive.h"
#include "core/jobs/search/searchtargets.h"

#include <numeric>

namespace coffer {

namespace {

/// Files of the disk that are open at once, beside those that hits keep open.
constexpr size_t targetsPerBatch = 32;
/// Small files are handed to a thread several at a time.
constexpr size_t filesPerChunk = 64;
constexpr quint64 bytesPerChunk = 1_MiB;
constexpr quint64 bytesPerMatch = 256;
/// Opening an archive and listing its entries take time too, which counts as so many unpacked bytes. Without that, a
/// few kilobytes could hold billions of tiny archives, some levels deep.
constexpr quint64 bytesPerDeepArchive = 32_MiB;
constexpr quint64 bytesPerNestedEntry = 16_KiB;

struct SearchCandidate {
    SearchHit hit;
    quint64 progress;
    std::optional<Error> failure{};
};

using SearchChunk = std::span<SearchCandidate>;

std::vector<SearchChunk> cutIntoChunks(SearchChunk rest)
{
    std::vector<SearchChunk> chunks;
    while (!rest.empty()) {
        size_t count = 0;
        for (quint64 bytes = 0; count < std::min(rest.size(), filesPerChunk) && bytes < bytesPerChunk; ++count)
            bytes += rest[count].hit.source.size();
        chunks.push_back(rest.first(count));
        rest = rest.subspan(count);
    }
    return chunks;
}

} // namespace

Error SearchHit::placed(const Error &error) const
{
    return isLoose() ? error.inFile(source.filePath()) : error.inFile(place).inEntry(path);
}

QString SearchReport::summary() const
{
    const QString archives = Tr::tr("%Ln archive(s)", nullptr, static_cast<int>(archiveCount));
    const QString text = Tr::tr("%1 found among %L2, in %3").arg(fileCountText(hitCount)).arg(fileCount).arg(archives);
    return interruption ? Tr::tr("%1; stopped early").arg(text) : text;
}

/// Progress counts the bytes of the files on the disk, as those are known before any archive is opened.
class Search::Run
{
public:
    Run(const Search &search, const OpenOptions &options, const HitSink &sink, SearchReport &report,
        JobContext &context)
        : m_search(search)
        , m_options(options)
        , m_sink(sink)
        , m_report(report)
        , m_context(context)
    {
    }

    Result<void> searchAll(std::vector<SearchTarget> targets)
    {
        m_total = std::transform_reduce(targets.begin(), targets.end(), quint64(0), std::plus(),
                                        std::mem_fn(&SearchTarget::size));
        m_context.startProgress(m_total);
        for (size_t first = 0; first < targets.size(); first += targetsPerBatch) {
            const auto batch = std::span(targets).subspan(first, std::min(targetsPerBatch, targets.size() - first));
            COFFER_TRY(parallelFor(batch.size(), m_context, [&](size_t index) -> Result<void> {
                batch[index].open(m_options, m_context);
                return {};
            }));
            for (SearchTarget &target : batch)
                COFFER_TRY(add(std::exchange(target, {})));
            COFFER_TRY(searchCandidates());
        }
        return m_context.checkCancelled();
    }

private:
    Result<void> add(const SearchTarget &target)
    {
        append(m_report.findings, target.findings);
        quint64 progress = target.size;
        // An archive is itself a file that can be found by its name.
        const bool isLoose = !target.folder.isEmpty() && (target.isPlainFile || !m_search.m_content);
        if (isLoose && m_search.m_query.includesLooseFiles)
            consider(target.folder, target.pathInFolder, Source::fromFile(target.file.path, target.size),
                     target.isPlainFile ? std::exchange(progress, 0) : 0);

        if (target.file.archive)
            COFFER_TRY(addArchive(target.file, progress));
        advance(progress);
        // The entries of a large archive keep all threads busy by themselves.
        return m_candidates.size() >= 64 * filesPerChunk ? searchCandidates() : m_context.checkCancelled();
    }

    /// An archive that unpacks to too much, with all that lies within it, is a fault, and the search goes on.
    Result<void> addArchive(const Place &place, quint64 &progress)
    {
        m_outermost = place.archive;
        m_unpacked = 0;
        Result<void> added = addEntries(place, progress);
        if (added || checkExpansion(m_outermost->file(), m_unpacked))
            return added;
        m_report.findings.push_back(Finding::fault(added.error()));
        return {};
    }

    Result<void> countUnpacked(quint64 bytes) { return checkExpansion(m_outermost->file(), m_unpacked += bytes); }

    /// Before any entry is read, so that a refusal is quick.
    Result<void> countEntriesOf(const ArchivePtr &archive)
    {
        if (archive != m_outermost)
            COFFER_TRY(countUnpacked(archive->entries().size() * bytesPerNestedEntry));
        for (EntryIndex index = 0; index < archive->entries().size(); ++index) {
            const Entry &entry = archive->entry(index);
            if (isNestedArchive(entry) && archive != m_outermost)
                COFFER_TRY(countUnpacked(bytesPerDeepArchive));
            if (isNestedArchive(entry) || (m_search.m_content && isIncluded(entry.path)))
                COFFER_TRY(countUnpacked(readableSize(Source::fromEntry(archive, index))));
        }
        return {};
    }

    /// Takes each entry's share out of `progress`.
    Result<void> addEntries(const Place &place, quint64 &progress)
    {
        COFFER_TRY(countEntriesOf(place.archive));
        ++m_report.archiveCount;
        for (const Error &fault : detailsOf(place.archive->findings(), Finding::Severity::Fault))
            m_report.findings.push_back(Finding::fault(fault.inFile(place.path)));
        for (EntryIndex index = 0; index < place.archive->entries().size(); ++index) {
            const Entry &entry = place.archive->entry(index);
            const Source source = Source::fromEntry(place.archive, index);
            quint64 share = std::min(entry.storedSize, progress);
            progress -= share;
            COFFER_LET(nested, openIfNested(entry, source));
            if (!nested || !m_search.m_content)
                consider(place.path, entry.path, source, nested ? 0 : std::exchange(share, 0));
            if (nested)
                COFFER_TRY(addEntries(Place::of(nested), share));
            advance(share);
        }
        return {};
    }

    /// Its name must say so, or a search of names would read every entry.
    bool isNestedArchive(const Entry &entry) const
    {
        return m_search.m_query.includesNestedArchives && contentKind(entry.path) == ContentKind::Archive;
    }

    bool isIncluded(const QString &path) const
    {
        const auto matches = [&](const PathFilter &glob) { return glob.matches(path); };
        return m_search.m_onlyIn.empty() || std::ranges::any_of(m_search.m_onlyIn, matches);
    }

    /// Null unless the entry is an archive to search.
    Result<ArchivePtr> openIfNested(const Entry &entry, const Source &source)
    {
        if (!isNestedArchive(entry))
            return ArchivePtr();
        // Opening may take long, and what is waiting keeps earlier nested archives in memory.
        COFFER_TRY(searchCandidates());
        const Result<ArchivePtr> nested = openNestedArchive(source, m_options, m_context);
        COFFER_TRY(m_context.checkCancelled());
        // Unpacking has counted a progress of its own.
        m_context.startProgress(m_total);
        m_context.advance(m_done);
        if (!nested)
            m_report.findings.push_back(Finding::fault(nested.error()));
        return nested ? *nested : ArchivePtr();
    }

    void advance(quint64 progress)
    {
        m_done += progress;
        m_context.advance(progress);
    }

    void consider(const QString &place, const QString &path, Source source, quint64 progress)
    {
        if (isIncluded(path))
            m_candidates.push_back({{place, path, std::move(source)}, progress});
        else
            advance(progress);
    }

    Result<void> searchCandidates()
    {
        std::vector<SearchCandidate> candidates = std::exchange(m_candidates, {});
        const std::vector<SearchChunk> chunks = cutIntoChunks(candidates);
        const auto memoryOf = [&](size_t index) {
            const quint64 mostMatches = m_search.m_content ? m_search.m_query.matchesPerFile : 0;
            quint64 matchCount = 0;
            for (const SearchCandidate &candidate : chunks[index])
                matchCount += std::min(candidate.hit.source.size(), mostMatches);
            return matchCount * bytesPerMatch;
        };
        return parallelInOrder(
            chunks.size(), m_context, memoryOf, [&](size_t index) { return examine(chunks[index]); },
            [&](size_t index, const std::vector<bool> &isHit) { return deliver(chunks[index], isHit); });
    }

    Result<std::vector<bool>> examine(SearchChunk chunk)
    {
        std::vector<bool> isHit;
        for (auto &[hit, progress, failure] : chunk) {
            COFFER_TRY(m_context.checkCancelled());
            const Result<bool> found = m_search.examine(hit, m_context);
            if (!found)
                failure = hit.placed(found.error());
            isHit.push_back(found ? *found : !hit.matches.list.empty());
            advance(progress);
        }
        COFFER_TRY(m_context.checkCancelled());
        return isHit;
    }

    Result<void> deliver(SearchChunk chunk, const std::vector<bool> &isHit)
    {
        for (size_t index = 0; index < chunk.size(); ++index) {
            ++m_report.fileCount;
            if (const std::optional<Error> &failure = chunk[index].failure)
                m_report.findings.push_back(Finding::fault(*failure));
            if (isHit[index]) {
                COFFER_TRY(m_sink(std::move(chunk[index].hit)));
                ++m_report.hitCount;
            }
        }
        return {};
    }

    const Search &m_search;
    const OpenOptions &m_options;
    const HitSink &m_sink;
    SearchReport &m_report;
    JobContext &m_context;
    std::vector<SearchCandidate> m_candidates;
    ArchivePtr m_outermost; ///< The archive on the disk whose entries are being added.
    quint64 m_unpacked = 0; ///< From it, and from the archives within.
    quint64 m_total = 0;
    std::atomic<quint64> m_done = 0;
};

Result<Search> Search::compile(const SearchQuery &query)
{
    Search search;
    search.m_query = query;
    std::ranges::transform(query.onlyIn, std::back_inserter(search.m_onlyIn), PathFilter::glob);
    if (query.target != SearchQuery::Target::Names) {
        COFFER_LET(content, ContentSearcher::compile(query));
        search.m_content = std::move(content);
    } else if (query.text.trimmed().isEmpty()) {
        return Error{ErrorCode::InvalidOption, Tr::tr("there is nothing to look for")};
    } else if (query.isRegex) {
        COFFER_LET(expression, query.expression());
        search.m_nameExpression = expression;
    } else {
        search.m_nameFilter = PathFilter::typed(query.text);
    }
    return search;
}

SearchReport Search::run(const std::vector<Place> &places, const OpenOptions &options, const HitSink &sink,
                         JobContext &context) const
{
    SearchReport report;
    std::vector<SearchTarget> targets = listSearchTargets(places, report.findings, context);
    if (const Result<void> done = Run(*this, options, sink, report, context).searchAll(std::move(targets)); !done)
        report.interruption = done.error();

    std::vector<Error> notices = context.takeNotices();
    std::ranges::sort(notices, {}, &Error::message);
    std::ranges::transform(notices, std::back_inserter(report.findings), Finding::advice);
    return report;
}

Result<bool> Search::examine(SearchHit &file, JobContext &context) const
{
    if (m_content) {
        COFFER_TRY(m_content->search(file.source, file.matches, context));
        return !file.matches.list.empty();
    }
    if (!m_nameExpression)
        return m_nameFilter.matches(file.path);
    const QRegularExpressionMatch match = m_nameExpression->match(file.path);
    COFFER_TRY(checkFinished(match));
    return match.hasMatch();
}

} // namespace coffer
