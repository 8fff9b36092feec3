#include "core/formats/registry.h"
#include "tests/core/content/contentbuilders.h"
#include "tests/core/jobs/packing/modbench.h"

namespace coffer {

using namespace packing;
using namespace testing;

/// The rules about single files: for each, the finding, the fix, and the archive with and without the fix.
class FileRulesTest : public QObject
{
    Q_OBJECT

private Q_SLOTS:
    void adviceCanBeFollowedOrOverruled_data()
    {
        QTest::addColumn<QString>("game");
        QTest::addColumn<QString>("path");
        QTest::addColumn<QString>("outcome"); // The rule, its fix, and whether that is applied unasked.
        QTest::addColumn<QByteArray>("fixedFlags");
        QTest::addColumn<QByteArray>("overruledFlags");
        const auto row = [](const char *game, const char *path, const char *outcome, const char *fixed,
                            const char *overruled) {
            QTest::addRow("%s %s", game, path)
                << QString::fromUtf8(game) << QString::fromUtf8(path) << QString::fromUtf8(outcome) << QByteArray(fixed)
                << QByteArray(overruled);
        };
        row("morrowind", "Sound/Fx/a.wav", "loose keep-loose applied", "100", "100");
        row("morrowind", "music/a.mp3", "loose keep-loose applied", "100", "100");
        row("morrowind", "fonts/a.fnt", "loose keep-loose applied", "100", "100");
        row("morrowind", "splash/a.tga", "loose keep-loose applied", "100", "100");
        row("newvegas", "sound/a.mp3", "loose keep-loose applied", "104 87 1", "104 97 19");
        row("newvegas", "menus/a.xml", "loose keep-loose applied", "104 87 1", "104 87 101");
        row("oblivion", "sound/a.mp3", "better-loose keep-loose offered", "103 787 1", "103 797 19");
        row("newvegas", "meshes/a.kf", "better-loose keep-loose offered", "104 87 1", "104 87 1");
        row("skyrimse", "skse/plugins/a.json", "better-loose keep-loose offered", "105 87 1", "105 87 1");
        row("skyrim", "Mod.esp", "companion keep-loose applied", "104 87 1", "104 87 101");
        row("fallout4", "f4se/plugins/a.dll", "companion keep-loose applied", "1 GNRL", "1 GNRL");
        row("openmw", "a.omwscripts", "companion keep-loose applied", "100", "100");
        row("oblivion", "ReadMe first.txt", "document keep-loose applied", "103 787 1", "103 787 21");
        row("skyrimse", "textures/Thumbs.db", "litter leave-out applied", "105 87 1", "105 87 3");
        row("fallout3", "meshes/.git/HEAD", "litter leave-out applied", "104 87 1", "104 87 1");
        row("starfield", "meta.ini", "litter leave-out applied", "2 GNRL", "2 GNRL");
        row("skyrimse", "textures/a.psd", "work-file leave-out offered", "105 87 1", "105 87 3");
        row("skyrim", "stray.bin", "root-file keep-loose offered", "104 87 1", "104 87 101");
        row("skyrim", "mehses/b.bin", "unknown-folder keep-loose offered", "104 87 1", "104 87 101");
        row("skyrimse", "textures/a.dds", "damaged-texture leave-out offered", "105 87 1", "105 87 3");
    }

    void adviceCanBeFollowedOrOverruled()
    {
        QFETCH(QString, game);
        QFETCH(QString, path);
        QFETCH(QString, outcome);
        ModBench bench(game, withMesh({{path, prose(300)}}));
        VERIFY_LET(rule, fixableRule(outcome.section(u' ', 0, 0)));
        const std::optional<Problem> problem = bench.problem(rule);
        QVERIFY(problem && !problem->blocks());
        QCOMPARE(problem->finding.detail.entry, path);
        QCOMPARE(u"%1 %2 %3"_s.arg(ruleId(rule), fixId(problem->fix), problem->isFixed ? u"applied" : u"offered"),
                 outcome);

        bench.decide(rule, true);
        QCOMPARE(bench.builtPaths(), QStringList{u"meshes/a.nif"_s});
        QTEST(bench.flagsOf(bench.outputs().first()), "fixedFlags");
        QCOMPARE(bench.plan()->loose.size(), problem->fix == Fix::KeepLoose ? 1U : 0U);

        bench.decide(rule, false);
        QVERIFY(bench.builtPaths().contains(path, Qt::CaseInsensitive));
        QTEST(bench.flagsOf(bench.outputs().first()), "overruledFlags");

        bench.recipe.decisions = {};
        bench.recipe.options.ignoreAdvice = true;
        QCOMPARE(bench.builtPaths().size(), 2);
    }

    void anErrorBlocksUntilItIsFixed_data()
    {
        QTest::addColumn<QString>("game");
        QTest::addColumn<QString>("path");
        QTest::addColumn<QByteArray>("content");
        QTest::addColumn<QString>("ruleName");
        QTest::addColumn<QByteArray>("flags");
        const auto row = [](const char *name, const char *game, const QString &path, const char *rule,
                            const char *flags, const QByteArray &content = "x") {
            QTest::newRow(name) << QString::fromUtf8(game) << path << content << QString::fromUtf8(rule)
                                << QByteArray(flags);
        };
        row("long folder", "oblivion", u"meshes/%1/b.nif"_s.arg(QString(250, u'x')), "bad-name", "103 787 1");
        row("control character", "fallout4", u"meshes/a\tb.nif"_s, "bad-name", "1 GNRL");
        row("no code page", "skyrimse", u"meshes/\U0001F409.nif"_s, "code-page", "105 87 1");
        row("cut-off texture", "fallout4", u"textures/a.dds"_s, "damaged-texture", "1 GNRL", soundTexture().chopped(9));
        row("24-bit texture", "starfield", u"textures/a.dds"_s, "damaged-texture", "2 GNRL",
            DdsHeader{.pixelFlags = 0x40, .masks = {24, 0xFF0000, 0xFF00, 0xFF, 0}}.bytes() + "rgb");
    }

    void anErrorBlocksUntilItIsFixed()
    {
        QFETCH(QString, game);
        QFETCH(QString, path);
        QFETCH(QByteArray, content);
        QFETCH(QString, ruleName);
        ModBench bench(game, withMesh({{path, content}}));
        const Rule rule = *fixableRule(ruleName);
        QVERIFY(bench.problem(rule) && bench.problem(rule)->blocks());
        QCOMPARE(bench.problem(rule)->finding.detail.entry, path);
        QVERIFY(!bench.build());
        QCOMPARE(bench.outputs(), QStringList());

        bench.decide(rule, true);
        QCOMPARE(bench.builtPaths(), QStringList{u"meshes/a.nif"_s});
        QTEST(bench.flagsOf(bench.outputs().first()), "flags");
    }

    void ofTwoNamesThatTheGameCannotTellApartOneGoes_data()
    {
        QTest::addColumn<QString>("game");
        QTest::addColumn<QStringList>("paths");
        QTest::addColumn<QString>("ruleName");
        QTest::addColumn<QByteArray>("flags");
        QTest::newRow("case") << u"skyrimse"_s << QStringList{u"meshes/A.nif"_s, u"Meshes/a.nif"_s} << u"case-clash"_s
                              << "105 87 1"_ba;
        QTest::newRow("hash") << u"oblivion"_s << QStringList{u"meshes/tree.lod"_s, u"meshes/tsee.loc"_s}
                              << u"hash-collision"_s << "103 787 1"_ba;
        QTest::newRow("old hash") << u"morrowind"_s << QStringList{u"abcdef.nif"_s, u"ebcdaf.nif"_s}
                                  << u"hash-collision"_s << "100"_ba;
    }

    void ofTwoNamesThatTheGameCannotTellApartOneGoes()
    {
        QFETCH(QString, game);
        QFETCH(QStringList, paths);
        QFETCH(QString, ruleName);
        ModBench bench(game, {{paths[0], "1"}, {paths[1], "2"}});
        const Rule rule = *fixableRule(ruleName);
        // They must not slip through by landing in different parts.
        bench.recipe.splitSize = 1_KiB;
        VERIFY_ERROR(bench.build(), ErrorCode::NameCollision, paths[0]);
        VERIFY_ERROR(bench.build(), ErrorCode::NameCollision, paths[1]);
        bench.decide(rule, true);
        QCOMPARE(bench.builtPaths().size(), 1);
        QTEST(bench.flagsOf(u"Mod.bsa"_s), "flags");
    }

    void soundAndStringsAreStoredUnlessOverruled_data()
    {
        QTest::addColumn<QString>("game");
        QTest::addColumn<QString>("path");
        QTest::addColumn<QByteArray>("storedFlags");
        QTest::addColumn<QByteArray>("overruledFlags");
        QTest::newRow("oblivion") << u"oblivion"_s << u"sound/a.wav"_s << "103 713 18"_ba << "103 717 18"_ba;
        QTest::newRow("fallout3") << u"fallout3"_s << u"sound/a.ogg"_s << "104 13 18"_ba << "104 17 18"_ba;
        QTest::newRow("newvegas") << u"newvegas"_s << u"sound/a.wav"_s << "104 13 18"_ba << "104 17 18"_ba;
        QTest::newRow("skyrim") << u"skyrim"_s << u"strings/a.strings"_s << "104 3 100"_ba << "104 7 100"_ba;
        QTest::newRow("skyrimse") << u"skyrimse"_s << u"music/a.xwm"_s << "105 3 0"_ba << "105 7 0"_ba;
        QTest::newRow("fallout4") << u"fallout4"_s << u"sound/a.fuz"_s << "1 GNRL"_ba << "1 GNRL"_ba;
        QTest::newRow("starfield") << u"starfield"_s << u"strings/a.strings"_s << "2 GNRL"_ba << "2 GNRL"_ba;
    }

    void soundAndStringsAreStoredUnlessOverruled()
    {
        QFETCH(QString, game);
        QFETCH(QString, path);
        ModBench bench(game, {{path, prose(5000)}});
        QVERIFY(bench.problem(Rule::Uncompressed)->isFixed);
        VERIFY_OK(bench.build());
        QCOMPARE((*openArchive(bench.recipe.archive))->entry(0).compression, Compression::None);
        QTEST(bench.flagsOf(bench.outputs().first()), "storedFlags");

        bench.decide(Rule::Uncompressed, false);
        VERIFY_OK(bench.build());
        QCOMPARE((*openArchive(bench.recipe.archive))->entry(0).compression, bench.recipe.game->compressions.first());
        QTEST(bench.flagsOf(bench.outputs().first()), "overruledFlags");
    }

    void aBrokenLinkBlocksUntilItIsLeftOut()
    {
        ModBench bench(u"skyrimse"_s, withMesh({}));
        QVERIFY(QFile::link(u"absent"_s, bench.filePath(u"mod/meshes/b.nif"_s)));
        QVERIFY(QFile::link(u"absent"_s, bench.filePath(u"mod/Other.esp"_s)));
        VERIFY_ERROR(bench.build(), ErrorCode::Io, u"leads nowhere");
        QCOMPARE(std::ranges::count(bench.plan()->problems, Rule::Unreadable, &Problem::rule), 2);
        bench.decide(Rule::Unreadable, true);
        QCOMPARE(bench.builtPaths(), QStringList{u"meshes/a.nif"_s});
        QCOMPARE(bench.flagsOf(u"Mod.bsa"_s), "105 87 1");
    }

    void anotherCodePageIsOfferedIfItHoldsEveryName()
    {
        ModBench bench(u"skyrim"_s, {{u"meshes/меч.nif"_s, "x"}});
        const std::optional<Problem> problem = bench.problem(Rule::CodePage);
        QVERIFY(problem && problem->blocks() && problem->finding.detail.cause.contains(u"1251"));
        QCOMPARE(problem->fix, Fix::ChangeCodePage);
        bench.decide(Rule::CodePage, true);
        QCOMPARE(bench.builtPaths(), QStringList{u"meshes/меч.nif"_s});
        QVERIFY(readFile(bench.recipe.archive).contains("\xEC\xE5\xF7.nif"));
        QCOMPARE(bench.flagsOf(u"Mod.bsa"_s), "104 87 1");
    }

    void aTextureThatLacksMipsIsNamedButASoundOneIsNot()
    {
        const ModBench bench(u"skyrim"_s,
                             {{u"textures/a.dds"_s, soundTexture()}, {u"textures/b.dds"_s, soundTexture().chopped(9)}});
        QCOMPARE(bench.problem(Rule::DamagedTexture)->subject(), u"textures/b.dds");
        VERIFY_OK(bench.build());
        QCOMPARE(bench.flagsOf(u"Mod.bsa"_s), "104 107 2");
    }

    void oneFileCanBeExcepted()
    {
        ModBench bench(u"morrowind"_s, {{u"sound/a.wav"_s, "1"}, {u"sound/b.wav"_s, "2"}});
        bench.recipe.decisions.decide(Rule::Loose, u"sound/b.wav"_s, false);
        QCOMPARE(bench.builtPaths(), QStringList{u"sound/b.wav"_s});
    }

    void excludingWhatWorksOnlyPackedIsPointedOut()
    {
        ModBench bench(u"newvegas"_s, withMesh({{u"meshes/face.egm"_s, "1"}}));
        QVERIFY(!bench.problem(Rule::MustBePacked));
        bench.recipe.exclude = {u"*.egm"_s};
        QCOMPARE(bench.problem(Rule::MustBePacked)->subject(), u"meshes/face.egm");
    }

    void theOldestGamesRefuseWhatTheirNamesCannotHold()
    {
        for (const QString &game : {u"arena"_s, u"daggerfall"_s, u"battlespire"_s}) {
            ModBench bench(game, {{u"GOOD.IMG"_s, "1"}, {u"far too long.img"_s, "2"}, {u"Thumbs.db"_s, "3"}});
            QVERIFY(bench.problem(Rule::BadName)->blocks());
            bench.decide(Rule::BadName, true);
            QCOMPARE(bench.builtPaths(), QStringList{u"GOOD.IMG"_s});
        }
    }

    void gameDataThatLooksLikeLitterIsNoProblem()
    {
        const ModBench bench(u"skyrimse"_s,
                             {{u"interface/translations/mod_english.txt"_s, "1"},
                              {u"meshes/animationdatasinglefile.txt"_s, "2"},
                              {u"textures/readme.dds"_s, soundTexture()}});
        writeFile(bench.filePath(u"out/Mod.esp"_s), "plugin");
        QCOMPARE(bench.plan()->problems.size(), 0U);
    }
};

COFFER_TEST(FileRulesTest)

} // namespace coffer

#include "filerules_test.moc"
