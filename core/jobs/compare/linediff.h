#pragma once

#include "core/archive/source.h"

namespace coffer {

struct DiffLine {
    enum class Kind { Context, Removed, Added, Heading };

    Kind kind;
    QString text; ///< For a heading, as in a unified diff: "@@ -3,7 +3,8 @@".
    int oldNumber = 0; ///< Counted from 1; 0 where that side lacks the line.
    int newNumber = 0;
    /// The part that differs from the line that it replaces or is replaced by, if the two are alike.
    qsizetype changeStart = 0;
    qsizetype changeSize = 0;

    /// "+", "-" or a space, as in a unified diff. A heading has none.
    QString sign() const;
    QString withSign() const { return sign() + text; }
};

struct LineDiff {
    std::vector<DiffLine> lines{}; ///< The changes, each with three lines of context.
    int addedCount = 0;
    int removedCount = 0;
    QStringList notes{}; ///< What the lines do not show, each in the form of an Error's cause.
};

/// Each side is decoded by itself, so a new encoding or kind of line end is a note and not a change of every line.
/// Nothing unless both are text or empty.
Result<std::optional<LineDiff>> diffLines(const Source &before, const Source &after, JobContext &context);

} // namespace coffer
