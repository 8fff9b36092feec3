#pragma once

#include <QStringList>

#include <vector>

namespace coffer {

/// How to tell an installed game. The data is in resources/installs.json.
struct GameSigns {
    QString gameId;
    QStringList steamIds;
    QStringList dataFolders; ///< Below the game's folder; editions differ.
    QString marker; ///< A file in the data folder.
    QString program; ///< A file above the data folder, where the marker is not enough.
    QStringList userFolders; ///< The names of its folders in "My Games" and "AppData/Local"; editions differ.

    bool fit(const QString &dataFolder) const;
    /// Empty if the game is not in that folder.
    QString dataFolderIn(const QString &gameFolder) const;
};

/// Of two that fit a folder, the earlier one is right.
const std::vector<GameSigns> &allGameSigns();
/// Null for a game that has none.
const GameSigns *signsOf(const QString &gameId);

} // namespace coffer
