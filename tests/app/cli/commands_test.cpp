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

Files modFiles()
{
    return {{u"meshes/iron.nif"_s, prose(5000)}, {u"textures/café.dds"_s, noise(300)}, {u"textures/empty.dds"_s, ""}};
}

/// A folder with the files in "mod", and the same packed as "mod.bsa".
class Workbench : public QTemporaryDir
{
public:
    Workbench()
    {
        writeFolder(filePath(u"mod"_s), modFiles());
        writeFile(filePath(u"mod.bsa"_s), *packBytes(u"oblivion"_s, modFiles()));
    }

    CliRun run(const QString &line) const { return runCli(path(), QProcess::splitCommand(line)); }
};

} // namespace

class CommandsTest : public QObject
{
    Q_OBJECT

private Q_SLOTS:
    void createThenExtractGivesTheFilesBack()
    {
        const Workbench bench;
        QCOMPARE(bench.run(u"create new.bsa mod --game skyrimse --level 9 --jobs 3"_s).status, 0);
        const CliRun extracted = bench.run(u"extract new.bsa -o out --quiet"_s);
        QCOMPARE(extracted.status, 0);
        QCOMPARE(extracted.errors, u"");
        QCOMPARE(readFolder(bench.filePath(u"out"_s)), modFiles());
    }

    void listPrintsPathsOrJson()
    {
        const Workbench bench;
        QCOMPARE(bench.run(u"list mod.bsa c*"_s).output, "textures/café.dds\n");
        QCOMPARE(bench.run(u"list mod.bsa c* --long"_s).output, "       300        300  none    textures/café.dds\n");
        const QJsonArray listed = QJsonDocument::fromJson(bench.run(u"list mod.bsa --json MESHES"_s).output).array();
        QCOMPARE(listed.size(), 1);
        QCOMPARE(listed[0][u"path"].toString(), u"meshes/iron.nif");
        QCOMPARE(listed[0][u"size"].toInt(), 5000);
        QCOMPARE_LT(listed[0][u"stored_size"].toInt(5000), 2500);
        QCOMPARE(listed[0][u"compression"].toString(), u"zlib");
        QCOMPARE(bench.run(u"list mod.bsa *.wav"_s).status, 1);
        QCOMPARE(bench.run(u"list mod.bsa c* --codepage 1251"_s).output, "textures/cafй.dds\n");
    }

    void infoDescribesTheArchive()
    {
        const Workbench bench;
        QVERIFY(bench.run(u"info mod.bsa"_s).output.contains("Oblivion BSA"));
        const QJsonObject info = QJsonDocument::fromJson(bench.run(u"info mod.bsa --json"_s).output).object();
        QCOMPARE(info[u"format"].toString(), u"tes4");
        QCOMPARE(info[u"entries"].toInt(), 3);
        QCOMPARE(info[u"size"].toInt(), 5300);
    }

    void catWritesTheBytesOrAConversion()
    {
        const Workbench bench;
        QCOMPARE(bench.run(uR"(cat mod.bsa Textures\CAFÉ.dds)"_s).output, noise(300));
        QCOMPARE(bench.run(u"cat mod.bsa absent"_s).status, 1);
        writeFolder(bench.filePath(u"sounds"_s), {{u"70300"_s, "\x80\x81"}});
        QCOMPARE(bench.run(u"create bank.snd sounds --game daggerfall --ids"_s).status, 0);
        QCOMPARE(bench.run(u"cat bank.snd 70300"_s).output, "\x80\x81");
        const QByteArray wav = bench.run(u"cat bank.snd 70300 --convert"_s).output;
        QCOMPARE(wav.left(4) + wav.mid(44), "RIFF\x80\x81");
    }

    void existingFilesNeedAFlag()
    {
        const Workbench bench;
        const Files mine{{u"meshes/iron.nif"_s, "mine"}};
        writeFolder(bench.filePath(u"out"_s), mine);
        const CliRun refused = bench.run(u"extract mod.bsa -o out"_s);
        QCOMPARE(refused.status, 1);
        QVERIFY(refused.errors.contains(u"meshes/iron.nif") && refused.errors.contains(u"--overwrite"));
        QCOMPARE(readFolder(bench.filePath(u"out"_s)), mine);

        const CliRun skipped = bench.run(u"extract mod.bsa -o out --skip-existing"_s);
        QCOMPARE(skipped.status, 0);
        QVERIFY(skipped.errors.contains(u"iron.nif: skipped"));
        QCOMPARE(readFile(bench.filePath(u"out/meshes/iron.nif"_s)), "mine");
        QCOMPARE(bench.run(u"extract mod.bsa -o out --overwrite"_s).status, 0);
        QCOMPARE(readFolder(bench.filePath(u"out"_s)), modFiles());

        QCOMPARE(bench.run(u"create mod.bsa mod --game morrowind"_s).status, 1);
        QCOMPARE(bench.run(u"create mod.bsa mod --game morrowind --overwrite"_s).status, 0);
    }

    void aDryRunOrAFaultWritesNothing()
    {
        const Workbench bench;
        const CliRun planned = bench.run(u"create new.bsa mod --game oblivion --dry-run"_s);
        QCOMPARE(planned.status, 0);
        QCOMPARE(planned.output, modFiles().keys().join(u'\n').toUtf8() + '\n');
        const CliRun refused = bench.run(u"create new.bsa mod --game daggerfall"_s);
        QCOMPARE(refused.status, 1);
        QCOMPARE(refused.errors.count(u"no folders"), 1);
        QVERIFY(refused.errors.contains(u"    textures/empty.dds\n"));
        QVERIFY(!QFile::exists(bench.filePath(u"new.bsa"_s)));
    }

    void packingForDaggerfallWarnsOfTheOrder()
    {
        const Workbench bench;
        writeFolder(bench.filePath(u"records"_s), {{u"A"_s, "1"}, {u"B"_s, "2"}});
        QVERIFY(bench.run(u"create new.bsa records --game daggerfall"_s).errors.contains(u"by position"));
    }

    void aLimitOnFileSizeFailsTheFileAndLeavesNoPart()
    {
        const Workbench bench;
        QProcess limited;
        limited.setWorkingDirectory(bench.path());
        limited.start(u"sh"_s,
                      {u"-c"_s, u"ulimit -f 2 && exec \"$0\" extract mod.bsa -o out"_s, programPath(u"coffer-cli"_s)});
        QVERIFY(limited.waitForFinished());
        QCOMPARE(limited.exitCode(), 1);
        QVERIFY(limited.readAllStandardError().contains("File too large"));
        QCOMPARE(readFolder(bench.filePath(u"out"_s)).keys(), modFiles().keys().mid(1));
    }

    void aForeignFileGetsOneMessage()
    {
        const CliRun run = Workbench().run(u"extract mod/meshes/iron.nif -o out"_s);
        QCOMPARE(run.status, 1);
        QCOMPARE(run.errors.count(u'\n'), 1);
        QVERIFY(run.errors.contains(u"mod/meshes/iron.nif: the file is damaged or not an archive"));
    }

    void aTruncatedArchiveListsAndExtractsTheRestButFails()
    {
        const Workbench bench;
        writeFile(bench.filePath(u"cut.bsa"_s), packBytes(u"morrowind"_s, {{u"a"_s, "1"}, {u"b"_s, "22"}})->chopped(1));
        const CliRun listed = bench.run(u"list cut.bsa"_s);
        QCOMPARE(listed.status, 1);
        QCOMPARE(listed.output.count('\n'), 2);
        const CliRun extracted = bench.run(u"extract cut.bsa -o out --json"_s);
        QCOMPARE(extracted.status, 1);
        QCOMPARE(QJsonDocument::fromJson(extracted.output)[u"failed"][0][u"path"].toString(), u"b");
        QCOMPARE(readFolder(bench.filePath(u"out"_s)), (Files{{u"a"_s, "1"}}));
    }

    void aNameCannotSteerTheTerminal()
    {
        const Workbench bench;
        writeFile(bench.filePath(u"odd.bsa"_s),
                  packBytes(u"morrowind"_s, {{u"x[2Jy"_s, "1"}})->replace("x[2jy", "\x1B[2J\n"));
        QCOMPARE(bench.run(u"list odd.bsa"_s).output, "\\x1B[2J\\x0A\n");
        QVERIFY(!bench.run(u"extract odd.bsa -o out"_s).errors.contains(u'\x1B'));
    }

    void wrongUsageExitsWithTwo_data()
    {
        QTest::addColumn<QString>("line");
        for (const char *line :
             {"", "frobnicate", "list", "list mod.bsa --bogus", "cat mod.bsa", "extract mod.bsa",
              "extract mod.bsa -o o --overwrite --skip-existing", "list mod.bsa --jobs 0", "list mod.bsa --codepage x",
              "create n mod", "create n mod --game pong", "create n mod --game oblivion --compress lz4",
              "create n mod --game oblivion --level 13", "create n mod --game morrowind --level 1",
              "create n mod --game oblivion --ids"})
            QTest::newRow(*line ? line : "nothing") << QString::fromLatin1(line);
    }

    void wrongUsageExitsWithTwo()
    {
        QFETCH(QString, line);
        const CliRun run = Workbench().run(line);
        QCOMPARE(run.status, 2);
        QCOMPARE(run.output, "");
        QVERIFY(run.errors.contains(u"--help"));
    }
};

COFFER_TEST(CommandsTest)

} // namespace coffer

#include "commands_test.moc"
