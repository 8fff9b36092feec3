#include "tests/app/cli/runcli.h"
#include "tests/support/fixtures.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>
#include <QProcess>
#include <QTemporaryDir>

namespace coffer {

using namespace testing;

namespace {

/// A mod's first release as "old.bsa", and its second in the folder "new".
class TwoReleases : public QTemporaryDir
{
public:
    TwoReleases()
    {
        const Files first{{u"a/gone.txt"_s, "gone"}, {u"a/same.txt"_s, "same"}, {u"a/stats.ini"_s, "[Axe]\nhurt=1\n"}};
        writeFolder(path(),
                    {{u"old.bsa"_s, *packBytes(u"oblivion"_s, first)},
                     {u"new/a/fresh.txt"_s, "fresh \x1B[2J and more than enough plain text to be taken for text"},
                     {u"new/a/same.txt"_s, "same"},
                     {u"new/a/stats.ini"_s, "[Axe]\nhurt=2\n"}});
    }

    CliRun run(const QString &line) const { return runCli(path(), QProcess::splitCommand(line)); }
};

} // namespace

class SearchAndDiffTest : public QObject
{
    Q_OBJECT

private Q_SLOTS:
    void searchPrintsWhereAndWhat()
    {
        const TwoReleases mod;
        QCOMPARE(mod.run(u"search *.ini old.bsa new"_s).output, "old.bsa: a/stats.ini\nnew/a/stats.ini\n");
        QCOMPARE(mod.run(u"search HURT old.bsa --content"_s).output, "old.bsa: a/stats.ini:2: hurt=1\n");
        QCOMPARE(mod.run(u"search t=[2-9] old.bsa new --content --regex -l"_s).output, "new/a/stats.ini\n");
        QCOMPARE(mod.run(u"search 6f6e old.bsa --hex"_s).output, "old.bsa: a/gone.txt:0x1: 67 6F 6E 65\n");
        const QByteArray escaping =
            mod.run(u"search 1b new --hex"_s).output + mod.run(u"search \"h . ?.2J\" new --content --regex"_s).output;
        QVERIFY(escaping.contains("\\x1B[2J"));
        QVERIFY(!escaping.contains('\x1B'));
    }

    void searchPrintsJson()
    {
        const TwoReleases mod;
        const QJsonDocument json =
            QJsonDocument::fromJson(mod.run(u"search hurt old.bsa new --content --json"_s).output);
        QCOMPARE(json.array().size(), 2);
        QCOMPARE(json[0][u"archive"].toString(), u"old.bsa");
        QCOMPARE(json[1][u"folder"].toString(), u"new");
        QCOMPARE(json[1][u"matches"][0][u"offset"].toInt(), 6);
        QCOMPARE(json[1][u"matches"][0][u"line"].toInt(), 2);
    }

    void searchTellsByItsStatusWhetherItWasComplete()
    {
        const TwoReleases mod;
        QCOMPARE(mod.run(u"search nowhere old.bsa"_s).status, 0);
        QCOMPARE(mod.run(u"search ( old.bsa --regex"_s).status, 2);
        writeFile(mod.filePath(u"cut.bsa"_s), readFile(mod.filePath(u"old.bsa"_s)).left(40));
        const CliRun run = mod.run(u"search gone ."_s);
        QCOMPARE(run.status, 1);
        QVERIFY(run.errors.contains(u"cut.bsa"));
        QVERIFY(run.output.endsWith("old.bsa: a/gone.txt\n"));
    }

    void diffListsTheDifferences()
    {
        const TwoReleases mod;
        const CliRun run = mod.run(u"diff old.bsa new"_s);
        QCOMPARE(run.output, "added   a/fresh.txt\nremoved a/gone.txt\nchanged a/stats.ini\n");
        QCOMPARE(run.status, 1);
        QVERIFY(
            mod.run(u"diff old.bsa new --content"_s).output.endsWith("@@ -1,2 +1,2 @@\n [Axe]\n-hurt=1\n+hurt=2\n"));
        QCOMPARE(mod.run(u"diff old.bsa old.bsa"_s).status, 0);
        QCOMPARE(mod.run(u"diff old.bsa new --patch p.bsa"_s).status, 2);

        const QJsonDocument json = QJsonDocument::fromJson(mod.run(u"diff old.bsa new --json"_s).output);
        QCOMPARE(json[u"same"].toInt(), 1);
        QCOMPARE(json[u"differences"][1].toObject(),
                 (QJsonObject{{u"path"_s, u"a/gone.txt"_s}, {u"status"_s, u"removed"_s}, {u"old_size"_s, 4}}));
    }

    void diffExtractsTheChangesAndOverwritesOnlyIfAsked()
    {
        const TwoReleases mod;
        QCOMPARE(mod.run(u"diff old.bsa new -o out"_s).status, 0);
        Files expected = readFolder(mod.filePath(u"new"_s));
        expected.remove(u"a/same.txt"_s);
        QCOMPARE(readFolder(mod.filePath(u"out"_s)), expected);

        writeFile(mod.filePath(u"out/a/stats.ini"_s), "mine");
        QCOMPARE(mod.run(u"diff old.bsa new -o out"_s).status, 1);
        QCOMPARE(readFile(mod.filePath(u"out/a/stats.ini"_s)), "mine");
        QCOMPARE(mod.run(u"diff old.bsa new -o out --overwrite"_s).status, 0);
        QCOMPARE(readFolder(mod.filePath(u"out"_s)), expected);
    }

    void diffBuildsAPatch()
    {
        const TwoReleases mod;
        const CliRun marked = mod.run(u"diff old.bsa new --patch p.mpq --game wow --json"_s);
        QCOMPARE(marked.status, 0);
        QCOMPARE(QJsonDocument::fromJson(marked.output)[u"patch"][u"deletion_markers"].toArray(),
                 QJsonArray{u"a/gone.txt"_s});
        QCOMPARE(mod.run(u"cat p.mpq a/stats.ini"_s).output, "[Axe]\nhurt=2\n");

        const CliRun unmarked = mod.run(u"diff old.bsa new --patch p.bsa --game oblivion --all"_s);
        QCOMPARE(unmarked.status, 1);
        QVERIFY(unmarked.errors.contains(u"no deletion markers"));
        QCOMPARE(mod.run(u"list p.bsa"_s).output.count('\n'), 2);
    }
};

COFFER_TEST(SearchAndDiffTest)

} // namespace coffer

#include "searchanddiff_test.moc"
