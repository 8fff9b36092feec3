#include "core/content/music/synthesizer.h"
#include "core/formats/registry.h"
#include "core/samples/samplearchives.h"
#include "tests/core/content/daggerfall/spelledrecords.h"
#include "tests/widgets/previews/panewindow.h"
#include "tests/widgets/previews/playback/nullspeaker.h"
#include "widgets/previews/hex/hexview.h"
#include "widgets/previews/mesh/meshcanvas.h"
#include "widgets/previews/sheet/recordtable.h"
#include "widgets/previews/world/worldmap.h"

#include <QAbstractItemModelTester>
#include <QClipboard>
#include <QFileInfo>
#include <QGuiApplication>
#include <QLineEdit>
#include <QMenu>
#include <QSignalSpy>
#include <QToolButton>

namespace coffer {

using namespace testing;

namespace {

bool openRecord(const PaneWindow &window, const ArchivePtr &archive, const QString &name)
{
    window.pane->showEntry(recordOf(archive, name), name, {});
    return window.settle();
}

QImage settledPicture(MeshCanvas *canvas)
{
    return QTest::qWaitFor([canvas] { return !canvas->isDrawing(); }, 60'000) ? canvas->grab().toImage() : QImage();
}

QStringList firstColumnOf(const RecordTable *table)
{
    QStringList texts;
    for (int row = 0; row < table->model()->rowCount(); ++row)
        texts << table->model()->index(row, 0).data().toString();
    return texts;
}

void clickCell(RecordTable *table, int row, int column)
{
    QTest::mouseClick(table->viewport(), Qt::LeftButton, {},
                      table->visualRect(table->model()->index(row, column)).center());
}

} // namespace

class RecordsTest : public QObject
{
    Q_OBJECT

private Q_SLOTS:
    void initTestCase()
    {
        m_hasSpeaker = NullSpeaker::isInstalled() && m_speaker.start();
        JobContext context;
        VERIFY_LET(path, writeSample(sampleArchives().back(), m_samples.path(), context));
        m_sampleFolder = QFileInfo(path).path();
    }

    void aSampleMeshIsTexturedAndTurns()
    {
        PaneWindow window;
        QVERIFY(openRecord(window, sample(u"ARCH3D.BSA"_s), u"1001"_s));
        QCOMPARE(window.tabs(), u"[Mesh] Hex Details");
        QVERIFY(window.says(u"14 faces"));
        QVERIFY(!window.shown<NoticeLine>());
        QVERIFY(window.list->hasFocus());
        QCOMPARE_LE(window.pane->minimumSizeHint().width(), 420);

        auto *canvas = window.shown<MeshCanvas>();
        canvas->setFocus();
        QList<QImage> pictures{settledPicture(canvas)};
        for (const Qt::Key key : {Qt::Key_S, Qt::Key_W, Qt::Key_C, Qt::Key_Left, Qt::Key_Plus}) {
            press(key);
            const QImage picture = settledPicture(canvas);
            QVERIFY(!pictures.contains(picture));
            pictures << picture;
        }
        press(Qt::Key_0);
        QCOMPARE(settledPicture(canvas), pictures.at(3));

        QTest::mousePress(canvas, Qt::LeftButton, {}, {50, 50});
        QTest::mouseMove(canvas, {90, 70});
        QTest::mouseRelease(canvas, Qt::LeftButton, {}, {90, 70});
        QCOMPARE(canvas->camera().yaw, Camera().yaw + 20);
        QCOMPARE(canvas->camera().pitch, Camera().pitch + 10);

        const QSignalSpy exports(window.pane, &PreviewPane::exportRequested);
        window.click(u"Export as OBJ…");
        QCOMPARE(exports.size(), 1);
    }

    void theMapAndTheTableSelectInEachOther()
    {
        PaneWindow window;
        QVERIFY(openRecord(window, archiveOf(spelledRegion()), u"MAPTABLE.017"_s));
        auto *map = window.shown<WorldMap>();
        auto *table = window.shown<RecordTable>(u"Locations");
        const QAbstractItemModelTester tester(table->model());
        QVERIFY(window.says(u"2 locations"));
        QCOMPARE(map->grab().toImage().pixel(map->positionOf({999, 0}).toPoint()), qRgb(0xE0, 0x3A, 0x30));

        QTest::mouseClick(map, Qt::LeftButton, {}, map->positionOf({999, 0}).toPoint());
        QCOMPARE(table->currentIndex().row(), 1);
        QCOMPARE(firstColumnOf(window.shown<RecordTable>(u"Blocks")).join(u' '),
                 u"RUINAA28.RMB S0000999.RDB B0000003.RDB");
        table->sortByColumn(2, Qt::DescendingOrder);
        QCOMPARE(table->currentIndex().row(), 0);
        clickCell(table, 1, 0);
        QCOMPARE(map->current(), 0);

        window.pane->startFind();
        type(u"CITY dagger"_s);
        QVERIFY(window.says(u"1 of 2 locations"));
        QCOMPARE(map->current(), 0);
        QTest::mouseClick(map, Qt::LeftButton, {}, map->positionOf({999, 0}).toPoint());
        QCOMPARE(map->current(), 0);
        window.shown<QLineEdit>()->setText(u"ruin"_s);
        QCOMPARE(map->current(), std::nullopt);
        QVERIFY(!window.shown<RecordTable>(u"Blocks"));
    }

    void linksLeadFromTheWorldToABlockAndOnToAMesh()
    {
        PaneWindow window;
        window.pane->setFixedHeight(700);
        window.pane->showArchive(sample(u"MAPS.BSA"_s), u"MAPS.BSA"_s, {});
        QVERIFY(window.settle());
        QCOMPARE(window.tabs(), u"[Map] Details");
        QVERIFY(window.says(u"960 locations · 3 regions"));
        QVERIFY(!window.pane->shownItem());

        QSignalSpy links(window.pane, &PreviewPane::linkActivated);
        clickCell(window.shown<RecordTable>(u"Locations"), 0, 0);
        QCoreApplication::processEvents();
        clickCell(window.shown<RecordTable>(u"Blocks"), 0, 0);
        QCOMPARE(links.takeLast(), (QVariantList{m_sampleFolder + u"/BLOCKS.BSA"_s, u"TVRNAL01.RMB"_s}));

        QVERIFY(openRecord(window, sample(u"BLOCKS.BSA"_s), u"TVRNAL01.RMB"_s));
        QVERIFY(window.says(u"Tavern") && window.shown(u"Automap") && window.shown(u"Ground"));
        window.shown<QTabBar>(u"Tables")->setCurrentIndex(1);
        clickCell(window.shown<RecordTable>(u"Models"), 1, 1);
        QVERIFY(links.isEmpty());
        window.shown<RecordTable>()->setFocus();
        press(Qt::Key_Return);
        QCOMPARE(links.takeLast(), (QVariantList{m_sampleFolder + u"/ARCH3D.BSA"_s, u"41800"_s}));
    }

    void aCopiedCellIsNoFormula()
    {
        RecordTable table;
        table.setTable(
            {u"names"_s, u"Names"_s, {{u"name"_s, u"Name"_s}}, {{Table::Cell{u"=1+1"_s}}, {Table::Cell{-5}}}});
        const auto copyOf = [&](int row) {
            table.setCurrentIndex(table.model()->index(row, 0));
            table.actions().constLast()->trigger();
            return QGuiApplication::clipboard()->text();
        };
        QCOMPARE(copyOf(0), u"'=1+1");
        QCOMPARE(copyOf(1), u"-5");
    }

    void aSavedMapOffersBothItsTables()
    {
        PaneWindow window;
        window.pane->showArchive(archiveOf({{u"MAPSAVE.023"_s, hexBytes("40 00 40")}}), u"MAPSAVE.SAV"_s, {});
        QVERIFY(window.settle());
        QVERIFY(window.says(u"2 locations discovered"));
        QCOMPARE(firstColumnOf(window.shown<RecordTable>(u"Regions")), QStringList(u"Wayrest"_s));
        QTRY_VERIFY(window.shown(u"Tables")->height() > 0);
    }

    void aRecordThatDoesNotParseIsShownAsBytesWithTheReason()
    {
        const Files broken{{u"1000"_s, spelledMesh().first(100)},
                           {u"MAPNAMES.001"_s, hexBytes("FFFFFFFF")},
                           {u"TVRNAL01.RMB"_s, QByteArray(99, '\0')},
                           {u"N0000001.RDB"_s, QByteArray(99, '\0')},
                           {u"ENEMY001.CFG"_s, "x"},
                           {u"ASCR0001.ANC"_s, "x"},
                           {u"SONG.HMI"_s, QByteArray(99, '\0')}};
        const ArchivePtr archive = archiveOf(broken);
        PaneWindow window;
        for (const QString &name : broken.keys()) {
            QVERIFY(openRecord(window, archive, name));
            QCOMPARE(window.tabs(), u"[Hex] Details");
            QVERIFY2(window.says(u"Shown as bytes: "), qPrintable(name));
        }
    }

    void anyEntryCanBeViewedAsTextOrRawSound()
    {
        PaneWindow window;
        QVERIFY(window.open(spelledMesh()));
        const QList<QAction *> choices = window.shown<QToolButton>(u"View as")->menu()->actions();
        for (const auto &[choice, tabs] :
             {std::pair(1, u"[Text] Hex Details"), {2, u"[Sound] Hex Details"}, {0, u"[Mesh] Hex Details"}}) {
            choices.at(choice)->trigger();
            QVERIFY(window.settle());
            QCOMPARE(window.tabs(), QStringView(tabs));
        }
        choices.at(1)->trigger();
        QVERIFY(window.open(spelledMesh()));
        QCOMPARE(window.tabs(), u"[Mesh] Hex Details");
    }

    void aRangeIsRevealedOnceTheBytesAreThere()
    {
        PaneWindow window;
        window.pane->showEntry(Source::fromBytes(spelledMesh()), u"1000"_s, {});
        window.pane->revealRange({200, 4});
        QVERIFY(window.settle());
        QCOMPARE(window.shown<HexView>()->selection(), (ByteRange{200, 4}));
        QCOMPARE(window.pane->shownItem()->path, u"1000");
    }

    void aSongIsHeard()
    {
        if (!m_hasSpeaker || !synthesizer::findSoundFont())
            SKIP_VISIBLY("This needs pulseaudio, FluidSynth and a sound font");
        PaneWindow window;
        window.pane->showEntry(Source::fromBytes(spelledSong({{"", "00 90 45 7F 78   00 FF 2F 00"}})), u"A.HMI"_s, {});
        m_speaker.forget();
        QVERIFY(window.pane->togglePlayback());
        QTRY_VERIFY_WITH_TIMEOUT(m_speaker.heard().size() - m_speaker.heard().count('\0') > 5000, 60'000);
        QVERIFY(window.says(u"0:01 · 1 track"));
    }

    void withoutASoundFontTheTracksAreStillShown()
    {
        qputenv("COFFER_SOUNDFONT", "absent.sf2");
        PaneWindow window;
        const bool isLoaded = window.open(spelledSong({{"", "00 FF 2F 00"}}));
        qunsetenv("COFFER_SOUNDFONT");
        QVERIFY(isLoaded && window.says(u"Cannot play: ") && window.shown<RecordTable>(u"Tracks"));
    }

private:
    ArchivePtr sample(const QString &name) const { return *openArchive(m_sampleFolder + u'/' + name); }

    QTemporaryDir m_samples;
    QString m_sampleFolder;
    NullSpeaker m_speaker;
    bool m_hasSpeaker = false;
};

COFFER_TEST(RecordsTest)

} // namespace coffer

#include "records_test.moc"
