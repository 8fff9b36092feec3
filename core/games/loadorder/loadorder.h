#pragma once

#include "core/archive/finding.h"
#include "core/codecs/codepage.h"
#include "core/games/loadorder/loadrules.h"

namespace coffer {

/// The files that tell a game what to load. What is empty is not known.
struct SettingsFiles {
    QStringList inis{}; ///< Or openmw.cfg. Later ones override earlier ones.
    QString pluginList{};
    QString clubList{};
    QString userDataFolder{};
};

/// An archive, or the loose files of a data folder.
struct Layer {
    /// Why it is loaded.
    enum class Origin : quint8 {
        None,
        DataFolder,
        Game, ///< The game knows its name.
        Assumed, ///< What would tell is not at hand.
        List,
        PluginIni,
        Plugin,
    };

    QString path;
    QString name;
    Origin origin = Origin::None;
    QString namedBy{}; ///< The file name of the list or the plugin.
    qint64 modified = 0; ///< In seconds since 1970.
    bool hasOverrideMarker = false;
    bool comesWithGame = false;
    QString whyNotLoaded{};

    bool isLoose() const { return origin == Origin::DataFolder; }
    bool isLoaded() const { return origin != Origin::None; }
    /// "loaded by Mod.esp".
    QString originText() const;
};

struct LoadOrder {
    const LoadRules *rules = nullptr;
    QString dataFolder{};
    QString locale{};
    std::vector<Layer> layers{}; ///< The strongest first, and those that are not loaded last.
    bool areLooseFilesOff = false; ///< The settings lack what lets them beat archives.
    QStringList locales{}; ///< That have a folder of archives.
    QStringList filesRead{};
    QStringList assumptions{}; ///< Worded as an Error's cause is.
    Findings findings{};
};

struct LoadRequest {
    const LoadRules &rules;
    QString dataFolder;
    SettingsFiles settings{};
    QString home{};
    QString locale{}; ///< "de-DE", or empty for the neutral one.
    CodePage codePage{};
};

/// Reads the settings and the plugins' headers, but opens no archive. Fails if a settings file cannot be read.
Result<LoadOrder> readLoadOrder(const LoadRequest &request);

} // namespace coffer
