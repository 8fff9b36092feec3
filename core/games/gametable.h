#pragma once

#include "core/games/game.h"

namespace coffer {

/// Reads the text of resources/games.json. Refuses a key, a list or a format that it does not know.
Result<std::vector<Game>> parseGameTable(const QByteArray &json);

} // namespace coffer
