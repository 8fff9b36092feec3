#pragma once

#include "core/archive/draft.h"

namespace coffer {

/// For each entry, the index of the first one with the same bytes and the same compression, which may be its own.
/// Checksums only pick the candidates: two entries count as equal once their bytes have been compared.
Result<std::vector<size_t>> findFirstCopies(const Draft &draft, JobContext &context);

} // namespace coffer
