#include "tests/core/jobs/gameview/datafolder.h"

using namespace coffer;
using namespace coffer::testing;

/// A data folder for each rule, with the winner and the stated reason.
class PrecedenceTest : public QObject
{
    Q_OBJECT

    static void addMods(const DataFolder &data, const QStringList &plugins, const QString &ending = u".bsa"_s)
    {
        for (const QString &plugin : plugins) {
            data.addPlugin(plugin);
            data.packRivals({plugin.chopped(4) + ending});
        }
    }

private Q_SLOTS:
    void morrowindTakesTheNewestArchiveWhateverTheListSays()
    {
        const DataFolder data(u"morrowind"_s);
        data.packRivals({u"Morrowind.bsa"_s}, 2);
        data.packRivals({u"New.bsa"_s}, 3);
        data.packRivals({u"Old.bsa"_s}, 1);
        data.write(u"../Morrowind.ini"_s, "[Archives]\nArchive 0=New.bsa\nArchive 1=Old.bsa\n");
        QCOMPARE(data.verdict(), u"New.bsa newer-archive > Morrowind.bsa > Old.bsa");
        QCOMPARE(data.explanation(), u"the newer archive wins");
        QCOMPARE(*data.content(), "New.bsa");
        QCOMPARE(data.warnings(), u"");

        data.packRivals({u"Old.bsa"_s}, 3);
        QCOMPARE(data.verdict(), u"Old.bsa same-date > New.bsa > Morrowind.bsa");
    }

    void aLooseFileMustBeNewer_data()
    {
        QTest::addColumn<QString>("game");
        QTest::addColumn<QString>("archive");
        QTest::newRow("Morrowind") << "morrowind" << "Morrowind.bsa";
        QTest::newRow("Oblivion") << "oblivion" << "Oblivion - Meshes.bsa";
    }

    void aLooseFileMustBeNewer()
    {
        QFETCH(QString, game);
        QFETCH(QString, archive);
        const DataFolder data(game);
        data.packRivals({archive}, 5);
        data.write(u"Meshes/A.NIF"_s, "loose", 6);
        QCOMPARE(data.verdict(), u"Loose files newer-loose-file > "_s + archive);
        QCOMPARE(*data.content(), "loose");
        for (const int day : {4, 5}) {
            data.write(u"Meshes/A.NIF"_s, "loose", day);
            QCOMPARE(data.verdict(), archive + u" older-loose-file > Loose files"_s);
        }
        QCOMPARE(data.verdict(DataFolder::contested, {u"loose"_s}), u"Loose files by-hand > "_s + archive);
    }

    void morrowindsListEndsAtAGap()
    {
        const DataFolder data(u"morrowind"_s);
        data.packRivals({u"A.bsa"_s, u"B.bsa"_s, u"C.bsa"_s});
        data.write(u"../Morrowind.ini"_s, "[Archives]\nArchive 0=Gone.bsa\nArchive 1=a.BSA\nArchive 3=B.bsa\n");
        QCOMPARE(data.verdict(), u"A.bsa only-copy | B.bsa not-loaded | C.bsa not-loaded");
        QCOMPARE(data.warnings(),
                 u"Gone.bsa: listed in Morrowind.ini, but missing\n"
                 "B.bsa: present, but not loaded: the list in Morrowind.ini ends where \"Archive 2\" is missing\n"
                 "C.bsa: present, but not loaded: Morrowind.ini does not list it under [Archives]");
    }

    void morrowindIgnoresPackedSound()
    {
        const DataFolder data(u"morrowind"_s);
        data.pack(u"Mod.bsa"_s, {{u"sound/a.wav"_s, "a"}, {u"sound/b.wav"_s, "b"}}, 9);
        data.write(u"Sound/b.wav"_s, "loose");
        QCOMPARE(data.verdict(u"sound/a.wav"_s), u"| Mod.bsa ignored-when-packed");
        QCOMPARE(data.verdict(u"sound/b.wav"_s), u"Loose files only-copy | Mod.bsa ignored-when-packed");
        QVERIFY(data.warnings().contains(u"Mod.bsa: sound/a.wav: Morrowind looks for such files only outside"));
    }

    void aGamesOwnArchivesHoldNothingThatItIgnores()
    {
        const DataFolder data(u"newvegas"_s);
        const QString file = u"menus/hud.xml"_s;
        data.addPlugin(u"Mod.esp"_s);
        data.pack(u"Mod.bsa"_s, {{file, "mod"}});
        data.pack(u"Fallout - Misc.bsa"_s, {{file, "stock"}});
        QCOMPARE(data.verdict(file), u"Fallout - Misc.bsa only-copy | Mod.bsa ignored-when-packed");
    }

    void openMwTakesTheLastArchiveThenTheLastFolder()
    {
        const DataFolder data(u"openmw"_s);
        data.packRivals({u"A.bsa"_s, u"Unlisted.bsa"_s}, 1);
        data.packRivals({u"../Arms & Armour/B.bsa"_s}, 9);
        data.write(u"../../home/.config/openmw/openmw.cfg"_s,
                   u"data=\"%1\"\ndata=\"%1/../Arms && Armour\"\nfallback-archive=B.bsa\nfallback-archive=A.bsa\n"_s
                       .arg(data.path())
                       .toUtf8());
        QCOMPARE(data.verdict(), u"A.bsa listed-later > B.bsa | Unlisted.bsa not-loaded");

        data.write(DataFolder::contested, "older than every archive");
        QCOMPARE(data.verdict(), u"Data/ loose-file > A.bsa > B.bsa | Unlisted.bsa not-loaded");
        data.write(u"../Arms & Armour/MESHES/a.nif"_s, "mod");
        QCOMPARE(data.verdict(), u"Arms & Armour/ later-folder > Data/ > A.bsa > B.bsa | Unlisted.bsa not-loaded");
    }

    void openMwDoesNotStartWithoutAListedArchive()
    {
        const DataFolder data(u"openmw"_s);
        data.write(u"../openmw.cfg"_s, "data=Data\ndata=Gone\nfallback-archive=Gone.bsa\n");
        QVERIFY(hasFault(data.view().folder().findings));
        QVERIFY(data.warnings().contains(u"Gone.bsa: listed in openmw.cfg, but missing from every data folder"));
        QVERIFY(data.warnings().contains(u"Gone: listed in openmw.cfg as a data folder, but missing"));
    }

    void theFirstArchiveWinsInOlderGames_data()
    {
        QTest::addColumn<QString>("game");
        QTest::addColumn<QString>("ini");
        QTest::newRow("Oblivion") << "oblivion" << "../Oblivion.ini";
        QTest::newRow("Fallout 3") << "fallout3" << "../Fallout.ini";
        QTest::newRow("New Vegas") << "newvegas" << "../Fallout.ini";
    }

    void theFirstArchiveWinsInOlderGames()
    {
        QFETCH(QString, game);
        QFETCH(QString, ini);
        const DataFolder data(game);
        data.write(ini, "[Archive]\nbInvalidateOlderFiles=1\nsArchiveList=\n");
        data.write(u"../Plugins.txt"_s, "Late.esp\nEarly.esp\n");
        data.addPlugin(u"Early.esp"_s, 1);
        data.addPlugin(u"Late.esp"_s, 2);
        data.packRivals({u"Early - B.bsa"_s, u"Late.bsa"_s});
        QCOMPARE(data.verdict(), u"Early - B.bsa earlier-plugin > Late.bsa");
        QCOMPARE(data.explanation(), u"Early.esp loads before Late.esp, and the first archive wins");

        data.packRivals({u"Early - A.bsa"_s});
        QCOMPARE(data.verdict(), u"Early - A.bsa same-plugin > Early - B.bsa > Late.bsa");
        data.packRivals({u"Z.bsa"_s});
        data.write(ini, "[Archive]\nbInvalidateOlderFiles=1\nsArchiveList=Z.bsa\n");
        QVERIFY(data.verdict().startsWith(u"Z.bsa list-before-plugin > Early - A.bsa"));
        data.write(ini, "[Archive]\nbInvalidateOlderFiles=1\nsArchiveList=Late.bsa, Z.bsa\n");
        QVERIFY(data.verdict().startsWith(u"Late.bsa listed-first > Z.bsa"));
    }

    void pluginsOfOneDateLoadByNameBackwards()
    {
        const DataFolder data(u"fallout3"_s);
        addMods(data, {u"A.esp"_s, u"b.esp"_s});
        QCOMPARE(data.verdict(), u"b.bsa earlier-plugin > A.bsa");
    }

    void oblivionLoadsNoArchiveForAMaster()
    {
        const DataFolder data(u"oblivion"_s);
        addMods(data, {u"A.esm"_s, u"B.esp"_s});
        data.write(u"../Plugins.txt"_s, "A.esm\nB.esp\n");
        QCOMPARE(data.verdict(), u"B.bsa only-copy | A.bsa not-loaded");
    }

    void newVegasHeedsMarkerFiles()
    {
        const DataFolder data(u"newvegas"_s);
        addMods(data, {u"A.esp"_s, u"B.esp"_s});
        data.write(u"../Plugins.txt"_s, "B.esp\n");
        QCOMPARE(data.verdict(), u"B.bsa only-copy | A.bsa not-loaded");
        data.write(u"A.nam"_s, "");
        QCOMPARE(data.verdict(), u"B.bsa earlier-plugin > A.bsa");
        data.write(u"A.override"_s, "");
        QCOMPARE(data.verdict(), u"A.bsa override-marker > B.bsa");
    }

    void looseFilesMustBeEnabled_data()
    {
        QTest::addColumn<QString>("game");
        QTest::addColumn<QString>("ini");
        QTest::addColumn<QString>("archive");
        QTest::newRow("Fallout 3") << "fallout3" << "../Fallout.ini" << "Fallout - Meshes.bsa";
        QTest::newRow("Fallout 4") << "fallout4" << "../Fallout4Custom.ini" << "Fallout4 - Meshes.ba2";
        QTest::newRow("Starfield") << "starfield" << "../StarfieldCustom.ini" << "Starfield - Meshes01.ba2";
    }

    void looseFilesMustBeEnabled()
    {
        QFETCH(QString, game);
        QFETCH(QString, ini);
        QFETCH(QString, archive);
        const DataFolder data(game);
        data.packRivals({archive}, 9);
        data.write(DataFolder::contested, "loose");
        data.write(ini, "[Archive]\nbInvalidateOlderFiles=0\n");
        QCOMPARE(data.verdict(), archive + u" loose-files-off > Loose files"_s);
        QVERIFY(data.warnings().contains(u"loose files lose to archives without \"bInvalidateOlderFiles=1\""));
        data.write(ini, "[Archive]\nbInvalidateOlderFiles=1\nsResourceDataDirsFinal=\n");
        QCOMPARE(data.verdict(), u"Loose files loose-file > "_s + archive);
    }

    void skyrimGoesFromListsThroughPluginsToLooseFiles()
    {
        const DataFolder data(u"skyrim"_s);
        data.packRivals({u"One.bsa"_s, u"Two.bsa"_s});
        data.write(u"../Skyrim.ini"_s, "[Archive]\nsResourceArchiveList2=One.bsa\nsResourceArchiveList=Two.bsa\n");
        data.write(u"../Plugins.txt"_s, "B.esp\nA.esp\n");
        QCOMPARE(data.verdict(), u"One.bsa listed-later > Two.bsa");

        data.addPlugin(u"B.esp"_s);
        data.packRivals({u"Own.bsa"_s});
        data.write(u"B.ini"_s, "[Archive]\nsResourceArchiveList2=Own.bsa\n");
        QCOMPARE(data.verdict(), u"Own.bsa listed-later > One.bsa > Two.bsa");
        data.packRivals({u"B.bsa"_s});
        QVERIFY(data.verdict().startsWith(u"B.bsa plugin-after-list > Own.bsa"));
        addMods(data, {u"A.esp"_s});
        QCOMPARE(data.explanation(), u"A.esp loads after B.esp");
        data.write(DataFolder::contested, "loose", -1);
        data.packRivals({u"A - Textures.bsa"_s});
        QCOMPARE(data.verdict(),
                 u"Loose files loose-file > A.bsa > B.bsa > Own.bsa > One.bsa > Two.bsa | A - Textures.bsa not-loaded");
    }

    void laterGamesLoadTheStarredPlugins_data()
    {
        QTest::addColumn<QString>("game");
        QTest::addColumn<QString>("ending");
        QTest::newRow("Skyrim SE") << "skyrimse" << " - Textures.bsa";
        QTest::newRow("Fallout 4") << "fallout4" << " - Main.ba2";
        QTest::newRow("Starfield") << "starfield" << " - Voices_en.ba2";
    }

    void laterGamesLoadTheStarredPlugins()
    {
        QFETCH(QString, game);
        QFETCH(QString, ending);
        const DataFolder data(game);
        addMods(data, {u"A.esp"_s, u"B.esp"_s, u"Off.esp"_s}, ending);
        data.write(u"../Plugins.txt"_s, "*B.esp\n*A.esp\nOff.esp\n*Gone.esp\n");
        QCOMPARE(data.verdict(), u"A%1 later-plugin > B%1 | Off%1 not-loaded"_s.arg(ending));
        QCOMPARE(data.warnings(),
                 u"Gone.esp: listed in Plugins.txt, but missing\n"
                 "Off%1: present, but not loaded: its plugin is not active"_s.arg(ending));
    }

    void theGamesOwnPluginsAndMastersLoadFirst()
    {
        const DataFolder data(u"skyrimse"_s);
        addMods(data, {u"Plain.esp"_s, u"Light.esl"_s, u"Needed.esp"_s, u"Dawnguard.esm"_s, u"ccFish.esm"_s});
        data.addPlugin(u"Flagged.esp"_s, 0, 0x1, u"NEEDED.esp"_s);
        data.addPlugin(u"OnlyLight.esp"_s, 0, 0x200);
        data.packRivals({u"Flagged.bsa"_s, u"OnlyLight.bsa"_s});
        data.write(u"../Skyrim.ccc"_s, "ccFish.esm\nccNotBought.esl\n");
        data.write(u"../Plugins.txt"_s,
                   "*Plain.esp\n*OnlyLight.esp\n*Light.esl\n*Flagged.esp\n*Needed.esp\n*Dawnguard.esm\n");
        QCOMPARE(data.verdict(),
                 u"OnlyLight.bsa later-plugin > Plain.bsa > Flagged.bsa > Needed.bsa > Light.bsa > "
                 "ccFish.bsa > Dawnguard.bsa");
        QCOMPARE(data.warnings(), u"");
    }

    void starfieldLoadsBlueprintsLast()
    {
        const DataFolder data(u"starfield"_s);
        addMods(data, {u"A.esm"_s, u"B.esp"_s}, u" - Main.ba2"_s);
        data.addPlugin(u"BlueprintShips-A.esm"_s, 0, 0x801);
        data.packRivals({u"BlueprintShips-A - Main.ba2"_s});
        data.write(u"../Plugins.txt"_s, "*A.esm\n*B.esp\n");
        QCOMPARE(data.verdict(), u"BlueprintShips-A - Main.ba2 later-plugin > B - Main.ba2 > A - Main.ba2");
    }

    void aTestFileReplacesFallout4sList()
    {
        const DataFolder data(u"fallout4"_s);
        addMods(data, {u"A.esp"_s, u"B.esp"_s}, u" - Main.ba2"_s);
        data.write(u"../Plugins.txt"_s, "*B.esp\n");
        data.write(u"../Fallout4Custom.ini"_s, "[General]\nsTestFile1=A.esp\n");
        QCOMPARE(data.verdict(), u"A - Main.ba2 only-copy | B - Main.ba2 not-loaded");
        QVERIFY(data.warnings().contains(u"the game ignores Plugins.txt"));
    }

    void daggerfallsArchivesDoNotCompete()
    {
        const DataFolder data(u"daggerfall"_s);
        data.pack(u"MAPS.BSA"_s, {{u"A.DAT"_s, "map"}});
        data.pack(u"BLOCKS.BSA"_s, {{u"A.DAT"_s, "block"}});
        QCOMPARE(data.verdict(u"MAPS.BSA/A.DAT"_s), u"MAPS.BSA only-copy");
        QCOMPARE(data.view().conflictCount(), 0U);
    }

    void withoutSettingsTheAssumptionIsStated()
    {
        const DataFolder data(u"skyrimse"_s);
        data.packRivals({u"A.bsa"_s, u"B.bsa"_s});
        QCOMPARE(data.verdict(), u"B.bsa assumed-order > A.bsa");
        QVERIFY(data.view().folder().order.assumptions.join(u' ').contains(u"no Plugins.txt was found"));
    }

    void anotherOrderCanBeTriedWithoutTouchingTheDisk()
    {
        const DataFolder data(u"skyrimse"_s);
        addMods(data, {u"A.esp"_s, u"B.esp"_s, u"C.esp"_s});
        data.write(u"../Plugins.txt"_s, "*A.esp\n*B.esp\n");
        const Files before = readFolder(data.path(u".."_s));
        const QString file = DataFolder::contested;
        QCOMPARE(data.verdict(file, {u"a.BSA"_s}), u"A.bsa by-hand > B.bsa | C.bsa not-loaded");
        QCOMPARE(data.verdict(file, {u"C.bsa"_s}), u"C.bsa by-hand > B.bsa > A.bsa");
        QCOMPARE(data.verdict(file, {}, {u"B.bsa"_s}), u"A.bsa only-copy | B.bsa not-loaded | C.bsa not-loaded");
        QCOMPARE(readFolder(data.path(u".."_s)), before);
    }

    void movingArchivesLeavesTheDatesOfLooseFilesInForce()
    {
        const DataFolder data(u"morrowind"_s);
        data.packRivals({u"A.bsa"_s}, 5);
        data.packRivals({u"B.bsa"_s}, 6);
        data.write(DataFolder::contested, "loose", 1);
        const auto folder = std::make_shared<GameFolder>(data.view().folder());
        Arrangement arrangement = arrangementOf(folder->order);
        moveByHand(arrangement, 2, 1);
        const GameView view(folder, arrangement);
        QCOMPARE(folder->layerOf(*view.outcome(0).first).name, u"A.bsa");
        QCOMPARE(view.ranking(0).back().reason, Reason::OlderLooseFile);
    }
};

COFFER_TEST(PrecedenceTest)
#include "precedence_test.moc"
