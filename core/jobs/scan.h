#pragma once

#include "core/archive/draft.h"
#include "core/archive/finding.h"

namespace coffer {

/// What some folders hold. Anything that cannot be packed is in the draft too, with a fault that names its entry, so
/// that leaving it out is the user's choice.
struct FolderScan {
    Draft draft;
    Findings findings;

    /// The entries for which `keep(index)` holds, and the findings that still apply.
    FolderScan subset(const std::function<bool(size_t)> &keep) const;
    /// Leaves out, with advice, the archive that is about to be written.
    FolderScan withoutDestination(const QString &archivePath) const;
};

/// Lists every file below the folders in natural order, following links. Each folder is the root of the archive; where
/// two hold the same path, the later one wins.
Result<FolderScan> scanFolders(const QStringList &folders, JobContext &context);

} // namespace coffer
