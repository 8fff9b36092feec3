#pragma once

#include "core/games/loadorder/loadorder.h"

namespace coffer {

/// Looks for a game's ini files and plugin lists: in its Proton or Wine prefix or the user's own folders if
/// `dataFolder` is that of an installed game, and then above and in the folder itself.
SettingsFiles findSettingsFiles(const LoadRules &rules, const QString &dataFolder, const QString &home);

} // namespace coffer
