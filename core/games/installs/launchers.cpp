#include "core/games/installs/launchers.h"

#include "core/base/tr.h"
#include "core/games/installs/gamesigns.h"
#include "core/games/installs/valvetext.h"
#include "core/games/loadorder/folderlisting.h"
#include "core/games/loadorder/settingstext.h"

#include <QDir>
#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>
#include <QRegularExpression>
#include <QSettings>

namespace coffer {

namespace {

using GameLocations = std::vector<GameLocation>;

/// A launcher's file that is missing or unreadable only means that its games are not offered.
QString launcherText(const QString &path)
{
    const Result<QStringList> lines = readSettingsLines(path);
    return lines ? lines->join(u'\n') : QString();
}

QStringList steamRoots(const QString &home)
{
    QStringList roots{home + u"/.steam/root"_s,
                      home + u"/.steam/steam"_s,
                      home + u"/.local/share/Steam"_s,
                      home + u"/.var/app/com.valvesoftware.Steam/.local/share/Steam"_s,
                      home + u"/snap/steam/common/.local/share/Steam"_s,
                      home + u"/Library/Application Support/Steam"_s};
#ifdef Q_OS_WIN
    roots << QSettings(uR"(HKEY_CURRENT_USER\Software\Valve\Steam)"_s, QSettings::NativeFormat)
                 .value("SteamPath")
                 .toString();
#endif
    return roots;
}

QStringList steamLibraries(const QString &home)
{
    // Before 2021 the number led straight to the path.
    static const QRegularExpression libraryKey(uR"(^libraryfolders/\d+(/path)?$)"_s);
    QStringList libraries;
    for (const QString &root : steamRoots(home)) {
        libraries << root;
        for (const QString &list : {u"config/libraryfolders.vdf"_s, u"steamapps/libraryfolders.vdf"_s}) {
            const QMap<QString, QString> values = parseValveText(launcherText(findIgnoringCase(root, list)));
            for (const auto &[key, path] : values.asKeyValueRange()) {
                if (key.contains(libraryKey))
                    libraries << path;
            }
        }
    }
    for (QString &library : libraries)
        library = QFileInfo(library).canonicalFilePath();
    libraries.removeAll(QString());
    libraries.removeDuplicates();
    return libraries;
}

void addSteamLocations(GameLocations &locations, const QString &home)
{
    QStringList ids;
    for (const GameSigns &signs : allGameSigns())
        ids += signs.steamIds;
    const QStringList libraries = steamLibraries(home);
    for (const QString &library : libraries) {
        const QString apps = findIgnoringCase(library, u"steamapps"_s);
        const FolderListing manifests(apps);
        for (const QString &id : std::as_const(ids)) {
            const QString manifest = launcherText(manifests.find(u"appmanifest_%1.acf"_s.arg(id)));
            const QString name = parseValveText(manifest).value(u"appstate/installdir"_s);
            if (name.isEmpty())
                continue;
            GameLocation location{findIgnoringCase(apps, u"common/"_s + name), u"Steam"_s};
            for (const QString &holder : QStringList(library) + libraries)
                location.prefixes << protonPrefix(holder, id);
            locations.push_back(location);
        }
    }
}

void addHeroicLocations(GameLocations &locations, const QString &home)
{
    const auto readJson = [](const QString &path) { return QJsonDocument::fromJson(launcherText(path).toUtf8()); };
    for (const QString &place : {u"/.config/heroic"_s, u"/.var/app/com.heroicgameslauncher.hgl/config/heroic"_s,
                                 u"/AppData/Roaming/heroic"_s}) {
        const QJsonArray games = readJson(home + place + u"/gog_store/installed.json"_s)[u"installed"].toArray();
        for (const auto &game : games) {
            const QJsonObject fields = game.toObject();
            const QString id = fields[u"appName"].toString();
            const QJsonDocument settings = readJson(home + place + u"/GamesConfig/%1.json"_s.arg(id));
            const QString prefix = settings[id][u"winePrefix"].toString();
            locations.push_back({fields[u"install_path"].toString(), u"GOG"_s, {prefix}});
        }
    }
}

void addInstallerLocations(GameLocations &locations, const QString &home)
{
    const auto addAllIn = [&](const QString &parent, const QString &store) {
        for (const QString &folder : subfoldersOf(parent))
            locations.push_back({folder, store});
    };
    addAllIn(home + u"/GOG Games"_s, u"GOG"_s);
    addAllIn(home + u"/Games/Heroic"_s, u"Heroic"_s);
    addAllIn(home + u"/Games"_s, {});

    QStringList drives{home + u"/.wine/drive_c"_s};
    // Lutris gives each game a prefix of its own.
    for (const QString &prefix : subfoldersOf(home + u"/Games"_s) + subfoldersOf(home + u"/Games/gog"_s))
        drives << prefix + u"/drive_c"_s;
#ifdef Q_OS_WIN
    drives << u"C:"_s;
    const QSettings gog(uR"(HKEY_LOCAL_MACHINE\Software\GOG.com\Games)"_s, QSettings::Registry32Format);
    for (const QString &id : gog.childGroups())
        locations.push_back({QDir::fromNativeSeparators(gog.value(id + u"/path"_s).toString()), u"GOG"_s});
#endif
    for (const QString &drive : std::as_const(drives)) {
        addAllIn(drive + u"/GOG Games"_s, u"GOG"_s);
        addAllIn(drive + u"/Program Files (x86)/GOG Galaxy/Games"_s, u"GOG"_s);
        addAllIn(drive + u"/Program Files (x86)"_s, {});
    }
}

} // namespace

std::vector<GameLocation> findGameLocations(const QString &home)
{
    GameLocations locations;
    addSteamLocations(locations, home);
    addHeroicLocations(locations, home);
    addInstallerLocations(locations, home);
    return locations;
}

QString protonPrefix(const QString &library, const QString &steamId)
{
    return findIgnoringCase(library, u"steamapps/compatdata/"_s + steamId);
}

} // namespace coffer
