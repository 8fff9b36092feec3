#pragma once

#include "core/jobs/packing/recipe.h"

namespace coffer::packing {

/// How a recipe's file name usually ends.
constexpr QStringView recipeSuffix = u".coffer.json";

inline bool isNamedAsRecipe(const QString &path)
{
    return path.endsWith(recipeSuffix, Qt::CaseInsensitive);
}

/// Reads JSON in any encoding that Notepad saves. Paths are relative to the file. An error names the key or the line.
Result<Recipe> loadRecipe(const QString &path);

/// Writes only what differs from the defaults, with paths relative to the file.
Result<void> saveRecipe(const Recipe &recipe, const QString &path);

} // namespace coffer::packing
