#pragma once

#include "core/archive/archivewriter.h"
#include "core/jobs/packing/recipe.h"

namespace coffer::packing {

/// Where a format with 32-bit offsets ends.
constexpr quint64 usualFormatLimit = 4_GiB - 1;

/// One of a mod's archives.
struct Part {
    Draft draft{};
    int number = 0; ///< From 0, among those of its kind.
    bool holdsTextures = false;
    QString path{};
    std::shared_ptr<const ArchiveWriter> writer{};
};

/// The game's limit, if it is heeded, or the recipe's if that is lower.
std::optional<quint64> sizeLimitOf(const Recipe &recipe);

/// Divides the files into archives, as yet without paths and writers. A split goes by the sizes before compression, so
/// it is known beforehand, is the same every time, and cannot overshoot.
Result<std::vector<Part>> divide(Draft draft, const Recipe &recipe, ProblemLog &log, JobContext &context);

} // namespace coffer::packing
