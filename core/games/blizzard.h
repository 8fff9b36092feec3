#pragma once

#include "core/games/game.h"

namespace coffer {

/// The format of each game that reads MPQ archives, with only the choices that it reads. The game table adds the rest.
std::vector<Game> blizzardGames();

} // namespace coffer
