#pragma once

#include "core/archive/entry.h"

#include <span>

namespace coffer {

/// Gives "~2", "~3" to each entry whose path an earlier one has, ignoring case. No number displaces a real name.
void numberRepeatedPaths(std::span<Entry> entries);

} // namespace coffer
