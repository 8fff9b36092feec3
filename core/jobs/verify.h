#pragma once

#include "core/archive/archive.h"

namespace coffer {

struct VerifyOptions {
    SignatureOptions signature{};
};

struct VerifyReport {
    Findings findings{}; ///< Faults first. An invalid signature is one of them.
    quint64 fileCount = 0;
    quint64 damagedCount = 0; ///< Files that cannot be decoded, or that fail a checksum.
    quint64 contentSize = 0; ///< Of the files that passed.
    SignatureVerdict signature{};
    quint64 uncheckedCount = 0; ///< Files in a codec that we lack, or with an unknown key. Each is a fault too.

    bool isSound() const { return !hasFault(findings); }
};

/// Reads every entry on all cores, and runs every check that the format has. Damage goes into the report, which is
/// the same on any number of threads; only a cancel, or a key that cannot be read, fails the job.
Result<VerifyReport> verifyArchive(const ArchivePtr &archive, const VerifyOptions &options, JobContext &context);

} // namespace coffer
