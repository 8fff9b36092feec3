#pragma once

#include "core/archive/archiveeditor.h"
#include "core/formats/tes4/tes4payload.h"

namespace coffer::tes4 {

/// `directory` and `payloads` belong to `archive`.
std::shared_ptr<const ArchiveEditor> makeEditor(ArchivePtr archive, const Directory &directory,
                                                std::span<const Payload> payloads, CodePage codePage);

} // namespace coffer::tes4
