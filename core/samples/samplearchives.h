#pragma once

#include "core/games/game.h"

namespace coffer {

/// A small archive for the start page. Its content is computed, and packed by the ordinary writers.
struct SampleArchive {
    QString fileName; ///< It may start with a folder.
    QString title;
    QString description;
    QString gameId;
    PackOptions options;
    Draft (*makeDraft)();
    /// Adds the files that its records refer to, unless they are there.
    Result<void> (*addNeighbours)(const QString &samplesFolder, JobContext &) = nullptr;
};

std::vector<SampleArchive> sampleArchives();

/// Writes the sample into `folder`, which is created if needed, and returns its path.
Result<QString> writeSample(const SampleArchive &sample, const QString &folder, JobContext &context);

} // namespace coffer
