#pragma once

#include "core/archive/source.h"
#include "core/jobs/search/place.h"

namespace coffer {

/// What one side of a comparison has under a path.
struct ComparedFile {
    QString path;
    Source source;
    bool hasName = true;
    bool isDeletionMarker = false;
    std::optional<Error> failure{}; ///< Why it is known not to be readable.
};

/// The files of an archive or a folder.
struct ComparedSide {
    Place place;
    std::vector<ComparedFile> files{};
    QStringList bookkeeping{}; ///< The paths of the format's own files, which are not among `files`.
    Findings findings{};

    static Result<ComparedSide> read(const Place &place, const OpenOptions &options, JobContext &context);

    /// Extracting writes an archive's bookkeeping too, which should not then show as a difference.
    void ignoreBookkeepingOf(const ComparedSide &other);
};

} // namespace coffer
