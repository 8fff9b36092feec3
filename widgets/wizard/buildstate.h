#pragma once

#include "core/jobs/build.h"

namespace coffer {

/// What the wizard's pages have settled so far, in their order. Work in the background takes copies.
struct BuildState {
    const Game *game = nullptr;
    PackOptions options;
    QStringList folders;
    std::shared_ptr<const FolderScan> chosenFiles;
    QString destination;
    IfExists ifExists = IfExists::Refuse;
    std::shared_ptr<const PackPlan> plan;
    BuildSummary summary;
};

} // namespace coffer
