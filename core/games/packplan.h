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

Compression chosenCompression(const Game &game, const PackOptions &options);
/// What overrides the chosen compression in an archive of textures, if anything does.
std::optional<Compression> textureCompression(const Game &game, const PackOptions &options);
/// Whether some files will not come back byte for byte.
bool isLossy(const PackOptions &options);

bool isTexturePath(QStringView path);
/// Whether the game has a kind of archive for textures, and the draft holds nothing else.
bool needsTextureArchive(const Draft &draft, const Game &game);
/// Refuses a file that such an archive cannot hold. Reads only its header.
Result<void> checkForTextureArchive(const Source &source, JobContext &context);

/// Chooses each entry's compression and checks the draft. Reads no content. `findings` are those of gathering it.
Result<PackPlan> planPack(Draft draft, Findings findings, const Game &game, PackOptions options);

} // namespace coffer
