#pragma once

#include "core/archive/archive.h"

namespace coffer::ba2 {

bool matches(QByteArrayView start);
Result<ArchivePtr> open(const InputFile &file, const OpenOptions &options);

} // namespace coffer::ba2
