#pragma once

#include "core/jobs/gameview/gameview.h"

namespace coffer {

/// Which copies of a file have the same content. That holds for every arrangement.
class CopyContent
{
public:
    /// Reads the copies of those files, as far as it takes to tell them apart. One that cannot be read is a finding,
    /// and counts as different.
    static Result<CopyContent> compare(const GameFolder &folder, std::span<const FileIndex> files, JobContext &context);
    static Result<CopyContent> compareAll(const GameFolder &folder, JobContext &context);

    /// For two copies of a file that was compared. A patch or a deletion marker is like no other copy.
    bool areSame(const FileCopy &first, const FileCopy &second) const
    {
        return originalOf(first) == originalOf(second);
    }
    /// Whether the winner hides other content than its own.
    bool differs(const Ranking &ranking) const;

    const Findings &findings() const { return m_findings; }

private:
    const FileCopy *originalOf(const FileCopy &copy) const { return m_originals.value(&copy, &copy); }

    QHash<const FileCopy *, const FileCopy *> m_originals; ///< For each copy that repeats an earlier one.
    Findings m_findings;
};

} // namespace coffer
