#pragma once

#include "core/formats/mpq/mpqheader.h"

#include <vector>

namespace coffer::mpq {

/// The HET and BET tables of versions 2 and 3. They repeat the hash and block tables in packed bits, without locales.
struct HetBet {
    quint32 hashBits = 64;
    /// With the hashes of hashOf(), so that they can stand in for a hash table.
    std::vector<HashEntry> hashes{};
    std::vector<BlockEntry> blocks{};

    quint64 hashOf(QByteArrayView name) const;
};

Result<HetBet> readHetBet(const InputFile &file, const Placement &placement);

/// `hashes` has a 64-bit HetBet::hashOf() for each block, or 0 where that holds no file. There must be at least one.
QByteArray writeHet(std::span<const quint64> hashes);
QByteArray writeBet(std::span<const quint64> hashes, std::span<const BlockEntry> blocks);

} // namespace coffer::mpq
