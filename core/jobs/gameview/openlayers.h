#pragma once

#include "core/archive/archive.h"
#include "core/games/loadorder/loadorder.h"

namespace coffer {

/// For each layer its archive, or why that cannot be opened; null for a data folder. An archive that keeps only the
/// hashes of its names borrows the names of the others, as its copies could not be matched with theirs otherwise.
Result<std::vector<Result<ArchivePtr>>> openLayers(const LoadOrder &order, const OpenOptions &options,
                                                   JobContext &context);

} // namespace coffer
