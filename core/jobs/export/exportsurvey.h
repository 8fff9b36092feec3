#pragma once

#include "core/jobs/extract.h"

namespace coffer {

/// Items that Convert::Everything writes in one format, or that have it already.
struct ExportGroup {
    QString extension; ///< "png". Empty for those that have no common format, and so stay as they are.
    std::vector<ExtractItem> items{};
    bool hasCompanions = false; ///< Other files may come with them.
};

/// Looks at the start of each item, on all cores. The groups are in the order of their extensions, with the items that
/// have none last.
Result<std::vector<ExportGroup>> surveyExport(std::vector<ExtractItem> items, JobContext &context);

} // namespace coffer
