#include "core/jobs/extract.h"
#include "tests/core/content/daggerfall/spelledrecords.h"

#include <QImage>
#include <QProcess>
#include <QRegularExpression>
#include <QStandardPaths>

namespace coffer {

using namespace testing;

namespace {

Result<ExtractReport> exportAll(const ArchivePtr &archive, const QString &folder)
{
    std::vector<ExtractItem> items;
    for (const QString &path : pathsOf(*archive))
        items.push_back({path, recordOf(archive, path)});
    JobContext context;
    COFFER_LET(plan, planExtraction(items, {.folder = folder, .convert = Convert::Everything}, context));
    return extract(plan, context);
}

/// What an independent program prints, with its white space made even; empty if it fails.
QString printedBy(const QString &program, const QStringList &arguments)
{
    QProcess process;
    process.start(program, arguments);
    const bool succeeded = process.waitForFinished(120'000) && process.exitCode() == 0;
    return succeeded ? QString::fromUtf8(process.readAllStandardOutput()).simplified() : QString();
}

} // namespace

class ExportsTest : public QObject
{
    Q_OBJECT

private Q_SLOTS:
    void meshesShareTheirTexturesAndAssimpReadsThem()
    {
        const GameFolder game;
        writeFolder(game.path({}), {{u"ART_PAL.COL"_s, spelledPalette()}, {u"TEXTURE.002"_s, spelledTextures()}});
        const ArchivePtr meshes = game.addArchive(
            u"ARCH3D.BSA"_s,
            {{u"1000"_s, spelledMesh()}, {u"1001"_s, spelledMesh()}, {u"1002"_s, spelledMesh().first(70)}}, true);
        VERIFY_LET(report, exportAll(meshes, game.path(u"out"_s)));
        QCOMPARE(report.failures.size(), 1U);
        const Files files = readFolder(game.path(u"out"_s));
        QCOMPARE(files.keys().join(u' '), u"1000.mtl 1000.obj 1001.mtl 1001.obj textures/texture_002_1.png");
        QCOMPARE(QImage::fromData(files.last()).pixel(1, 1), qRgb(6, 249, 7));
        // Texel 33, -46 of a texture of 4 × 2, counted from its bottom.
        QVERIFY(files[u"1000.obj"_s].contains("\nvt 8.25 24\n"));
        // The triangle's corners are turned round to agree with its normal.
        QVERIFY(files[u"1000.obj"_s].endsWith(
            "f 1/1/1 2/2/1 3/3/1 4/4/1 5/5/1\nusemtl texture_000_5\nf 1/6/2 6/7/2 2/8/2\n"));

        if (QStandardPaths::findExecutable(u"assimp"_s).isEmpty())
            SKIP_VISIBLY("This needs assimp-utils");
        const QString info = printedBy(u"assimp"_s, {u"info"_s, game.path(u"out/1000.obj"_s)});
        for (const char16_t *fact : {u"Meshes: 2 ", u"Faces: 4 ", u"Minimum point (-1.000000 0.000000 -3.000000)",
                                     u"Maximum point (4.000000 3.000000 0.000000)", u"'textures/texture_002_1.png'"})
            QVERIFY2(info.contains(QStringView(fact)), qPrintable(info));
    }

    void midicsvFindsEveryNoteOfTheRealSong()
    {
        REQUIRE_SAMPLES();
        if (QStandardPaths::findExecutable(u"midicsv"_s).isEmpty())
            SKIP_VISIBLY("This needs midicsv");
        const GameFolder game;
        VERIFY_OK(
            exportAll(game.addArchive(u"MIDI.BSA"_s, {{u"MAZ.HMI"_s, readFile(samplePath(u"SOSPLAY/maz.hmi"_s))}}),
                      game.path({})));
        const QString listing = printedBy(u"midicsv"_s, {game.path(u"MAZ.mid"_s)});
        QVERIFY(listing.startsWith(u"0, 0, Header, 1, 10, 120 1, 0, Start_track 1, 0, Tempo, 1000000"));
        QCOMPARE(listing.count(u"Note_on_c"), 1132);
        qint64 soundingTicks = 0;
        for (const QRegularExpressionMatch &note :
             QRegularExpression(u"(\\d+), Note_(on|off)_c"_s).globalMatch(listing))
            soundingTicks += note.captured(2) == u"on" ? -note.captured(1).toInt() : note.captured(1).toInt();
        QCOMPARE(soundingTicks, 33'718);
    }

    void eachRecordKeepsItsWholeNameAndEveryTable()
    {
        Files records = spelledRegion();
        records.insert({{u"N0000001.RDB"_s, spelledDungeonBlock()}, {u"N0000001.RDI"_s, QByteArray(512, '\0')}});
        const GameFolder game;
        VERIFY_OK(exportAll(game.addArchive(u"MIXED.BSA"_s, records), game.path(u"out"_s)));
        const Files files = readFolder(game.path(u"out"_s));
        QCOMPARE(files.keys().join(u' '),
                 u"MAPDITEM.017.csv MAPNAMES.017.csv MAPPITEM.017.csv MAPTABLE.017.csv N0000001.RDB.csv "
                 "N0000001.RDB.lights.csv N0000001.RDB.sprites.csv N0000001.RDI");
        QCOMPARE(files[u"N0000001.RDB.csv"_s], "model,x,y,z,degrees,tag\r\n123,256,-128,512,180,DOR\r\n");
    }
};

COFFER_TEST(ExportsTest)

} // namespace coffer

#include "exports_test.moc"
