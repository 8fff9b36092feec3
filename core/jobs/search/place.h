#pragma once

#include "core/archive/archive.h"

namespace coffer {

/// An archive or a folder to search or to compare.
struct Place {
    QString path;
    ArchivePtr archive{}; ///< If it is open already. It is then taken as it stands, with any unsaved changes.

    static Place of(const ArchivePtr &archive) { return {archive->file().path(), archive}; }
};

} // namespace coffer
