#pragma once

#include "core/games/loadorder/orderbuilder.h"

namespace coffer {

/// The scheme of Oblivion and later games: the archives that ini files list, then those of each active plugin.
Result<void> addListedAndPluginArchives(OrderBuilder &order);

} // namespace coffer
