#pragma once

#include "core/jobs/packing/modplan.h"

namespace coffer::packing {

/// Something that is left to do before the game loads the archives.
struct Step {
    QString text; ///< Whole sentences.
    QStringList lines{}; ///< To be copied as they are.
};

std::vector<Step> nextSteps(const ModPlan &plan);

} // namespace coffer::packing
