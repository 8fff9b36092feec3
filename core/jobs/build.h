#pragma once

#include "core/games/packplan.h"
#include "core/jobs/scan.h"

namespace coffer {

struct BuildSummary {
    quint64 fileCount = 0;
    quint64 contentSize = 0;
    quint64 archiveSize = 0;
};

enum class IfExists { Refuse, Replace };

/// Refuses a destination that cannot be written, so that the user hears of it before any work is done.
Result<void> checkDestination(const QString &archivePath, IfExists ifExists);

/// Refuses a plan with a fault. After a failure or a cancel, whatever was at `archivePath` is untouched.
Result<BuildSummary> buildArchive(const PackPlan &plan, const QString &archivePath, IfExists ifExists,
                                  JobContext &context);

} // namespace coffer
