#pragma once

#include "core/jobs/packing/gather.h"

namespace coffer::packing {

struct GameGuess {
    QList<const Game *> games{}; ///< The likeliest first; empty if nothing gives the game away.
    QString evidence{}; ///< "the plugin MyMod.esp"
};

/// Goes by a plugin's header, or else by the folders and kinds of file that only some games have.
GameGuess guessGame(const Gathered &gathered, JobContext &context);

/// A path beside the first source, named so that the mod's plugin loads it.
QString suggestArchive(const Gathered &gathered, const Game &game);

} // namespace coffer::packing
