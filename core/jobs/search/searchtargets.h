#pragma once

#include "core/archive/source.h"
#include "core/jobs/search/place.h"

namespace coffer {

/// A file on the disk that a search comes to.
struct SearchTarget {
    Place file;
    quint64 size = 0;
    QString folder{}; ///< The searched folder in which it was found, if it was not named itself.
    QString pathInFolder{};
    bool isPlainFile = false;
    Findings findings{};

    /// Finds out by its content whether it is an archive, and opens it if so.
    void open(const OpenOptions &options, JobContext &context);
};

/// The places, with each folder replaced by the files below it. Adds a fault for what cannot be listed.
std::vector<SearchTarget> listSearchTargets(const std::vector<Place> &places, Findings &findings, JobContext &context);

} // namespace coffer
