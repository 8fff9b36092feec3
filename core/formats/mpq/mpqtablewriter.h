#pragma once

#include "core/formats/mpq/mpqdatawriter.h"

namespace coffer::mpq {

struct Tables {
    std::vector<HashEntry> hashes{};
    std::vector<BlockEntry> blocks{};
    /// For each block its name's HetBet::hashOf(), or 0 if it holds no file. Empty leaves HET and BET out.
    std::vector<quint64> hetHashes{};
};

/// Appends the tables in the order that the games' own tools use, and notes their places and the archive's size in
/// `header`, which lies at `base`.
Result<void> appendTables(const Tables &tables, Header &header, quint64 base, OutputFile &file, DataWriter &data);

} // namespace coffer::mpq
