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

class UntidyMod : public QTemporaryDir
{
public:
    UntidyMod()
    {
        writeFolder(filePath(u"mod/Data"_s),
                    {{u"meshes/a.nif"_s, noise(9000, 1)},
                     {u"meshes/b.nif"_s, noise(9000, 2)},
                     {u"meshes/Thumbs.db"_s, "x"},
                     {u"sound/a.wav"_s, prose(500)}});
    }

    CliRun run(const QString &line) const { return runCli(path(), QProcess::splitCommand(line)); }
    QStringList outputs() const { return QDir(path()).entryList(QDir::Files, QDir::Name); }
};

} // namespace

class CreateCommandTest : public QObject
{
    Q_OBJECT

private Q_SLOTS:
    void whatIsLeftOutIsNamedAndAllKeepsIt()
    {
        const UntidyMod mod;
        const CliRun run = mod.run(u"create a.bsa mod --game morrowind"_s);
        QCOMPARE(run.status, 0);
        QVERIFY(run.errors.contains(u"sound/a.wav: left out") && run.errors.contains(u"Thumbs.db: left out"));
        QVERIFY(run.errors.contains(u"Archive 2=a.bsa"));
        QCOMPARE(mod.run(u"list a.bsa"_s).output.count('\n'), 2);
        QCOMPARE(mod.run(u"create b.bsa mod --game morrowind --all --dry-run"_s).output.count("Data/"), 4);
        QCOMPARE(
            mod.run(u"create b.bsa mod --game morrowind --overrule loose,litter --exclude b.nif --dry-run"_s).output,
            "meshes/a.nif\nmeshes/Thumbs.db\nsound/a.wav\n");
    }

    void manyFilesAreCountedIfPackedButNamedIfLeftOut()
    {
        const UntidyMod mod;
        for (int number = 0; number < 11; ++number)
            writeFolder(mod.filePath(u"mod/Data"_s), {{u"odd/%1.own"_s.arg(number), "x"}});
        const auto errorsOf = [&](const QString &rest) { return mod.run(u"create --game morrowind "_s + rest).errors; };
        const QString packed = errorsOf(u"a.bsa mod"_s);
        QVERIFY(packed.contains(u"11 files: Morrowind has no folder \"odd\" of its own (--dry-run lists them)"));
        QCOMPARE(packed.count(u".own"_s), 0);
        QCOMPARE(errorsOf(u"b.bsa mod --dry-run"_s).count(u".own"_s), 11);
        QCOMPARE_GE(errorsOf(u"c.bsa mod --fix unknown-folder"_s).count(u".own"_s), 11);
    }

    void addingToAnArchiveKnowsTheSameRules()
    {
        const UntidyMod mod;
        writeFile(mod.filePath(u"a.bsa"_s), *packBytes(u"morrowind"_s, {{u"meshes/a.nif"_s, "1"}}));
        const CliRun run = mod.run(u"add a.bsa mod/Data/sound"_s);
        QVERIFY(run.status == 0 && run.errors.contains(u"sound/a.wav: added, but Morrowind looks"));
    }

    void aDryRunGivesThePlanThatIsThenBuilt()
    {
        const UntidyMod mod;
        const QString line = u"create M.bsa mod --game skyrimse --split 12K --fix missing-plugin --json"_s;
        const QJsonObject planned = QJsonDocument::fromJson(mod.run(line + u" --dry-run"_s).output).object();
        QCOMPARE(mod.outputs(), QStringList());
        const QJsonObject built = QJsonDocument::fromJson(mod.run(line + u" --verify"_s).output).object();
        QCOMPARE(mod.outputs().join(u'|'), u"M - Part2.bsa|M - Part2.esp|M.bsa|M.esp");
        QCOMPARE(planned[u"findings"], built[u"findings"]);
        QCOMPARE(planned[u"plugins"].toArray().size(), 2);
        QCOMPARE(planned[u"findings"][0][u"rule"].toString(), u"too-large");
        QCOMPARE(planned[u"files"][1][u"archive"].toString(), u"M - Part2.bsa");
        QCOMPARE_GT(planned[u"expected_size"].toInteger(), 18'000);
        QCOMPARE(built[u"archives"][0][u"archive_size"].toInteger(), QFileInfo(mod.filePath(u"M.bsa"_s)).size());
    }

    void noPartReplacesAFileUnasked()
    {
        const UntidyMod mod;
        writeFile(mod.filePath(u"M - Part2.bsa"_s), "precious");
        const CliRun run = mod.run(u"create M.bsa mod --game skyrimse --split 12K"_s);
        QVERIFY(run.status == 1 && run.errors.contains(u"--overwrite"));
        QCOMPARE(mod.outputs().size(), 1);
    }

    void aRecipeReplacesItsArchiveButNoOtherFile()
    {
        const UntidyMod mod;
        QCOMPARE(mod.run(u"create M.bsa mod --game oblivion --level 1 --save-recipe r.json"_s).status, 0);
        const QByteArray first = readFile(mod.filePath(u"M.bsa"_s));
        writeFile(mod.filePath(u"M.bsa"_s), *packBytes(u"oblivion"_s, {{u"a/b"_s, "old"}}));
        QCOMPARE(runCli(mod.filePath(u"mod"_s), u"create --recipe ../r.json --jobs 3"_s.split(u' ')).status, 0);
        QCOMPARE(readFile(mod.filePath(u"M.bsa"_s)), first);

        writeFile(mod.filePath(u"M.bsa"_s), "a letter");
        QCOMPARE(mod.run(u"create --recipe r.json"_s).status, 1);
        QCOMPARE(readFile(mod.filePath(u"M.bsa"_s)), "a letter");
    }

    void wrongUsageExitsWithTwo()
    {
        const UntidyMod mod;
        for (const QString &line :
             {u"create"_s, u"create a.bsa --game skyrim"_s, u"create a.bsa --recipe r.json"_s,
              u"create --recipe r.json --game skyrim"_s, u"create a.bsa mod --game skyrim --split much"_s,
              u"create a.bsa mod --game skyrim --fix all"_s, u"create a.bsa mod --game skyrim --separate-textures"_s,
              u"create a.bsa mod --game skyrim --fix litter --overrule litter"_s})
            QVERIFY2(mod.run(line).status == 2, qPrintable(line));
    }
};

COFFER_TEST(CreateCommandTest)

} // namespace coffer

#include "createcommand_test.moc"
