#pragma once

#include "core/jobs/build.h"
#include "core/jobs/extract.h"

/// Wraps files into a zip or a 7z, as the extension of the path says. After a failure or a cancel, whatever was at the
/// path is untouched.
namespace coffer {

struct PackageSummary {
    quint64 fileCount = 0;
    quint64 contentSize = 0;
    quint64 packageSize = 0;
    Findings findings{}; ///< Names that had to be changed, and as faults the files that were left out.
};

/// Refuses a path that cannot be written, or ends in neither ".zip" nor ".7z".
Result<void> checkPackagePath(const QString &path, IfExists ifExists);

/// For a mod's release: all the files, or no package.
Result<PackageSummary> writeRelease(Draft files, const QString &path, IfExists ifExists, JobContext &context);

/// For a selection: as in an extraction, a damaged file fails alone.
Result<PackageSummary> exportAsPackage(std::vector<ExtractItem> items, const QString &path, IfExists ifExists,
                                       JobContext &context);

} // namespace coffer
