#pragma once

#include "core/jobs/packing/guess.h"
#include "core/jobs/packing/modplan.h"

namespace coffer {

/// What the wizard's pages have settled so far, in their order. Work in the background takes copies.
struct BuildState {
    packing::Recipe recipe{}; ///< Its archive is empty while the user has not named one.
    std::shared_ptr<const packing::Gathered> gathered{};
    packing::GameGuess guess{};
    std::shared_ptr<const packing::ModPlan> plan{};
    packing::Recipe plannedRecipe{}; ///< With the archive that the plan was made for.
    IfExists ifExists = IfExists::Refuse;
    std::vector<quint64> archiveSizes{};
};

} // namespace coffer
