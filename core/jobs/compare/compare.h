#pragma once

#include "core/jobs/compare/comparedside.h"
#include "core/jobs/extract.h"

namespace coffer {

struct Difference {
    enum class Kind { Added, Removed, Changed, Unreadable };

    Kind kind;
    QString path; ///< As the new side spells it, if it has the file.
    std::optional<ComparedFile> before{};
    std::optional<ComparedFile> after{};
    QString note{}; ///< What else there is to say, in the form of an Error's cause.

    /// Whether the new side has content that the old one lacks.
    bool bringsContent() const;
    /// The new content, or else the old. Nothing if there is only a deletion marker.
    std::optional<ExtractItem> latest() const;
};

/// "added", for scripts.
QString differenceId(Difference::Kind kind);
/// "Added", for people.
QString differenceName(Difference::Kind kind);

struct Comparison {
    Place before;
    Place after;
    std::vector<Difference> differences{}; ///< In the natural order of their paths.
    quint64 sameCount = 0;
    quint64 rebuiltCount = 0; ///< Those among the same that are so but for a rebuilt DDS header.
    Findings findings{}; ///< With a fault, the comparison is incomplete.

    quint64 count(Difference::Kind kind) const;
    /// "2 added, 0 removed, 1 changed, 40 the same".
    QString summary() const;
    /// The new side's version of each added and changed file.
    std::vector<ExtractItem> changedItems() const;
};

/// Compares two archives or folders by content, on all cores. Fails only if one cannot be opened at all.
Result<Comparison> compare(const Place &before, const Place &after, const OpenOptions &options, JobContext &context);

} // namespace coffer
