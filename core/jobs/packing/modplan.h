#pragma once

#include "core/jobs/build.h"
#include "core/jobs/packing/gather.h"
#include "core/jobs/packing/placing.h"

namespace coffer::packing {

/// What building a recipe would do.
struct ModPlan {
    const Game *game = nullptr;
    PackOptions options{};
    std::vector<Part> parts{}; ///< At least one.
    std::vector<LoadingPlugin> plugins{};
    Draft loose{}; ///< Left out of the archives, but part of the mod.
    Problems problems{};

    bool isBlocked() const { return std::ranges::any_of(problems, &Problem::blocks); }
    quint64 fileCount() const;
    quint64 contentSize() const;
    /// The outcome of each problem, in their order.
    Findings findings() const;
};

/// Writes nothing. Reads the headers of textures, and samples of the content if it comes near a limit.
Result<ModPlan> planMod(const Recipe &recipe, const Gathered &gathered, JobContext &context);

/// For each part, from samples of its content.
Result<std::vector<quint64>> expectedSizes(const ModPlan &plan, JobContext &context);

/// Refuses the first part that cannot be written.
Result<void> checkDestinations(const ModPlan &plan, IfExists ifExists);

/// Rebuilding a recipe replaces archives, but no other file that its path may name.
IfExists ifExistsOnRebuild(const ModPlan &plan);

} // namespace coffer::packing
