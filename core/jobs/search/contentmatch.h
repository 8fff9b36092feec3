#pragma once

#include "core/base/bytes.h"

#include <vector>

namespace coffer {

/// A match with what stands around it, fit to be shown on one line.
struct Excerpt {
    QString before;
    QString match;
    QString after;

    QString whole() const { return before + match + after; }
};

struct ContentMatch {
    ByteRange range;
    quint64 line = 0; ///< Counted from 1; 0 unless text was found in a text file.
    Excerpt excerpt{};
};

struct ContentMatches {
    std::vector<ContentMatch> list{}; ///< In order. They do not overlap.
    bool hasMore = false; ///< The search of the file stopped at SearchQuery::matchesPerFile.
};

} // namespace coffer
