#pragma once

#include "app/cli/invocation.h"
#include "core/jobs/packing/recipe.h"

namespace coffer::cli {

/// The choices of a recipe that packOptions() lacks.
QList<QCommandLineOption> recipeOptions();

/// From --recipe, or else from the arguments and flags.
Result<packing::Recipe> readRecipe(const Invocation &invocation);

} // namespace coffer::cli
