#include "core/content/contenttype.h"
#include "core/content/daggerfall/blocksheets.h"
#include "tests/core/content/daggerfall/spelledrecords.h"

namespace coffer {

using namespace testing;
using namespace daggerfall;

namespace {

/// What the legend says of the middle of a cell.
QString meaningOfCell(const Diagram &diagram, int cellsAcross, QPoint cell)
{
    const int side = diagram.picture.width() / cellsAcross;
    const auto found = std::ranges::find(diagram.legend, diagram.picture.pixel(cell * side + QPoint(side, side) / 2),
                                         &Diagram::Meaning::colour);
    return found == diagram.legend.end() ? u"nothing"_s : found->label;
}

} // namespace

class BlocksTest : public QObject
{
    Q_OBJECT

private Q_SLOTS:
    void anOutdoorBlockListsItsBuildingsAndModels()
    {
        QCOMPARE(*detectFormat(Source::fromBytes(spelledOutdoorBlock()), m_context, u"tvrnal01.rmb"_s),
                 ContentFormat::Rmb);
        VERIFY_LET(block, readOutdoorBlock(RecordBytes(spelledOutdoorBlock())));
        const Sheet sheet = sheetOf(block, u"ARCH3D.BSA"_s);
        QCOMPARE(linesOf(sheet.tables[0]),
                 (QStringList{u"0|Tavern|TAVERN01.RCI|12|510|1|1024|2048|90"_s, u"1|House||3|0|0|0|0|0"_s}));
        QCOMPARE(linesOf(sheet.tables[1]),
                 (QStringList{u"<456>|1|-2|3|-90|Building 0, outside"_s, u"<41007>|0|0|0|0|Building 0, inside"_s,
                              u"<70300>|0|0|0|0|"_s}));
        QCOMPARE(linesOf(sheet.tables[2]), QStringList(u"TEXTURE.210, image 29|10|0|20"_s));
        QVERIFY(!sheetOf(block, {}).tables[1].rows[0][0].isLink);
    }

    void itsAutomapAndGroundStartInTheNorthWest()
    {
        const Sheet sheet = sheetOf(*readOutdoorBlock(RecordBytes(spelledOutdoorBlock())), {});
        QCOMPARE(meaningOfCell(sheet.diagrams[0], 64, {0, 0}), u"Tavern");
        QCOMPARE(meaningOfCell(sheet.diagrams[0], 64, {1, 0}), u"nothing");
        QCOMPARE(meaningOfCell(sheet.diagrams[0], 64, {63, 63}), u"Guild or temple");
        QStringList ground;
        for (int x = 0; x < 5; ++x)
            ground << meaningOfCell(sheet.diagrams[1], 16, {x, 0});
        QCOMPARE(ground.join(u'|'), u"Water|Dirt|Scenery|Stone|Road or edge");
    }

    void aDungeonBlockFollowsItsLists()
    {
        QCOMPARE(*detectFormat(Source::fromBytes(spelledDungeonBlock()), m_context, u"N0000001.RDB"_s),
                 ContentFormat::Rdb);
        VERIFY_LET(block, readDungeonBlock(RecordBytes(spelledDungeonBlock())));
        const Sheet sheet = sheetOf(block, u"ARCH3D.BSA"_s);
        QCOMPARE(linesOf(sheet.tables[0]), QStringList(u"<123>|256|-128|512|180|DOR"_s));
        QCOMPARE(linesOf(sheet.tables[1]), QStringList(u"TEXTURE.199, image 10|4|5|6"_s));
        QCOMPARE(linesOf(sheet.tables[2]), QStringList(u"300|1|2|3"_s));
        QCOMPARE(sheet.warnings, QStringList());
    }

    void aListThatLoopsEndsWithAWarning()
    {
        VERIFY_LET(block, readDungeonBlock(RecordBytes(patched(spelledDungeonBlock(), 6078, "8C170000"))));
        QCOMPARE(block.models.size(), 1U);
        QCOMPARE(block.warnings.size(), 1);
    }

    void aDamagedBlockSaysWhatIsWrong()
    {
        VERIFY_ERROR(readOutdoorBlock(RecordBytes(spelledOutdoorBlock().first(6900))), ErrorCode::Truncated,
                     u"building 0");
        VERIFY_ERROR(readOutdoorBlock(RecordBytes(patched(spelledOutdoorBlock(), 0, "21"))), ErrorCode::LimitExceeded,
                     u"33 buildings");
        VERIFY_ERROR(readDungeonBlock(RecordBytes(patched(spelledDungeonBlock(), 6124, "EE02"))), ErrorCode::Damaged,
                     u"slot 750");
        VERIFY_ERROR(readDungeonBlock(RecordBytes(patched(spelledDungeonBlock(), 4, "FFFFFFFF FFFFFFFF"))),
                     ErrorCode::LimitExceeded, u"lists");
    }

private:
    JobContext m_context;
};

COFFER_TEST(BlocksTest)

} // namespace coffer

#include "blocks_test.moc"
