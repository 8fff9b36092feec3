#include "core/formats/registry.h"
#include "core/jobs/search/search.h"
#include "core/models/search/hitqueue.h"
#include "tests/core/content/contentbuilders.h"
#include "tests/support/fixtures.h"

#include <QTemporaryDir>

namespace coffer {

using namespace testing;

namespace {

/// Two archives, one of them under a name that does not tell, and a loose file.
class SearchedFolder : public QTemporaryDir
{
public:
    SearchedFolder()
    {
        const Files armoury{{u"meshes/iron_sword.nif"_s, noise(500) + QByteArray(1, '\0') + "tx_iron.dds"},
                            {u"textures/tx_iron.dds"_s, noise(800, 2)}};
        writeFolder(path(),
                    {{u"a.bsa"_s, *packBytes(u"skyrimse"_s, armoury)},
                     {u"deep/b.dat"_s, *packBytes(u"warcraft3"_s, {{u"Units/Iron.txt"_s, "uses TX_IRON.dds"}})},
                     {u"readme.txt"_s, "needs tx_iron.dds"}});
    }
};

struct SearchOutcome {
    QStringList hits; ///< "a.bsa:meshes/a.nif", or ":readme.txt" for a loose file.
    SearchReport report{};
};

SearchOutcome searchFor(const SearchQuery &query, const std::vector<Place> &places, int threads = 0)
{
    SearchOutcome outcome;
    JobContext context(threads);
    const auto note = [&](const SearchHit &hit) {
        outcome.hits << (hit.isLoose() ? QString() : QFileInfo(hit.place).fileName()) + u':' + hit.path;
        return Result<void>();
    };
    outcome.report = Search::compile(query)->run(places, {}, note, context);
    return outcome;
}

ArchivePtr archiveOfManyTexts()
{
    Files files;
    for (int number = 0; number < 600; ++number)
        files.insert(u"%1.txt"_s.arg(number), prose(200, number + 1) + (number % 3 == 0 ? "#mark" : ""));
    return archiveOf(files);
}

} // namespace

class SearchTest : public QObject
{
    Q_OBJECT

private Q_SLOTS:
    void namesAreFoundByPartGlobAndExpression()
    {
        const SearchedFolder folder;
        const auto found = [&](const SearchQuery &query) { return searchFor(query, {{folder.path()}}).hits; };
        QCOMPARE(found({u"IRON_"_s}), {u"a.bsa:meshes/iron_sword.nif"_s});
        QCOMPARE(found({u"units\\iron"_s}), {u"b.dat:Units/Iron.txt"_s});
        QCOMPARE(found({u"*.txt"_s}), (QStringList{u"b.dat:Units/Iron.txt"_s, u":readme.txt"_s}));
        QCOMPARE(found({.text = u"^tex.*_(iron|steel)"_s, .isRegex = true}), {u"a.bsa:textures/tx_iron.dds"_s});
        QCOMPARE(found({u"a.bsa"_s}), {u":a.bsa"_s});
    }

    void contentIsFoundPackedAndLoose()
    {
        const SearchedFolder folder;
        SearchQuery query{u"tx_iron.dds"_s, SearchQuery::Target::Text};
        const auto [hits, report] = searchFor(query, {{folder.path()}});
        QCOMPARE(hits, (QStringList{u"a.bsa:meshes/iron_sword.nif"_s, u"b.dat:Units/Iron.txt"_s, u":readme.txt"_s}));
        QCOMPARE(report.archiveCount, 2U);
        QVERIFY(report.findings.empty());

        query.onlyIn = QStringList{u"*.txt"_s};
        query.includesLooseFiles = false;
        QCOMPARE(searchFor(query, {{folder.path()}}).hits, {u"b.dat:Units/Iron.txt"_s});
    }

    void archivesWithinArchivesAreSearched()
    {
        const QByteArray map = *packBytes(u"warcraft3"_s, {{u"war3map.j"_s, prose(3000) + "#gold"}});
        const std::vector places{Place::of(archiveOf({{u"maps/a.w3x"_s, map}, {u"maps/b.w3x"_s, "no map"}}))};
        SearchQuery query{u"#gold"_s, SearchQuery::Target::Text};
        const auto [hits, report] = searchFor(query, places);
        QCOMPARE(hits, {u"test.bsa › maps › a.w3x:war3map.j"_s});
        VERIFY_ERROR(firstFault(report.findings, {}), ErrorCode::NotAnArchive, u"b.w3x");
        QCOMPARE(searchFor({u"a.w3x"_s}, places).hits, {u"test.bsa:maps/a.w3x"_s});

        query.includesNestedArchives = false;
        QCOMPARE(searchFor(query, places).hits, QStringList());
    }

    void whatCannotBeReadIsReportedAndStopsNothing()
    {
        const SearchedFolder folder;
        writeFile(folder.filePath(u"0 cut.bsa"_s), readFile(folder.filePath(u"a.bsa"_s)).left(40));
        const Source damaged =
            GeneratedEntry::source(10, [](ByteRange) { return Error{ErrorCode::Io, u"a bad sector"_s}; });
        const auto [hits, report] = searchFor(
            {u"tx_iron"_s, SearchQuery::Target::Text},
            {{folder.filePath(u"missing.bsa"_s)}, {u"odd"_s, damaged.entryOrigin()->archive}, {folder.path()}});
        QCOMPARE(hits.size(), 3);
        const std::vector<Error> faults = detailsOf(report.findings, Finding::Severity::Fault);
        QCOMPARE(faults.size(), 3U);
        QVERIFY(faults[0].file.endsWith(u"missing.bsa"));
        QVERIFY(faults[1].file.endsWith(u"0 cut.bsa"));
        QCOMPARE(faults[2].entry, u"entry");
    }

    void theOrderDoesNotDependOnTheThreads()
    {
        const std::vector places{Place::of(archiveOfManyTexts())};
        const SearchQuery query{u"#mark"_s, SearchQuery::Target::Text};
        const QStringList alone = searchFor(query, places, 1).hits;
        QCOMPARE(alone.size(), 200);
        QCOMPARE(searchFor(query, places, 6).hits, alone);
    }

    void hitsComeBeforeTheEndAndACancelKeepsThem()
    {
        JobContext context(1);
        const auto cancel = [&](const SearchHit &) {
            context.cancel();
            return Result<void>();
        };
        VERIFY_LET(search, Search::compile({u"#mark"_s, SearchQuery::Target::Text}));
        const SearchReport report = search.run({Place::of(archiveOfManyTexts())}, {}, cancel, context);
        QVERIFY(report.interruption && report.interruption->isCancelled());
        QVERIFY(report.hitCount > 0);
        QVERIFY(report.fileCount < 600);
    }

    void aFullQueueEndsTheSearchAndSaysSo()
    {
        HitQueue queue({.files = 5});
        JobContext context;
        VERIFY_LET(search, Search::compile({u"txt"_s}));
        const SearchReport report =
            search.run({Place::of(archiveOfManyTexts())}, {}, std::bind_front(&HitQueue::push, &queue), context);
        QCOMPARE(queue.take().size(), 5U);
        QVERIFY(report.interruption && report.interruption->code == ErrorCode::LimitExceeded);
    }

    void aRealMapIsSearchedAsItsBytesAre()
    {
        REQUIRE_SAMPLES();
        VERIFY_LET(map, openArchive(samplePath(u"JMPQ3/normalMap.w3x"_s), {}));
        VERIFY_LET(files, readEntries(map));
        QStringList expected;
        for (const Entry &entry : map->entries()) {
            if (files.value(entry.path).contains("TRIGSTR_"))
                expected << u"normalMap.w3x:"_s + entry.path;
        }
        QVERIFY(expected.size() > 1);
        QCOMPARE(searchFor({u"trigstr_"_s, SearchQuery::Target::Text}, {Place::of(map)}).hits, expected);
    }
};

COFFER_TEST(SearchTest)

} // namespace coffer

#include "search_test.moc"
