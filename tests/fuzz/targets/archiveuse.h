#pragma once

#include "core/archive/archive.h"
#include "core/archive/draft.h"

namespace coffer::fuzz {

/// Does what browsing, verifying and starting to edit do. Returns the first entry's error, having tried the others.
Result<void> useArchive(const ArchivePtr &archive);

/// A few small files: one that shrinks, one that does not, a copy and an empty one.
Draft seedDraft(Compression compression);

} // namespace coffer::fuzz
