#pragma once

#include "core/base/jobcontext.h"

#include <QList>

namespace coffer {

enum class LineEdit : quint8 { Keep, Remove, Add };

/// How to turn one list of lines into another, with the removals of each stretch first. The script is the shortest
/// unless some five hundred lines or more have moved; time and memory then matter more.
Result<std::vector<LineEdit>> editScript(const QList<QStringView> &before, const QList<QStringView> &after,
                                         const JobContext &context);

} // namespace coffer
