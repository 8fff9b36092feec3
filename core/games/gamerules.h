#pragma once

#include "core/games/pathset.h"

#include <optional>

/// The parts of a game's entry in resources/games.json. docs/games.md explains each key.
namespace coffer {

/// What belongs into an archive.
struct ContentRules {
    PathSet loose{}; ///< The game does not look for these in archives.
    PathSet betterLoose{}; ///< Other packers keep these loose, or some mods need them so.
    PathSet packed{}; ///< The game does not look for these outside archives.
    PathSet companions{}; ///< Plugins, programs and other archives.
    PathSet litter{};
    PathSet documents{};
    PathSet workFiles{};
    QStringList folders{}; ///< Known at the top of the data folder, in lower case. Empty if the game has no such list.
};

/// How the game comes to load an archive.
struct LoadingRules {
    enum class Method {
        Unknown,
        FixedName,
        List, ///< A line in a settings file names it.
        Plugin, ///< It is named after an active plugin.
    };

    Method method = Method::Unknown;
    QString dataFolder{};
    QStringList fixedNames{};
    QString listFile{};
    QString listSection{};
    QString listLine{}; ///< With "{archive}", and "{n}" for a running number.
    QStringList pluginExtensions{};
    QStringList suffixes{}; ///< What may follow the plugin's name in the archive's; a final "*" is any text.
    QString mainSuffix{};
    QString textureSuffix{}; ///< Empty if textures get no archive of their own.
    QString looseFilesIni{}; ///< Where loose files must be switched on, if they must.
};

/// The header of a plugin that does nothing but make the game load archives.
struct EmptyPluginRules {
    QString extension{};
    float version = 0;
    std::optional<quint16> formVersion{}; ///< Oblivion's header has none.
    quint32 flags = 0;
    QString master{};
    bool hasMasterData = true;
};

} // namespace coffer
