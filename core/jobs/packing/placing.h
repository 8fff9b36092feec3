#pragma once

#include "core/jobs/packing/splitting.h"

namespace coffer::packing {

/// A plugin that makes the game load some of the archives.
struct LoadingPlugin {
    enum class State {
        Own, ///< The mod has it.
        Wanted, ///< An empty one is needed, but the user has not agreed to it.
        ToWrite,
        Written, ///< An empty one is there from an earlier build.
    };

    QString name;
    State state;
    QString path{}; ///< Empty for one that comes with the sources.
};

/// Gives each part its path, and finds the plugins that load them. A single archive keeps the path that was asked for;
/// several get the names that the game loads. `ownPlugins` are the file names of the mod's, the main one first.
std::vector<LoadingPlugin> placeParts(std::vector<Part> &parts, const QStringList &ownPlugins, const Recipe &recipe,
                                      ProblemLog &log);

} // namespace coffer::packing
