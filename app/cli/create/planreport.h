#pragma once

#include "app/cli/invocation.h"
#include "core/jobs/packing/modplan.h"

#include <QJsonObject>

/// What `create` prints. `sizes` has one for each part.
namespace coffer::cli {

QJsonObject planAsJson(const packing::ModPlan &plan);

/// Prints the problems, and the flags that would fix them. Failed if one blocks.
ExitStatus reportProblems(const packing::ModPlan &plan, const Invocation &invocation);

Result<void> printDryRun(const packing::ModPlan &plan, const std::vector<quint64> &sizes, const Invocation &invocation);
void printBuilt(const packing::ModPlan &plan, const std::vector<quint64> &sizes, const Invocation &invocation);

} // namespace coffer::cli
