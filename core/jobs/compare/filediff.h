#pragma once

#include "core/jobs/compare/imagedifference.h"
#include "core/jobs/compare/linediff.h"

#include <variant>

namespace coffer {

/// All that can be said of two files that are neither text nor images.
struct ByteDifference {
    quint64 oldSize = 0;
    quint64 newSize = 0;
    std::optional<quint64> firstOffset{};
    QString obstacle{}; ///< Why they could not be compared as the images that they seem to be.
};

using FileDiff = std::variant<LineDiff, ImageDifference, ByteDifference>;

/// How two versions of a file differ, in the terms that suit their content.
Result<FileDiff> diffFiles(const Source &before, const Source &after, JobContext &context);

/// In the form of an Error's cause: "2 lines added, 1 removed; the line ends differ".
QString diffSummary(const FileDiff &diff);

} // namespace coffer
