#pragma once

#include "core/archive/draft.h"
#include "core/archive/finding.h"
#include "core/io/outputfile.h"

namespace coffer {

/// Turns a Draft into one format's bytes: the same ones for the same draft, on any number of threads.
class ArchiveWriter
{
public:
    ArchiveWriter() = default;
    Q_DISABLE_COPY_MOVE(ArchiveWriter)
    virtual ~ArchiveWriter() = default;

    /// All that can be known to be wrong without reading any content: names, collisions and limits.
    Findings check(const Draft &draft) const;

    /// Checks the draft, and replaces the file at `path` only once the archive is whole and on the disk.
    /// Progress counts the bytes of content. `lastCheck` can still refuse when all is written.
    Result<void> save(const Draft &draft, const QString &path, JobContext &context,
                      const std::function<Result<void>()> &lastCheck = {}) const;
    /// For archives that must appear together: fills an open file, and leaves its commit to the caller, who has
    /// also checked the draft and started the progress.
    Result<void> fill(const Draft &draft, OutputFile &file, JobContext &context) const;

protected:
    /// The format's own part of check().
    virtual Findings checkFormat(const Draft &draft) const = 0;
    /// The draft has passed check(). Advances the progress by the size of each entry.
    virtual Result<void> write(const Draft &draft, OutputFile &file, JobContext &context) const = 0;
};

/// Appends content as it is, and advances the progress.
Result<void> copyContent(const Source &source, OutputFile &file, JobContext &context);

} // namespace coffer
