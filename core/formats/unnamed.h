#pragma once

#include "core/archive/archive.h"

namespace coffer {

/// An extension for an entry without a name, from its first bytes; "bin" if they tell nothing or cannot be read.
QString guessExtension(const Archive &archive, EntryIndex index);

} // namespace coffer
