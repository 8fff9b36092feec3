#pragma once

#include "core/archive/revision.h"

namespace coffer {

/// The difference between two revisions. It holds only the entries that differ, so a long history stays small.
struct Edit {
    /// What one of the two revisions has and the other lacks.
    struct Side {
        struct Placed {
            size_t position;
            RevisedEntry entry;

            bool operator==(const Placed &) const = default;
        };

        std::vector<Placed> entries{}; ///< By rising position.
        QStringList emptyFolders{}; ///< All of them.

        bool operator==(const Side &) const = default;
    };

    Side before{};
    Side after{};

    bool isEmpty() const { return before == after; }
};

/// Takes the entries of `from` out of a revision, and puts those of `to` in.
Revision exchangeSides(const Revision &revision, const Edit::Side &from, const Edit::Side &to);

} // namespace coffer
