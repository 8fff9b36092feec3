#pragma once

#include "core/archive/archiveeditor.h"
#include "core/formats/xngine/xnginelayout.h"

namespace coffer::xngine {

/// `records` is the archive's directory as it is stored.
std::shared_ptr<const ArchiveEditor> makeEditor(ArchivePtr archive, Title title, Directory directory,
                                                QByteArray records);

} // namespace coffer::xngine
