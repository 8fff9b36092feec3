#pragma once

#include "core/jobs/gameview/copycontent.h"

namespace coffer::cli {

/// What `conflicts` has to say.
struct ConflictsReport {
    const GameView &gameView;
    std::vector<FileIndex> files{};
    std::optional<CopyContent> content{};
    Findings findings{};
};

void printLoadOrder(const GameView &gameView);
void printConflicts(const ConflictsReport &report);
Result<void> printConflictsAsJson(const ConflictsReport &report);

} // namespace coffer::cli
