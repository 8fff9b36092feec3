#pragma once

#include "core/archive/archive.h"

/// The zip, 7z and tar files in which mods are downloaded, read through the helper process.
namespace coffer::package {

bool matches(QByteArrayView start);
Result<ArchivePtr> open(const InputFile &file, const OpenOptions &options);

/// Whether an archive is such a wrapping, which no game loads.
bool isPackage(const Archive &archive);

} // namespace coffer::package
