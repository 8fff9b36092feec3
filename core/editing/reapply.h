#pragma once

#include "core/editing/editbuilder.h"

namespace coffer {

/// Gathers the changes that lead from `saved` to `pending`, by path, on top of the builder's snapshot: a later state of
/// the same file. Returns those that find no entry to apply to.
Result<std::vector<Error>> reapplyChanges(const Snapshot &saved, const Snapshot &pending, EditBuilder &builder);

} // namespace coffer
