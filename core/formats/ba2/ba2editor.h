#pragma once

#include "core/archive/archiveeditor.h"
#include "core/formats/ba2/ba2directory.h"

namespace coffer::ba2 {

/// `directory` belongs to `archive`, which the editor keeps alive.
std::shared_ptr<const ArchiveEditor> makeEditor(ArchivePtr archive, const Directory &directory, CodePage codePage);

} // namespace coffer::ba2
