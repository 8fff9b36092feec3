#pragma once

#include "core/archive/finding.h"
#include "core/formats/mpq/mpqcatalog.h"

/// The checks that reading does not need.
namespace coffer::mpq {

/// The tables against their MD5s, and HET and BET against the classic tables.
Findings checkTables(const InputFile &file, const Directory &directory, const Catalog &catalog,
                     const JobContext &context);

/// Stored bytes against the MD5s that follow them in a version 3 archive.
Result<void> checkChunks(const InputFile &file, const Directory &directory, ByteRange stored,
                         const JobContext &context);

} // namespace coffer::mpq
