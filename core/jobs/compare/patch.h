#pragma once

#include "core/jobs/build.h"
#include "core/jobs/compare/compare.h"

namespace coffer {

/// An archive that, loaded after the old side of a comparison, makes a game see the new side.
struct PatchPlan {
    PackPlan pack; ///< Of the added and changed files. A fault among its findings stops the build.
    QStringList deletionMarkers{};
    std::vector<Error> leftOut{}; ///< One for each difference that the patch cannot carry, with the reason.
    QStringList inputs{}; ///< The files on the disk that it was made from, and so must not replace.

    /// "3 files and 1 deletion marker".
    QString summary() const;
    /// The pack's own, and what is left out as advice.
    Findings findings() const;
};

/// Writes nothing.
Result<PatchPlan> planPatch(const Comparison &comparison, const Game &game, const PackOptions &options);

Result<BuildSummary> buildPatch(const PatchPlan &plan, const QString &path, IfExists ifExists, JobContext &context);

} // namespace coffer
