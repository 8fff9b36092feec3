#pragma once

#include "core/jobs/compare/comparedside.h"

namespace coffer {

/// The two versions of a file. At least one is there.
struct FilePair {
    const ComparedFile *before = nullptr;
    const ComparedFile *after = nullptr;

    const QString &path() const { return (after ? after : before)->path; }
};

/// Pairs files by path, ignoring case. The path of an unnamed file is made up, so it is first paired with one of the
/// same content, if there is any.
Result<std::vector<FilePair>> pairFiles(const ComparedSide &before, const ComparedSide &after, JobContext &context);

} // namespace coffer
