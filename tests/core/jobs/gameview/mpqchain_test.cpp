#include "tests/core/formats/mpq/mpqfixtures.h"
#include "tests/core/formats/patchfile/patchfixtures.h"
#include "tests/core/jobs/gameview/datafolder.h"

using namespace coffer;
using namespace coffer::testing;

class MpqChainTest : public QObject
{
    Q_OBJECT

private Q_SLOTS:
    void archivesFollowTheGamesPriority_data()
    {
        QTest::addColumn<QString>("game");
        QTest::addColumn<QStringList>("strongestFirst");
        const auto row = [](const char *game, const QString &names) {
            QTest::newRow(game) << game << names.split(u' ');
        };
        row("diablo", u"hellfire.mpq patch_rt.mpq DIABDAT.MPQ"_s);
        row("starcraft", u"patch_rt.mpq BrooDat.mpq StarDat.mpq"_s);
        row("diablo2", u"Patch_D2.mpq d2exp.mpq d2data.mpq"_s);
        row("warcraft3", u"War3Patch.mpq War3x.mpq war3.mpq"_s);
        row("wow", u"patch-A.MPQ patch-2.MPQ patch.MPQ expansion.MPQ common-2.MPQ common.MPQ"_s);
    }

    void archivesFollowTheGamesPriority()
    {
        QFETCH(QString, game);
        QFETCH(QStringList, strongestFirst);
        const DataFolder data(game);
        data.packRivals(strongestFirst + QStringList(u"stranger.mpq"_s));
        strongestFirst.first() += u" higher-priority"_s;
        QCOMPARE(data.verdict(), strongestFirst.join(u" > ") + u" | stranger.mpq not-loaded"_s);
        QCOMPARE(data.view().fileCount(), 1U);
    }

    void aDeletionMarkerRemovesTheFileUntilItIsAddedAgain()
    {
        const DataFolder data(u"wow"_s);
        data.packRivals({u"common.MPQ"_s});
        data.write(u"patch.MPQ"_s, mpqBytes({}, {.deletions = {DataFolder::contested}}));
        QCOMPARE(data.verdict(), u"patch.MPQ deleted > common.MPQ");
        QCOMPARE(data.view().outcome(0).state, FileOutcome::State::Deleted);
        QVERIFY(!data.content());

        data.packRivals({u"patch-2.MPQ"_s});
        QCOMPARE(data.verdict(), u"patch-2.MPQ higher-priority > patch.MPQ > common.MPQ");
        QCOMPARE(*data.content(), "patch-2.MPQ");
    }

    void patchFilesAreAppliedInTurn()
    {
        const DataFolder data(u"wow"_s);
        const QString file = u"a.txt"_s;
        data.write(u"wow-update-9.MPQ"_s, mpqWithPatch(file, differencePatch("first", "second")));
        data.write(u"wow-update-10.MPQ"_s, mpqWithPatch(file, differencePatch("second", "the third")));
        QCOMPARE(data.verdict(file), u"wow-update-10.MPQ nothing-to-patch > wow-update-9.MPQ");
        QVERIFY(!data.content(file));

        data.pack(u"common.MPQ"_s, {{file, "oldest"}});
        data.pack(u"patch.MPQ"_s, {{file, "first"}});
        QCOMPARE(data.verdict(file), u"wow-update-10.MPQ patched + wow-update-9.MPQ + patch.MPQ > common.MPQ");
        QCOMPARE(*data.content(file), "the third");

        data.pack(u"patch.MPQ"_s, {{file, "other"}});
        VERIFY_ERROR(data.content(file), ErrorCode::Damaged, u"made for another version");
        data.write(u"patch.MPQ"_s, mpqBytes({}, {.deletions = {file}}));
        QVERIFY(data.verdict(file).startsWith(u"wow-update-10.MPQ nothing-to-patch"));
    }

    void theGamesLanguageBeatsNeutralWithinAnArchive()
    {
        DataFolder data(u"warcraft3"_s);
        const QString file = u"a.txt"_s;
        data.write(u"war3.mpq"_s, mpqBytes(draftOf({{file, "neutral"}, {u"(locale de-DE)/a.txt"_s, "deutsch"}})));
        QCOMPARE(data.verdict(file), u"war3.mpq only-copy | war3.mpq other-locale");
        QCOMPARE(*data.content(file), "neutral");
        QCOMPARE(data.view().folder().locales, QStringList(u"de-DE"_s));

        data.request.locale = u"dede"_s;
        QCOMPARE(data.verdict(file), u"war3.mpq locale > war3.mpq");
        QCOMPARE(*data.content(file), "deutsch");
        data.pack(u"War3Patch.mpq"_s, {{file, "patched"}});
        QCOMPARE(*data.content(file), "patched");
    }

    void onlyOneLanguagesFolderIsLoaded()
    {
        DataFolder data(u"wow"_s);
        data.packRivals({u"common.MPQ"_s, u"deDE/locale-deDE.MPQ"_s, u"enUS/locale-enUS.MPQ"_s});
        data.request.locale = u"de-DE"_s;
        QCOMPARE(data.verdict(), u"locale-deDE.MPQ higher-priority > common.MPQ | locale-enUS.MPQ not-loaded");
        QCOMPARE(data.view().folder().locales, (QStringList{u"de-DE"_s, u"en-US"_s}));
    }

    void filesWithoutNamesAreNotTakenForRivals()
    {
        const DataFolder data(u"diablo2"_s);
        data.write(u"d2data.mpq"_s, mpqBytes(draftOf({{u"qq1"_s, "a"}}), {.listfile = false}));
        data.write(u"d2exp.mpq"_s, mpqBytes(draftOf({{u"qq2"_s, "b"}}), {.listfile = false}));
        QCOMPARE(data.view().fileCount(), 2U);
        QCOMPARE(data.view().conflictCount(), 0U);
        QVERIFY(data.warnings().contains(u"d2exp.mpq: 1 file with no known name"));
    }

    void aNameThatOneArchiveKnowsIsLookedForInTheOthers()
    {
        const DataFolder data(u"diablo2"_s);
        const QString file = u"data/global/qq.txt"_s;
        data.write(u"d2data.mpq"_s, mpqBytes(draftOf({{file, "old"}})));
        data.write(u"patch_d2.mpq"_s, mpqBytes(draftOf({{file, "new"}}), {.listfile = false}));
        QCOMPARE(data.verdict(file), u"patch_d2.mpq higher-priority > d2data.mpq");
        QCOMPARE(data.warnings(), u"");
    }
};

COFFER_TEST(MpqChainTest)
#include "mpqchain_test.moc"
