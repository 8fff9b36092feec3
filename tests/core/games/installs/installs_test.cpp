#include "core/games/installs/gamesettings.h"
#include "core/games/installs/installedgames.h"
#include "core/games/installs/valvetext.h"
#include "tests/support/fixtures.h"

#include <QTemporaryDir>

using namespace coffer;
using namespace coffer::testing;

class InstallsTest : public QObject
{
    Q_OBJECT

    QString at(const QString &name) const { return m_home->filePath(name); }
    void put(const QString &name, const QString &text = {}) const { writeFile(at(name), text.toUtf8()); }

    void installFromSteam(const QString &library, int id, const QString &name, const QStringList &files) const
    {
        put(u"%1/steamapps/appmanifest_%2.acf"_s.arg(library).arg(id),
            u"\"AppState\"\n{\n\t\"InstallDir\"\t\t\"%1\"\n}\n"_s.arg(name));
        for (const QString &file : files)
            put(u"%1/steamapps/common/%2/%3"_s.arg(library, name, file));
    }

    QStringList found() const
    {
        QStringList lines;
        for (const InstalledGame &game : findInstalledGames(m_home->path()))
            lines << u"%1|%2|%3"_s.arg(game.gameId, game.store, QDir(m_home->path()).relativeFilePath(game.dataFolder));
        return lines;
    }

    SettingsFiles settingsOf(const QString &gameId, const QString &dataFolder) const
    {
        return findSettingsFiles(**findLoadRules(gameId), at(dataFolder), m_home->path());
    }

    std::optional<QTemporaryDir> m_home;

private Q_SLOTS:
    void init() { m_home.emplace(); }

    void valveTextHasBlocksEscapesAndComments()
    {
        const auto values =
            parseValveText(u"\"A\" { // \"no\" \"no\"\n \"b\" \"D:\\\\L \\\"x\\\"\" \"c\" { \"d\" \"\" } } }"_s);
        QCOMPARE(values, (QMap<QString, QString>{{u"a/b"_s, u"D:\\L \"x\""_s}, {u"a/c/d"_s, u""_s}}));
    }

    void steamsLibrariesAreSearchedOnce()
    {
        QCOMPARE(found(), QStringList());
        const QString root = u".local/share/Steam"_s;
        put(root + u"/config/libraryfolders.vdf"_s,
            u"\"libraryfolders\" { \"0\" { \"path\" \"%1\" } \"1\" \"%2\" \"2\" \"/gone\" }"_s.arg(at(u"new"_s),
                                                                                                   at(u"old"_s)));
        put(u".steam/registry.vdf"_s);
        QVERIFY(QFile::link(at(root), at(u".steam/root"_s)));
        installFromSteam(root, 22320, u"Morrowind"_s, {u"data files/morrowind.ESM"_s});
        installFromSteam(u"new"_s, 489830, u"SE"_s, {u"Data/Skyrim.esm"_s, u"SkyrimSE.exe"_s});
        installFromSteam(u"old"_s, 72850, u"LE"_s, {u"Data/Skyrim.esm"_s});
        installFromSteam(u"old"_s, 22330, u"Removed"_s, {u"readme.txt"_s});
        QCOMPARE(found(),
                 (QStringList{u"morrowind|Steam|.local/share/Steam/steamapps/common/Morrowind/data files"_s,
                              u"skyrim|Steam|old/steamapps/common/LE/Data"_s,
                              u"skyrimse|Steam|new/steamapps/common/SE/Data"_s}));
    }

    void gogWineAndOpenMwAreFound()
    {
        put(u"GOG Games/Daggerfall/ARENA2/ARCH3D.BSA"_s);
        put(u".wine/drive_c/GOG Games/Diablo/diabdat.mpq"_s);
        put(u".config/openmw/openmw.cfg"_s);
        put(u".config/heroic/gog_store/installed.json"_s, u"not JSON"_s);
        QCOMPARE(found(),
                 (QStringList{u"daggerfall|GOG|GOG Games/Daggerfall/ARENA2"_s,
                              u"diablo|GOG|.wine/drive_c/GOG Games/Diablo"_s, u"openmw||.config/openmw"_s}));
    }

    void protonKeepsTheSettingsInItsPrefixInAnyLibrary()
    {
        const QString root = u".local/share/Steam"_s;
        put(root + u"/steamapps/libraryfolders.vdf"_s, u"\"LibraryFolders\" { \"1\" \"%1\" }"_s.arg(at(u"card"_s)));
        installFromSteam(u"card"_s, 489830, u"SE"_s, {u"Data/Skyrim.esm"_s, u"SkyrimSE.exe"_s, u"Skyrim.ccc"_s});
        const QString user = root + u"/steamapps/compatdata/489830/pfx/drive_c/users/steamuser/"_s;
        const QString ini = user + u"Documents/My Games/Skyrim Special Edition/Skyrim.INI"_s;
        const QString list = user + u"AppData/Local/Skyrim Special Edition/plugins.txt"_s;
        put(ini);
        put(list);
        const SettingsFiles files = settingsOf(u"skyrimse"_s, u"card/steamapps/common/SE/Data"_s);
        QCOMPARE(files.inis, QStringList(at(ini)));
        QCOMPARE(files.pluginList, at(list));
        QCOMPARE(files.clubList, at(u"card/steamapps/common/SE/Skyrim.ccc"_s));
    }

    void heroicNamesThePrefixAndTheEditionItsFolder()
    {
        for (const QString &file : {u"Data/Skyrim.esm"_s, u"SkyrimSE.exe"_s, u"Galaxy64.dll"_s})
            put(u"disk/SE/"_s + file);
        put(u".config/heroic/gog_store/installed.json"_s,
            uR"({"installed": [{"appName": "17", "install_path": "%1"}]})"_s.arg(at(u"disk/SE"_s)));
        put(u".config/heroic/GamesConfig/17.json"_s, uR"({"17": {"winePrefix": "%1"}})"_s.arg(at(u"prefix"_s)));
        const QString local = u"prefix/drive_c/users/me/AppData/Local/"_s;
        put(local + u"Skyrim Special Edition/Plugins.txt"_s);
        put(local + u"Skyrim Special Edition GOG/Plugins.txt"_s);
        QCOMPARE(found(), QStringList(u"skyrimse|GOG|disk/SE/Data"_s));
        QCOMPARE(settingsOf(u"skyrimse"_s, u"disk/SE/Data"_s).pluginList,
                 at(local + u"Skyrim Special Edition GOG/Plugins.txt"_s));
    }

    void theUsersSettingsAreOnlyForTheInstalledGame()
    {
        put(u"AppData/Local/Oblivion/Plugins.txt"_s);
        put(u"game/Plugins.txt"_s);
        put(u"game/Data/Oblivion.esm"_s);
        put(u"mods/mod/Mod.esp"_s);
        QCOMPARE(settingsOf(u"oblivion"_s, u"mods/mod"_s).pluginList, QString());
        QCOMPARE(settingsOf(u"oblivion"_s, u"game/Data"_s).pluginList, at(u"AppData/Local/Oblivion/Plugins.txt"_s));
        put(u"game/Oblivion.ini"_s, u"[General]\nbUseMyGamesDirectory=0\n"_s);
        QCOMPARE(settingsOf(u"oblivion"_s, u"game/Data"_s).pluginList, at(u"game/Plugins.txt"_s));
    }
};

COFFER_TEST(InstallsTest)
#include "installs_test.moc"
