#pragma once

#include "core/archive/archive.h"

namespace coffer::mpq {

/// Always true: an archive can start far into any other file.
bool matches(QByteArrayView start);
Result<ArchivePtr> open(const InputFile &file, const OpenOptions &options);

} // namespace coffer::mpq
