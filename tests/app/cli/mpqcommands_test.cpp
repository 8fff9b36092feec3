#include "tests/app/cli/runcli.h"
#include "tests/support/fixtures.h"
#include "tests/support/rsakeys.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>
#include <QProcess>
#include <QTemporaryDir>

namespace coffer {

using namespace testing;

namespace {

Files patchFiles()
{
    return {{u"Units/Footman.txt"_s, prose(9000)}, {u"Units/icon.bin"_s, noise(3000)}};
}

/// A folder with the files in "patch".
class MpqBench : public QTemporaryDir
{
public:
    MpqBench() { writeFolder(filePath(u"patch"_s), patchFiles()); }

    CliRun run(const QString &line) const { return runCli(path(), QProcess::splitCommand(line)); }

    void damage(const QString &name, qsizetype position) const
    {
        QByteArray bytes = readFile(filePath(name));
        asMutableBytes(bytes)[position] ^= 1U;
        writeFile(filePath(name), bytes);
    }
};

} // namespace

class MpqCommandsTest : public QObject
{
    Q_OBJECT

private Q_SLOTS:
    void createTakesTheGamesExtrasAsFlags()
    {
        const MpqBench bench;
        writeFile(bench.filePath(u"gone.txt"_s), "Units\\Old.txt\r\n");
        QCOMPARE(bench
                     .run(u"create a.mpq patch --game wow --edition cataclysm --attributes crc32 --timestamps "
                          "--deletions gone.txt --user-data gone.txt"_s)
                     .status,
                 0);

        const QJsonValue details = QJsonDocument::fromJson(bench.run(u"info a.mpq --json"_s).output)[u"details"];
        QCOMPARE(details[u"version"].toString(), u"3"_s);
        QCOMPARE(details[u"attributes"].toString(), u"CRC32, time"_s);
        QCOMPARE(bench.run(u"list a.mpq"_s).output,
                 "Units/Footman.txt\nUnits/icon.bin\nUnits/Old.txt\n(listfile)\n(attributes)\n(user data)\n");
    }

    void aFlagThatDoesNotFitIsWrongUsage_data()
    {
        QTest::addColumn<QString>("flags");
        QTest::addColumn<QString>("message");
        QTest::newRow("another game's") << u"--game skyrim --sparse"_s << u"no option \"sparse\""_s;
        QTest::newRow("unknown choice") << u"--game wow --encrypt yes"_s << u"none plain adjusted"_s;
        QTest::newRow("on and off") << u"--game wow --listfile --no-listfile"_s << u"exclude each other"_s;
        QTest::newRow("empty") << u"--game wow --sign-weak="_s << u"is empty"_s;
    }

    void aFlagThatDoesNotFitIsWrongUsage()
    {
        QFETCH(QString, flags);
        QFETCH(QString, message);
        const MpqBench bench;
        const CliRun run = bench.run(u"create a.mpq patch "_s + flags);
        QCOMPARE(run.status, 2);
        QVERIFY2(run.errors.contains(message), qPrintable(run.errors));
        QVERIFY(!QFile::exists(bench.filePath(u"a.mpq"_s)));
    }

    void everyReadingCommandTakesListsOfNames()
    {
        const MpqBench bench;
        writeFolder(bench.path(), {{u"one"_s, "Units\\Footman.txt"}, {u"two"_s, "Units/icon.bin\n"}});
        QCOMPARE(bench.run(u"create a.mpq patch --game diablo2 --no-listfile --encrypt adjusted"_s).status, 0);
        QCOMPARE(bench.run(u"list a.mpq --names one"_s).output, "Units/Footman.txt\n(unnamed)/File00000001.bin\n");
        QVERIFY(bench.run(u"info a.mpq --json --names one"_s).output.contains(R"("unnamed": "1")"));
        QCOMPARE(bench.run(u"cat a.mpq units/icon.bin --names two"_s).output, noise(3000));
        QCOMPARE(bench.run(u"verify a.mpq"_s).status, 1);
        QCOMPARE(bench.run(u"verify a.mpq --names two"_s).status, 0);
        QCOMPARE(bench.run(u"extract a.mpq -o out --names one --names two"_s).status, 0);
        QCOMPARE(readFolder(bench.filePath(u"out"_s)), patchFiles());
    }

    void extractingAndPackingAgainGivesTheSameArchive()
    {
        const MpqBench bench;
        writeFile(bench.filePath(u"patch/(locale de-DE)/Units/Footman.txt"_s), "Soldat");
        QCOMPARE(bench.run(u"create a.mpq patch --game warcraft3"_s).status, 0);
        QCOMPARE(bench.run(u"extract a.mpq -o out"_s).status, 0);
        const CliRun again = bench.run(u"create b.mpq out --game warcraft3"_s);
        QVERIFY2(again.errors.contains(u"special files are made anew"), qPrintable(again.errors));
        QCOMPARE(readFile(bench.filePath(u"b.mpq"_s)), readFile(bench.filePath(u"a.mpq"_s)));
    }

    void verifyGoesOnPastAnArchiveThatFails()
    {
        const MpqBench bench;
        QCOMPARE(bench.run(u"create good.bsa patch --game oblivion"_s).status, 0);
        QCOMPARE(bench.run(u"create bad.mpq patch --game warcraft3"_s).status, 0);
        bench.damage(u"bad.mpq"_s, 100);

        const CliRun run = bench.run(u"verify bad.mpq missing good.bsa"_s);
        QCOMPARE(run.status, 1);
        QCOMPARE(run.output,
                 "bad.mpq: 1 fault; 4 files checked; signature: unsigned\n"
                 "good.bsa: OK; 2 files checked; signature: unsigned\n");
        QVERIFY2(run.errors.contains(u"bad.mpq: Units/Footman.txt: sector 1 of 3"), qPrintable(run.errors));

        const QJsonDocument json =
            QJsonDocument::fromJson(bench.run(u"verify bad.mpq missing good.bsa --json"_s).output);
        QCOMPARE(json[0][u"damaged"].toInt(), 1);
        QCOMPARE(json[0][u"findings"][0][u"path"].toString(), u"Units/Footman.txt"_s);
        QCOMPARE(json[1][u"ok"], false);
        QCOMPARE(json[2][u"ok"], true);
    }

    void aSignatureIsValidWithItsKeyOnly_data()
    {
        QTest::addColumn<QString>("flag");
        QTest::addColumn<int>("bits");
        QTest::newRow("weak") << u"--sign-weak"_s << 512;
        QTest::newRow("strong") << u"--sign-strong"_s << 2048;
    }

    void aSignatureIsValidWithItsKeyOnly()
    {
        QFETCH(QString, flag);
        QFETCH(int, bits);
        const MpqBench bench;
        writeKeyPair(bench.filePath(u"mine"_s), bits);
        const auto verdict = [&](const QString &flags) {
            const CliRun run = bench.run(u"verify a.w3x --json "_s + flags);
            return u"%1 %2"_s.arg(run.status).arg(QJsonDocument::fromJson(run.output)[0][u"signature"].toString());
        };
        QCOMPARE(bench.run(u"create a.w3x patch --game warcraft3 --attributes none %1 mine.pem"_s.arg(flag)).status, 0);

        QCOMPARE(verdict(u"--key mine.pub"_s), u"0 valid"_s);
        QCOMPARE(verdict({}), u"1 invalid"_s);
        bench.damage(u"a.w3x"_s, 4000);
        QCOMPARE(verdict(u"--key mine.pub"_s), u"1 invalid"_s);
    }
};

COFFER_TEST(MpqCommandsTest)

} // namespace coffer

#include "mpqcommands_test.moc"
