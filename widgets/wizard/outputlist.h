#pragma once

#include "core/jobs/packing/modplan.h"

namespace coffer {

/// A line for each archive and new plugin, up to a handful. `format` takes the name, the count of files and the size.
QString describeOutputs(const packing::ModPlan &plan, const std::vector<quint64> &sizes, const QString &format);

} // namespace coffer
