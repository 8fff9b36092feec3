#pragma once

#include "core/jobs/packing/modplan.h"

namespace coffer::packing {

struct ModBuildOptions {
    IfExists ifExists = IfExists::Refuse;
    bool verifies = false; ///< Reads each archive back and compares it with the sources before it gets its name.
};

/// Writes the archives and the empty plugins, and returns each archive's size. None of them gets its name before all
/// are whole, so after a failure or a cancel whatever was there is untouched.
Result<std::vector<quint64>> buildMod(const ModPlan &plan, const ModBuildOptions &options, JobContext &context);

/// All that players need, at its path in the data folder: the built archives, the plugins and the loose files.
Draft releaseFiles(const ModPlan &plan);

} // namespace coffer::packing
