#include "core/content/daggerfall/mapsave.h"
#include "core/content/daggerfall/recordname.h"
#include "core/content/daggerfall/regiontables.h"
#include "core/content/sheet/csv.h"
#include "core/formats/registry.h"
#include "tests/core/content/daggerfall/spelledrecords.h"

namespace coffer {

using namespace testing;
using namespace daggerfall;

namespace {

Result<ArchivePtr> openBeside(const QString &path)
{
    return openArchive(path);
}

} // namespace

class RegionsTest : public QObject
{
    Q_OBJECT

private Q_SLOTS:
    void aRegionIsReadFromAnyOfItsRecords()
    {
        const ArchivePtr maps = archiveOf(spelledRegion());
        for (const QString &name : spelledRegion().keys()) {
            QCOMPARE(*detectFormat(recordOf(maps, name), m_context), ContentFormat::Region);
            VERIFY_LET(region, readRegion(recordOf(maps, name), m_context));
            QCOMPARE(region.warnings, QStringList());
            QCOMPARE(toCsv(fullLocationTable(region, {})),
                     "name,region,type,x,y,dungeon,known,map_id,buildings,width,height,blocks,dungeon_blocks\r\n"
                     "Daggerfall,Daggerfall,City,207,213,,yes,213207,2,2,2,"
                     "TVRNGL06.RMB TEMPAAH0.RMB WALLAA11.RMB RESIGS03.RMB,\r\n"
                     "\"'=The Ruins of \"\"Old\"\", Long Naming\",Daggerfall,Ruin,999,0,Ruined castle,no,999,0,1,1,"
                     "RUINAA28.RMB,S0000999.RDB B0000003.RDB\r\n");
        }
    }

    void blocksLinkToTheArchiveBesideOrToItsNearestName()
    {
        const GameFolder game;
        game.addArchive(u"blocks.bsa"_s,
                        {{u"TVRNGL06.RMB"_s, "a"}, {u"TEMPGAH0.RMB"_s, "b"}, {u"S0000999.RDB"_s, "c"}});
        const BlockCatalogue catalogue(game.path({}), openBeside);
        VERIFY_LET(world, readWorld(archiveOf(spelledRegion()), m_context));
        QCOMPARE(linesOf(blockTable(world.all[0], catalogue)).join(u' '),
                 u"<TVRNGL06.RMB>|Tavern|0|0 <TEMPGAH0.RMB>|Temple|1|0 WALLAA11.RMB|Town wall|0|1 "
                 u"RESIGS03.RMB|Residences|1|1");
        QCOMPARE(linesOf(blockTable(world.all[1], catalogue)).join(u' '),
                 u"RUINAA28.RMB|Ruin|0|0 <S0000999.RDB>|Quest dungeon (start)|0|0 B0000003.RDB|Dungeon border|-1|1");
    }

    void aDamagedRecordFailsAloneAndItsSiblingsSaySo()
    {
        Files files = spelledRegion();
        files[u"MAPTABLE.017"_s].chop(17);
        files.remove(u"MAPDITEM.017"_s);
        const ArchivePtr maps = archiveOf(files);
        VERIFY_ERROR(readRegion(recordOf(maps, u"MAPTABLE.017"_s), m_context), ErrorCode::Damaged,
                     u"but MAPNAMES has 2");
        VERIFY_LET(region, readRegion(recordOf(maps, u"MAPNAMES.017"_s), m_context));
        QCOMPARE(linesOf(locationTable(region, false)).first(), u"Daggerfall|||||");
        QCOMPARE(region.warnings.size(), 2);
        QCOMPARE(region.warnings.last(), u"MAPDITEM.017: the record is missing");
    }

    void extractedRecordsFindEachOtherAndEmptyRegionsAreNoFault()
    {
        Files files = spelledRegion();
        for (QString name : spelledRegion().keys())
            files.insert(name.replace(u"017"_s, u"002"_s), {});
        const GameFolder folder;
        writeFolder(folder.path({}), files);
        QCOMPARE(readRegion(Source::fromFile(folder.path(u"MAPTABLE.017"_s), 34), m_context)->all[0].name,
                 u"Daggerfall");
        VERIFY_LET(world, readWorld(archiveOf(files), m_context));
        QCOMPARE(world.regionCount, 1);
        QCOMPARE(world.warnings, QStringList());
    }

    void namesAreExplained()
    {
        QCOMPARE(explainRecordName(u"MAPNAMES.000"), u"Alik'r Desert");
        QCOMPARE(explainRecordName(u"old/mapditem.061"), u"Cybiades");
        QCOMPARE(explainRecordName(u"MAPSAVE.023"), u"Wayrest");
        QCOMPARE(explainRecordName(u"MAPTABLE.062"), u"Region 62");
        QCOMPARE(explainRecordName(u"WITCAA13.RMB"), u"Witches' coven");
        QCOMPARE(explainRecordName(u"W0000021.RDI"), u"Wet dungeon");
        for (const char16_t *other : {u"FOO", u"MAPNAMES.txt", u"ENEMY001.CFG", u".RDB", u"notes.rdb", u""})
            QCOMPARE(explainRecordName(other), QString());
    }

    void aSavedMapTakesItsNamesFromTheGamesFolder()
    {
        const GameFolder game;
        const ArchivePtr save =
            game.addArchive(u"SAVE0/MAPSAVE.SAV"_s, {{u"MAPSAVE.017"_s, hexBytes("41 3F 40")}, {u"MAPSAVE.020"_s, {}}});
        const Source record = recordOf(save, u"MAPSAVE.017"_s);
        QCOMPARE(*detectFormat(record, m_context), ContentFormat::MapSave);
        VERIFY_LET(nameless, readMapSave(record, openBeside, m_context));
        QCOMPARE(linesOf(nameless.tables[0]).join(u' '), u"Daggerfall|0|| Daggerfall|2||");
        QVERIFY(nameless.warnings.first().contains(u"MAPS.BSA"));

        game.addArchive(u"arena2/MAPS.BSA"_s, spelledRegion());
        VERIFY_LET(whole, readMapSaves(save, openBeside, m_context));
        QCOMPARE(linesOf(whole.tables[0]).join(u' '), u"Daggerfall|1|2 Sentinel|0|0");
        QCOMPARE(linesOf(whole.tables[1]).join(u' '), u"Daggerfall|0|Daggerfall|City");
    }

private:
    JobContext m_context;
};

COFFER_TEST(RegionsTest)

} // namespace coffer

#include "regions_test.moc"
