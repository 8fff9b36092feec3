#pragma once

#include "core/archive/archivewriter.h"

namespace coffer::package {

enum class Format { Zip, SevenZip };

/// Names are UTF-8, and each file keeps the date of its source. A zip stores the entries that wish for no compression
/// and deflates the others; a 7z is one solid block of LZMA2.
std::unique_ptr<ArchiveWriter> makeWriter(Format format);

} // namespace coffer::package
