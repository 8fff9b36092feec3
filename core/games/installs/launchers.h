#pragma once

#include <QStringList>

#include <vector>

namespace coffer {

/// A folder in which a launcher or an installer has put some game.
struct GameLocation {
    QString folder;
    QString store; ///< "Steam", "GOG"; empty if it is not known.
    QStringList prefixes{}; ///< Those of Wine or Proton in which the game may have run, the likeliest first.
};

/// From Steam's libraries, Heroic's list, and the places where GOG's installers put games.
std::vector<GameLocation> findGameLocations(const QString &home);

/// Where Proton keeps the Windows of that game in a Steam library.
QString protonPrefix(const QString &library, const QString &steamId);

} // namespace coffer
