#pragma once

#include "core/games/game.h"

namespace coffer {

/// A draft made ready for a game, with all that is known to be wrong or worth knowing about it.
struct PackPlan {
    Draft draft;
    std::shared_ptr<const ArchiveWriter> writer;
    Findings findings;
};

/// Refuses options that the game's format does not have.
Result<void> checkPackOptions(const Game &game, const PackOptions &options);

/// Chooses each entry's compression and checks the draft. Reads no content. `findings` are those of gathering it.
Result<PackPlan> planPack(Draft draft, Findings findings, const Game &game, const PackOptions &options);

} // namespace coffer
