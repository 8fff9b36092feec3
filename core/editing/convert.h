#pragma once

#include "core/jobs/build.h"

namespace coffer {

/// What converting an archive to another game's format would do.
struct ConversionPlan {
    ArchivePtr source;
    PackPlan pack; ///< Of the files that carry over. A fault among its findings stops the conversion.
    std::vector<Error> leftOut{}; ///< One for each file that cannot carry over, with the reason.
    std::vector<Error> lost{}; ///< What else the new archive will lack: a signature, locales, encryption.
};

/// Writes nothing, but reads the start of each entry. Given a snapshot, it converts the pending changes too.
Result<ConversionPlan> planConvert(const ArchivePtr &archive, const Game &game, const PackOptions &options,
                                   JobContext &context);

/// Writes the new archive. It refuses to replace the one that it converts.
Result<BuildSummary> convertArchive(const ConversionPlan &plan, const QString &path, IfExists ifExists,
                                    JobContext &context);

} // namespace coffer
