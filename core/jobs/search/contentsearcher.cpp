#include "core/jobs/search/contentsearcher.h"

#include "core/base/tr.h"
#include "core/content/bytes/hexnotation.h"

namespace coffer {

namespace {

Result<void> checkPatternLength(qsizetype length)
{
    if (length == 0)
        return Error{ErrorCode::InvalidOption, Tr::tr("there is nothing to look for")};
    if (length > SearchQuery::longestMatch) {
        const QString cause = Tr::tr("at most %L1 characters or bytes can be looked for");
        return Error{ErrorCode::InvalidOption, cause.arg(SearchQuery::longestMatch)};
    }
    return {};
}

Excerpt hexExcerpt(QByteArrayView bytes, qsizetype start, qsizetype size)
{
    constexpr qsizetype around = 4;
    constexpr qsizetype mostMatched = 32;
    const auto digits = [&](qsizetype from, qsizetype to) {
        from = std::max<qsizetype>(from, 0);
        return hexnotation::fromBytes(bytes.sliced(from, std::min(to, bytes.size()) - from).toByteArray());
    };
    Excerpt excerpt{digits(start - around, start), digits(start, start + std::min(size, mostMatched)),
                    size > mostMatched ? u"…"_s : digits(start + size, start + size + 2 * around)};
    if (!excerpt.before.isEmpty())
        excerpt.before.append(u' ');
    if (!excerpt.after.isEmpty())
        excerpt.after.prepend(u' ');
    return excerpt;
}

} // namespace

Result<ContentSearcher> ContentSearcher::compile(const SearchQuery &query)
{
    ContentSearcher searcher;
    searcher.m_mostMatches = query.matchesPerFile;
    if (query.target == SearchQuery::Target::Bytes) {
        COFFER_LET(bytes, hexnotation::parseBytes(query.text));
        COFFER_TRY(checkPatternLength(bytes.size()));
        searcher.m_bytes.setPattern(bytes);
    } else {
        COFFER_TRY(checkPatternLength(query.text.size()));
        COFFER_LET(pattern, TextPattern::compile(query));
        searcher.m_text = std::move(pattern);
    }
    return searcher;
}

Result<void> ContentSearcher::search(const Source &source, ContentMatches &matches, JobContext &context) const
{
    TextScan text(m_text);
    const auto nextOffset = [&] { return matches.list.empty() ? 0 : matches.list.back().range.end(); };
    return forEachWindow(source, context, [&](const SearchWindow &window) -> Result<Scanning> {
        const size_t wanted = m_mostMatches - matches.list.size() + 1;
        COFFER_LET(found,
                   m_bytes.pattern().isEmpty() ? text.find(window, nextOffset(), wanted)
                                               : findBytesIn(window, nextOffset(), wanted));
        for (ContentMatch &match : found) {
            if (match.range.offset < nextOffset())
                continue;
            matches.hasMore = matches.list.size() == m_mostMatches;
            if (matches.hasMore)
                return Scanning::IsDone;
            matches.list.push_back(std::move(match));
        }
        return Scanning::GoesOn;
    });
}

std::vector<ContentMatch> ContentSearcher::findBytesIn(const SearchWindow &window, quint64 from, size_t most) const
{
    const QByteArrayView bytes = asChars(window.bytes);
    const qsizetype size = m_bytes.pattern().size();
    std::vector<ContentMatch> matches;
    auto at = static_cast<qsizetype>(std::max<quint64>(from, window.offset + window.begin) - window.offset);
    for (; matches.size() < most; at += size) {
        at = m_bytes.indexIn(bytes, at);
        if (at < 0 || std::cmp_greater_equal(at, window.end))
            break;
        matches.push_back({{window.offset + at, quint64(size)}, 0, hexExcerpt(bytes, at, size)});
    }
    return matches;
}

} // namespace coffer
