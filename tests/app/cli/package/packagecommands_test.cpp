#include "core/formats/registry.h"
#include "tests/app/cli/runcli.h"
#include "tests/core/formats/package/packagetools.h"

#include <QJsonDocument>
#include <QJsonObject>

namespace coffer::testing {

namespace {

CliRun runIn(const Workshop &workshop, const char *line)
{
    return runCli(workshop.path({}), QString::fromLatin1(line).split(u' '));
}

} // namespace

class PackageCommandsTest : public QObject
{
    Q_OBJECT

private Q_SLOTS:
    void initTestCase() { REQUIRE_PACKAGE_TOOLS(); }

    void packagesExtractAndVerifyLikeAnyArchive()
    {
        const Workshop workshop(modFiles());
        VERIFY_OK(workshop.run(u"zip -r ../a.zip .; 7z a ../a.7z .; tar -czf ../a.tgz ."_s));
        QCOMPARE(runIn(workshop, "verify a.zip a.7z a.tgz").status, 0);
        QCOMPARE(runIn(workshop, "diff a.zip a.tgz").status, 0);
        QCOMPARE(runIn(workshop, "extract a.7z -o out").status, 0);
        QVERIFY(readFolder(workshop.path(u"out"_s)) == modFiles());
    }

    void aPackageIsNeverEdited()
    {
        const Workshop workshop(modFiles());
        VERIFY_LET(before, workshop.packedBytes(u"zip -r ../p.pkg ."_s));
        QCOMPARE(runIn(workshop, "remove p.pkg empty.txt").status, 1);
        QVERIFY(readFile(workshop.path(u"p.pkg"_s)) == before);
    }

    void aDownloadIsPackedAndReleasedAgain_data()
    {
        QTest::addColumn<QString>("line");
        for (const char *line : {"zip -r ../p.pkg .", "7z a -t7z ../p.pkg .", "tar -czf ../p.pkg ."})
            QTest::newRow(line) << QString::fromLatin1(line);
    }

    void aDownloadIsPackedAndReleasedAgain()
    {
        QFETCH(QString, line);
        const Workshop workshop(
            {{u"Mod 1.0/Data Files/meshes/a.nif"_s, prose(900)}, {u"Mod 1.0/Data Files/Mod.esp"_s, "TES3"}});
        VERIFY_OK(workshop.run(line + u"; rm -r Mod*"_s));

        QCOMPARE(runIn(workshop, "create Mod.bsa p.pkg --game morrowind --release Mod.rar").status, 2);
        QVERIFY(!QFile::exists(workshop.path(u"Mod.bsa"_s)));
        const CliRun run = runIn(workshop, "create Mod.bsa p.pkg --game morrowind --release Mod.7z");
        QVERIFY2(run.status == 0, qPrintable(run.errors));

        VERIFY_OK(workshop.run(u"7z x ../Mod.7z"_s));
        const Files released = readFolder(workshop.path(u"in"_s));
        QCOMPARE(released.keys(), (QStringList{u"Mod.bsa"_s, u"Mod.esp"_s}));
        VERIFY_LET(archive, openBytes(released[u"Mod.bsa"_s]));
        VERIFY_LET(packed, readEntries(archive));
        QCOMPARE(packed, (Files{{u"meshes/a.nif"_s, prose(900)}}));
    }

    void aRarIsRefusedAsASource()
    {
        const Workshop workshop;
        writeFile(workshop.path(u"Mod.rar"_s), "Rar!\x1A\x07\x01");
        const CliRun run = runIn(workshop, "create Mod.bsa Mod.rar --game morrowind");
        QCOMPARE(run.status, 1);
        QVERIFY(run.errors.contains(u"RAR archive"));
    }

    void zipExportsASelection()
    {
        const Workshop workshop;
        VERIFY_LET(bsa, packBytes(u"oblivion"_s, {{u"meshes/a.nif"_s, prose(900)}, {u"textures/b.dds"_s, "b"}}));
        writeFile(workshop.path(u"a.bsa"_s), bsa);

        const CliRun run = runIn(workshop, "zip a.bsa *.nif -o a.zip --json");
        QCOMPARE(run.status, 0);
        const QJsonObject json = QJsonDocument::fromJson(run.output).object();
        QCOMPARE(json[u"entries"].toInt(), 1);
        QCOMPARE(json[u"package_size"].toInt(), QFileInfo(workshop.path(u"a.zip"_s)).size());
        VERIFY_OK(workshop.run(u"unzip ../a.zip"_s));
        QCOMPARE(readFolder(workshop.path(u"in"_s)), (Files{{u"meshes/a.nif"_s, prose(900)}}));

        QVERIFY(runIn(workshop, "zip a.bsa -o a.zip").errors.contains(u"--overwrite"));
        QCOMPARE(runIn(workshop, "zip a.bsa -o a.zip --overwrite").status, 0);
        QCOMPARE(runIn(workshop, "zip a.bsa *.wav -o b.zip").status, 1);
        QCOMPARE(runIn(workshop, "zip a.bsa -o b.rar").status, 2);
        QCOMPARE(runIn(workshop, "zip a.bsa").status, 2);
    }
};

COFFER_TEST(PackageCommandsTest)

} // namespace coffer::testing

#include "packagecommands_test.moc"
