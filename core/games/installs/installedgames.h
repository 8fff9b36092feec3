#pragma once

#include <QDir>

#include <vector>

namespace coffer {

struct InstalledGame {
    QString gameId;
    QString name;
    QString dataFolder; ///< For OpenMW, which has many, the folder of openmw.cfg.
    QString store{}; ///< "Steam", "GOG"; empty if it is not known.
};

/// Those in the usual places of Steam, Proton, GOG, Heroic, Wine and OpenMW, by name. Reads the disk, which may be
/// asleep, so keep it off the GUI thread.
std::vector<InstalledGame> findInstalledGames(const QString &home = QDir::homePath());

/// The game whose data folder, or whose own folder, this is.
std::optional<InstalledGame> recogniseGameFolder(const QString &folder);

} // namespace coffer
