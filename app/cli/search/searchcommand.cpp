#include "app/cli/search/searchcommand.h"

#include "app/cli/console.h"
#include "app/cli/invocation.h"
#include "core/base/tr.h"
#include "core/base/wording.h"
#include "core/jobs/search/search.h"

#include <QDir>

namespace coffer::cli {

namespace {

Result<SearchQuery> readQuery(const Invocation &invocation)
{
    SearchQuery query{.text = invocation.arguments().first(),
                      .isRegex = invocation.has(u"regex"_s),
                      .matchesCase = invocation.has(u"match-case"_s),
                      .onlyIn = invocation.values(u"only"_s),
                      .includesLooseFiles = !invocation.has(u"no-loose"_s),
                      .includesNestedArchives = !invocation.has(u"no-nested"_s),
                      .codePage = invocation.codePage()};
    if (invocation.has(u"hex"_s))
        query.target = SearchQuery::Target::Bytes;
    else if (invocation.has(u"content"_s))
        query.target = SearchQuery::Target::Text;
    if (query.target == SearchQuery::Target::Bytes && query.isRegex)
        return wrongUsage(Tr::tr("--hex and --regex do not go together"));
    if (query.matchesCase && query.target != SearchQuery::Target::Text && !query.isRegex)
        return wrongUsage(Tr::tr("--match-case needs --content or --regex"));

    COFFER_LET(most, invocation.number(u"max-matches"_s));
    if (most && *most < 1)
        return wrongUsage(Tr::tr("--max-matches takes a number from 1 upwards"));
    if (most)
        query.matchesPerFile = *most;
    if (invocation.has(u"files"_s))
        query.matchesPerFile = 1;
    return query;
}

/// "Data/a.bsa: meshes/a.nif", or "Data/meshes/a.nif" for a loose file.
QString locationOf(const SearchHit &hit)
{
    return hit.isLoose() ? QDir(hit.place).filePath(hit.path) : u"%1: %2"_s.arg(hit.place, hit.path);
}

void printHit(const SearchHit &hit)
{
    if (hit.matches.list.empty())
        printLine(locationOf(hit));
    for (const ContentMatch &match : hit.matches.list) {
        const QString position = match.line > 0 ? QString::number(match.line) : hexText(match.range.offset, 1);
        printLine(u"%1:%2: %3"_s.arg(locationOf(hit), position, match.excerpt.whole()));
    }
}

QJsonObject describeHit(const SearchHit &hit)
{
    QJsonObject object{{hit.isLoose() ? u"folder"_s : u"archive"_s, hit.place},
                       {u"path"_s, hit.path},
                       {u"size"_s, qint64(hit.source.size())}};
    QJsonArray matches;
    for (const ContentMatch &match : hit.matches.list) {
        QJsonObject described{{u"offset"_s, qint64(match.range.offset)},
                              {u"size"_s, qint64(match.range.size)},
                              {u"match"_s, match.excerpt.match},
                              {u"excerpt"_s, match.excerpt.whole()}};
        if (match.line > 0)
            described.insert(u"line", qint64(match.line));
        matches.append(described);
    }
    if (!matches.isEmpty()) {
        object.insert(u"matches", matches);
        object.insert(u"has_more", hit.matches.hasMore);
    }
    return object;
}

Result<ExitStatus> runSearch(Invocation &invocation)
{
    COFFER_LET(query, readQuery(invocation));
    COFFER_LET(search, Search::compile(query));
    std::vector<Place> places;
    for (const QString &path : invocation.arguments().mid(1))
        places.push_back({path});

    JsonArrayPrinter json;
    std::vector<Error> cutShort;
    const auto print = [&](SearchHit hit) {
        if (invocation.has(u"files"_s))
            hit.matches = {};
        if (hit.matches.hasMore) {
            const QString cause = Tr::tr("there are more matches than the %L1 shown; see --max-matches");
            cutShort.push_back(hit.placed({ErrorCode::LimitExceeded, cause.arg(query.matchesPerFile)}));
        }
        if (invocation.wantsJson())
            json.add(describeHit(hit));
        else
            printHit(hit);
        return query.target == SearchQuery::Target::Names ? Result<void>() : flushOutput();
    };
    // The hits are the sign of progress: a bar would be torn by them.
    const SearchReport report = invocation.supervise(
        {}, [&] { return search.run(places, invocation.openOptions(), print, invocation.context()); });
    if (invocation.wantsJson())
        json.finish();
    COFFER_TRY(flushOutput());

    invocation.warn(cutShort);
    const ExitStatus status = invocation.report(report.findings);
    if (report.interruption)
        return *report.interruption;
    invocation.inform(report.summary());
    return status;
}

} // namespace

Command searchCommand()
{
    const QList<QCommandLineOption> options{
        {u"content"_s, Tr::tr("Look for the text inside the files, instead of in their paths.")},
        {u"hex"_s, Tr::tr("Look inside the files for bytes, given as hex digits.")},
        {u"regex"_s, Tr::tr("The text is a regular expression.")},
        {u"match-case"_s, Tr::tr("Tell capital letters from small ones.")},
        {u"only"_s, Tr::tr("Pass over files that this does not match. May be repeated."), u"GLOB"_s},
        {u"no-loose"_s, Tr::tr("Below a folder, search only the archives.")},
        {u"no-nested"_s, Tr::tr("Do not open archives that lie within archives.")},
        {{u"l"_s, u"files"_s}, Tr::tr("List the files, without their matches.")},
        {u"max-matches"_s,
         Tr::tr("The most matches to show of one file; %L1 by default.").arg(SearchQuery().matchesPerFile), u"N"_s},
        namesOption(),
        jsonOption(),
    };
    return {u"search"_s, u"TEXT ARCHIVE|FOLDER..."_s, Tr::tr("Find files by name or content."), 2, anyNumber, options,
            runSearch};
}

} // namespace coffer::cli
