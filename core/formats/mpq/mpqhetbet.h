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

/// `names` are those of the blocks, of which there must be at least one.
QByteArray writeHet(const QByteArrayList &names);
QByteArray writeBet(const QByteArrayList &names, std::span<const BlockEntry> blocks);

} // namespace coffer::mpq
