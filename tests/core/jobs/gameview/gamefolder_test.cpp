#include "core/jobs/gameview/copycontent.h"
#include "tests/core/jobs/gameview/datafolder.h"

using namespace coffer;
using namespace coffer::testing;

class GameFolderTest : public QObject
{
    Q_OBJECT

    static Result<GameFolderPtr> read(const GameViewRequest &request)
    {
        JobContext context;
        return readGameFolder(request, context);
    }

private Q_SLOTS:
    void everyGameHasRules()
    {
        for (const Game &game : games())
            VERIFY_OK(findLoadRules(game.id));
        for (const LoadRules &rules : allLoadRules())
            QVERIFY2(rules.gameName() != rules.gameId, qPrintable(rules.gameId));
    }

    void aBadRequestIsRefusedByName()
    {
        const DataFolder data(u"skyrimse"_s);
        data.write(u"file"_s, "");
        VERIFY_ERROR(read({u"doom"_s, data.path()}), ErrorCode::InvalidOption, u"skyrimse");
        VERIFY_ERROR(read({u"skyrim"_s, data.path(u"gone"_s)}), ErrorCode::NotFound, u"gone: there is no such folder");
        VERIFY_ERROR(read({u"skyrim"_s, data.path(u"file"_s)}), ErrorCode::NotFound, u"not a folder");
        VERIFY_ERROR(read({u"wow"_s, data.path(), {u"a.ini"_s}}), ErrorCode::InvalidOption, u"ini file");
        VERIFY_ERROR(read({u"wow"_s, data.path(), {}, {}, u"German"_s}), ErrorCode::InvalidOption, u"de-DE");
        const auto withoutList = read({u"skyrim"_s, data.path(), {}, data.path(u"gone.txt"_s)});
        QVERIFY(errorText(withoutList).contains("gone.txt"));
    }

    void theGamesOwnFolderLeadsToItsData()
    {
        DataFolder data(u"skyrim"_s);
        data.addPlugin(u"Skyrim.esm"_s);
        data.request.dataFolder = data.path(u".."_s);
        QCOMPARE(data.view().folder().order.dataFolder, data.path());
    }

    void anUnreadableArchiveDoesNotStopTheRest()
    {
        const DataFolder data(u"morrowind"_s);
        data.packRivals({u"A.bsa"_s});
        data.write(u"Bad.bsa"_s, prose(100));
        QVERIFY(QFile::link(u"nowhere"_s, data.path(u"link"_s)));
        QCOMPARE(data.verdict(), u"A.bsa only-copy");
        QCOMPARE(detailsOf(data.view().folder().findings, Finding::Severity::Fault).size(), 2U);
        QVERIFY(data.warnings().contains(u"Bad.bsa: "));
        QVERIFY(data.warnings().contains(u"link: this link leads nowhere"));
    }

    void anArchiveOfAnotherGameIsPointedOut()
    {
        const DataFolder data(u"skyrimse"_s);
        data.addPlugin(u"Old.esp"_s);
        data.write(u"Old.bsa"_s, *packBytes(u"skyrim"_s, {{DataFolder::contested, "a"}}));
        QVERIFY2(data.warnings().contains(u"Old.bsa: its format"), qPrintable(data.warnings()));
    }

    void aSpaceThatOnlyLooksLikeOneIsPointedOut()
    {
        const DataFolder data(u"morrowind"_s);
        data.packRivals({u"My Mod.bsa"_s});
        data.write(u"../Morrowind.ini"_s, "[Archives]\nArchive 0=My\xA0Mod.bsa\n");
        QVERIFY(data.warnings().contains(u"but missing; the listed name has a no-break space"));
    }

    void looseFilesThatDifferOnlyInCaseAreRivals()
    {
        const DataFolder data(u"skyrimse"_s);
        data.write(u"Meshes/a.nif"_s, "one");
        data.write(u"meshes/A.nif"_s, "two");
        QCOMPARE(data.verdict(), u"Loose files same-place > Loose files");
    }

    void readingCanBeCancelled()
    {
        const DataFolder data(u"morrowind"_s);
        data.packRivals({u"A.bsa"_s});
        JobContext context;
        context.cancel();
        VERIFY_ERROR(readGameFolder(data.request, context), ErrorCode::Cancelled, u"");
    }

    void copiesAreComparedByContent_data()
    {
        QTest::addColumn<int>("count");
        QTest::newRow("in pairs") << 3;
        QTest::newRow("by digest") << 7;
    }

    void copiesAreComparedByContent()
    {
        QFETCH(int, count);
        const DataFolder data(u"morrowind"_s);
        for (int index = 0; index < count; ++index) {
            data.pack(u"%1.bsa"_s.arg(index),
                      {{u"same"_s, prose(5000)}, {u"odd"_s, prose(5000) + (index == 0 ? "a" : "b")}}, index);
        }
        const GameView view = data.view();
        JobContext context;
        VERIFY_LET(content, CopyContent::compareAll(view.folder(), context));
        QVERIFY(!content.differs(rankingOf(view, u"same"_s)));
        Ranking odd = rankingOf(view, u"odd"_s);
        QVERIFY(content.differs(odd));
        odd.back().fate = Standing::Fate::Unused;
        QVERIFY(!content.differs(odd));
    }

    void aCopyThatCannotBeReadCountsAsDifferent()
    {
        const DataFolder data(u"morrowind"_s);
        data.packRivals({u"A.bsa"_s});
        data.write(DataFolder::contested, "A.bsa");
        const GameView view = data.view();
        QVERIFY(QFile::remove(data.path(DataFolder::contested)));
        JobContext context;
        VERIFY_LET(content, CopyContent::compareAll(view.folder(), context));
        QVERIFY(content.differs(view.ranking(0)));
        QVERIFY(hasFault(content.findings()));
    }

    void realPluginsLoadTheirArchives_data()
    {
        QTest::addColumn<QString>("game");
        QTest::addColumn<QString>("folder");
        QTest::newRow("Oblivion") << "oblivion" << "Oblivion";
        QTest::newRow("Skyrim") << "skyrim" << "Skyrim";
        QTest::newRow("Skyrim SE") << "skyrimse" << "SkyrimSE";
        QTest::newRow("Fallout 4") << "fallout4" << "Fallout 4";
    }

    void realPluginsLoadTheirArchives()
    {
        REQUIRE_SAMPLES();
        QFETCH(QString, game);
        QFETCH(QString, folder);
        DataFolder data(game);
        writeFolder(data.path(), readFolder(samplePath(u"testing-plugins/"_s + folder)));
        if (!QFile::exists(data.path(u"Blank.esp"_s)))
            data.addPlugin(u"Blank.esp"_s);
        const GameView view = data.view();
        QVERIFY2(!hasFault(view.folder().findings), qPrintable(data.warnings()));
        QVERIFY2(!data.warnings().contains(u"its format"), qPrintable(data.warnings()));
        const auto last = LayerIndex(view.folder().order.layers.size() - 1);
        QVERIFY(view.folder().order.layers[last].namedBy.startsWith(u"Blank.es"));
        QVERIFY(view.score(last).files > 0);
    }
};

COFFER_TEST(GameFolderTest)
#include "gamefolder_test.moc"
