#include "core/games/installs/gamesettings.h"

#include "core/base/tr.h"
#include "core/games/installs/gamesigns.h"
#include "core/games/installs/launchers.h"
#include "core/games/loadorder/folderlisting.h"
#include "core/games/loadorder/inifile.h"
#include "core/games/loadorder/openmwconfig.h"

#include <QDir>

namespace coffer {

namespace {

QString firstFileIn(const QStringList &folders, const QString &name)
{
    for (const QString &folder : folders) {
        if (QString path = findIgnoringCase(folder, name); QFileInfo(path).isFile())
            return path;
    }
    return {};
}

QStringList prefixesOfGame(const GameSigns &signs, const QString &dataFolder, const QString &home)
{
    const QString canonical = QFileInfo(dataFolder).canonicalFilePath();
    QStringList prefixes;
    for (const GameLocation &location : findGameLocations(home)) {
        if (QFileInfo(signs.dataFolderIn(location.folder)).canonicalFilePath() == canonical)
            prefixes += location.prefixes;
    }
    // The path itself tells of a library or a prefix that no launcher lists.
    if (const qsizetype end = dataFolder.lastIndexOf(u"/steamapps/common/", -1, Qt::CaseInsensitive); end > 0) {
        for (const QString &id : signs.steamIds)
            prefixes << protonPrefix(dataFolder.first(end), id);
    }
    if (const qsizetype end = dataFolder.lastIndexOf(u"/drive_c/"); end > 0)
        prefixes << dataFolder.first(end);
    return prefixes;
}

/// Folders that are laid out like a user's on Windows.
QStringList profilesOfGame(const GameSigns &signs, const QString &dataFolder, const QString &home)
{
    QStringList profiles;
    for (const QString &prefix : prefixesOfGame(signs, dataFolder, home)) {
        for (const QString &users : {u"pfx/drive_c/users"_s, u"drive_c/users"_s})
            profiles += subfoldersOf(findIgnoringCase(prefix, users));
    }
    return profiles << home << home + u"/OneDrive"_s;
}

/// The edition that is installed comes first, as several may have left their settings.
QStringList editionFolders(const GameSigns &signs, const QString &gameFolder)
{
    const FolderListing files(gameFolder);
    QStringList names = signs.userFolders;
    const auto prefer = [&](const QString &library, QStringView ending) {
        if (!files.matching({library}).isEmpty())
            std::ranges::stable_partition(
                names, [&](const QString &name) { return name.endsWith(ending, Qt::CaseInsensitive); });
    };
    prefer(u"Galaxy64.dll"_s, u"GOG");
    prefer(u"EOSSDK-Win*-Shipping.dll"_s, u"Epic");
    return names;
}

bool keepsSettingsInGameFolder(const LoadRules &rules, const QString &gameFolder)
{
    IniSettings ini;
    if (!ini.read(firstFileIn({gameFolder}, rules.iniNames.first())))
        return false;
    const std::optional<IniSettings::Value> value = ini.value(u"General"_s, u"bUseMyGamesDirectory"_s);
    return value && value->text == u"0";
}

} // namespace

SettingsFiles findSettingsFiles(const LoadRules &rules, const QString &dataFolder, const QString &home)
{
    if (rules.iniNames.isEmpty())
        return {};
    const QString gameFolder = QFileInfo(dataFolder).absolutePath();
    if (rules.scheme == LoadRules::Scheme::OpenMw) {
        const QString near = firstFileIn({dataFolder, gameFolder}, rules.iniNames.first());
        return {near.isEmpty() ? findOpenMwConfigs(home).mid(0, 1) : QStringList(near)};
    }

    QStringList iniFolders;
    QStringList listFolders;
    const GameSigns *signs = signsOf(rules.gameId);
    if (signs && !findIgnoringCase(dataFolder, signs->marker).isEmpty()
        && !keepsSettingsInGameFolder(rules, gameFolder)) {
        const QStringList editions = editionFolders(*signs, gameFolder);
        for (const QString &profile : profilesOfGame(*signs, dataFolder, home)) {
            for (const QString &edition : editions) {
                iniFolders << findIgnoringCase(profile, u"Documents/My Games/"_s + edition)
                           << findIgnoringCase(profile, u"My Documents/My Games/"_s + edition);
                listFolders << findIgnoringCase(profile, u"AppData/Local/"_s + edition);
            }
        }
        iniFolders.removeAll(QString());
    }

    SettingsFiles files;
    files.userDataFolder = findIgnoringCase(iniFolders.value(0), rules.userDataFolder);
    iniFolders = iniFolders.mid(0, 1) << gameFolder << dataFolder;
    for (const QString &name : rules.iniNames)
        files.inis << firstFileIn(iniFolders, name);
    files.inis.removeAll(QString());
    if (rules.scheme == LoadRules::Scheme::Plugins) {
        files.pluginList = firstFileIn(listFolders << gameFolder << dataFolder, u"Plugins.txt"_s);
        files.clubList = firstFileIn(iniFolders, rules.plugins.clubList);
    }
    return files;
}

} // namespace coffer
