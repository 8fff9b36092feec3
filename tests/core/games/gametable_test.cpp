#include "core/games/gametable.h"
#include "tests/support/testing.h"

namespace coffer {

class GameTableTest : public QObject
{
    Q_OBJECT

private Q_SLOTS:
    void everyGameIsThereAndHangsTogether()
    {
        QStringList ids;
        for (const Game &game : games()) {
            ids << game.id;
            QVERIFY(!game.name.isEmpty() && !game.content.litter.patterns().isEmpty());
            QCOMPARE(game.emptyPlugin.has_value(), game.loading.method == LoadingRules::Method::Plugin);
            QCOMPARE(game.loading.dataFolder.isEmpty(), game.loading.method == LoadingRules::Method::Unknown);
        }
        QCOMPARE(ids.join(u' '),
                 u"arena daggerfall battlespire morrowind openmw oblivion fallout3 newvegas skyrim skyrimse fallout4 "
                 "starfield diablo starcraft diablo2 warcraft3 wow starcraft2");
    }

    void aSlipInTheTableIsNamed()
    {
        const auto tableWith = [](const char *keys) {
            return parseGameTable(R"({"games": [{"id": "x", )"_ba + keys + "}]}");
        };
        VERIFY_OK(tableWith(R"("format": {"kind": "tes3"})"));
        VERIFY_ERROR(tableWith(R"("format": {"kind": "tes3"}, "lose": [])"), ErrorCode::Damaged, u"lose");
        VERIFY_ERROR(tableWith(R"("format": {"kind": "tes3"}, "loading": {"bye": 1})"), ErrorCode::Damaged, u"bye");
        VERIFY_ERROR(tableWith(R"("format": {"kind": "tes3"}, "loose": ["@none"])"), ErrorCode::Damaged, u"@none");
        VERIFY_ERROR(tableWith(R"("format": {"kind": "pak"})"), ErrorCode::Unsupported, u"pak");
    }

    void patternsMatchNamesAndFolders()
    {
        const PathSet set({u"thumbs.db"_s, u"*.wav"_s, u"readme*.txt"_s, u"sound/*"_s, u"*/.git/*"_s});
        for (const QString &path :
             u"a/Thumbs.DB a/b.WAV ReadMe.txt a/readme-2.txt Sound/a/b .git/a a/.git/b/c"_s.split(u' '))
            QVERIFY2(set.contains(path), qPrintable(path));
        for (const QString &path :
             u"mythumbs.db a.wav/b readme.tx a/sound/b sounds/a sound a/.git a.git/b"_s.split(u' '))
            QVERIFY2(!set.contains(path), qPrintable(path));
    }

    void aGameSaysWhatItIgnoresWhenPacked()
    {
        QVERIFY(whyIgnoredWhenPacked(**findGame(u"morrowind"_s), u"Sound/a.wav")->contains(u"Morrowind"));
        QVERIFY(!whyIgnoredWhenPacked(**findGame(u"openmw"_s), u"Sound/a.wav"));
    }
};

COFFER_TEST(GameTableTest)

} // namespace coffer

#include "gametable_test.moc"
