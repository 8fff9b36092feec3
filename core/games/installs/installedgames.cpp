#include "core/games/installs/installedgames.h"

#include "core/base/tr.h"
#include "core/games/installs/gamesigns.h"
#include "core/games/installs/launchers.h"
#include "core/games/loadorder/folderlisting.h"
#include "core/games/loadorder/loadrules.h"
#include "core/games/loadorder/openmwconfig.h"

#include <QSet>

namespace coffer {

namespace {

InstalledGame installedGame(const QString &gameId, const QString &dataFolder)
{
    return {gameId, (*findLoadRules(gameId))->gameName(), dataFolder};
}

} // namespace

std::optional<InstalledGame> recogniseGameFolder(const QString &folder)
{
    for (const GameSigns &signs : allGameSigns()) {
        if (const QString data = signs.fit(folder) ? folder : signs.dataFolderIn(folder); !data.isEmpty())
            return installedGame(signs.gameId, data);
    }
    if (!findIgnoringCase(folder, u"openmw.cfg"_s).isEmpty())
        return installedGame(u"openmw"_s, folder);
    return std::nullopt;
}

std::vector<InstalledGame> findInstalledGames(const QString &home)
{
    std::vector<GameLocation> locations = findGameLocations(home);
    for (const QString &config : findOpenMwConfigs(home))
        locations.push_back({QFileInfo(config).path(), config.contains(u"/.var/app/") ? u"Flatpak"_s : QString()});

    std::vector<InstalledGame> found;
    QSet<QString> seen;
    for (const GameLocation &location : locations) {
        std::optional<InstalledGame> game = recogniseGameFolder(location.folder);
        const QString canonical = game ? QFileInfo(game->dataFolder).canonicalFilePath() : QString();
        if (!game || seen.contains(canonical))
            continue;
        seen << canonical;
        game->store = location.store;
        found.push_back(*game);
    }
    std::ranges::stable_sort(found, {}, &InstalledGame::name);
    return found;
}

} // namespace coffer
