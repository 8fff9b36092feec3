#pragma once

#include "core/formats/mpq/mpqwriter.h"
#include "core/games/packextra.h"

/// The choices that Blizzard's games offer for a new archive, and what they mean to the writer.
namespace coffer::blizzard {

PackExtra edition();
PackExtra encryption();
PackExtra singleUnit();
PackExtra sectorChecksums(bool byDefault);
PackExtra sparse();
PackExtra lossySound();
PackExtra locale();
PackExtra listfile();
PackExtra attributes(const QString &byDefault);
PackExtra timestamps();
PackExtra deletions();
PackExtra userData();
PackExtra mapHeader();
PackExtra weakSigning();
PackExtra strongSigning();

/// Reads the files that `values` name. An extra without a value is off. The edition is left to the game.
Result<void> applyExtras(const QVariantMap &values, mpq::WriteOptions &format);

} // namespace coffer::blizzard
