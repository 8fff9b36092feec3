#pragma once

#include "core/jobs/compare/compare.h"
#include "core/jobs/compare/filediff.h"

#include <QJsonObject>

/// A comparison as text and as JSON. `details` are there for a changed file, if they were asked for.
namespace coffer::cli {

void printDifference(const Difference &difference, const std::optional<FileDiff> &details);
QJsonObject describeDifference(const Difference &difference, const std::optional<FileDiff> &details);
/// All but the differences themselves.
QJsonObject describeComparison(const Comparison &comparison);

} // namespace coffer::cli
