#pragma once

#include "core/archive/source.h"

namespace coffer {

/// Up to this size, randomAccessTo() holds content in memory.
constexpr quint64 largestCopyInMemory = 8_MiB;

/// Makes any part of `source` quick to read. Larger content is read where it lies or, if it is compressed, unpacked
/// into a temporary file that only this user can read and that goes with the last copy of the reader.
Result<InputFile::Reader> randomAccessTo(const Source &source, JobContext &context);

} // namespace coffer
