#pragma once

#include "core/archive/archive.h"

namespace coffer::tes4 {

bool matches(QByteArrayView start);
Result<ArchivePtr> open(const InputFile &file, const OpenOptions &options);

} // namespace coffer::tes4
