#pragma once

#include "core/formats/registry.h"

namespace coffer {

/// The ArchiveOpener with which previews look into the archives beside their own.
inline Result<ArchivePtr> openNeighbour(const QString &path)
{
    return openArchive(path);
}

} // namespace coffer
