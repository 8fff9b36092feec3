#pragma once

#include "core/games/game.h"

namespace coffer {

/// The games that read MPQ archives, oldest first. Each offers only what it reads.
std::vector<Game> blizzardGames();

} // namespace coffer
