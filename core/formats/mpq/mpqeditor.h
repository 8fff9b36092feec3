#pragma once

#include "core/archive/archiveeditor.h"
#include "core/formats/mpq/mpqoriginal.h"

namespace coffer::mpq {

std::shared_ptr<const ArchiveEditor> makeEditor(ArchivePtr archive, const Original &original, CodePage codePage);

} // namespace coffer::mpq
