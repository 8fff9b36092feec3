#pragma once

#include "core/archive/archiveeditor.h"
#include "core/formats/tes3/tes3hash.h"

namespace coffer::tes3 {

struct StoredName {
    QByteArrayView bytes;
    Hash hash{};
};

/// `names` has one item for each entry, and belongs to `archive`.
std::shared_ptr<const ArchiveEditor> makeEditor(ArchivePtr archive, std::span<const StoredName> names,
                                                CodePage codePage);

} // namespace coffer::tes3
