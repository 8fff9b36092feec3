#pragma once

#include "core/formats/mpq/mpqheader.h"

#include <vector>

/// The classic tables, which all versions have. Reading gives as much of a table as the file holds.
namespace coffer::mpq {

Result<std::vector<HashEntry>> readHashTable(const InputFile &file, const Placement &placement);
/// With the high bits of the offsets, where the archive has them.
Result<std::vector<BlockEntry>> readBlockTable(const InputFile &file, const Placement &placement);

/// Decrypts a table's stored bytes, and unpacks them if they are fewer than `size`.
Result<QByteArray> decodeTable(QByteArray stored, quint32 key, quint64 size);

/// Puts an entry into the first slot from its name's own that holds no file. The table must have one.
void insertHashEntry(std::span<HashEntry> table, QByteArrayView name, Variant variant, quint32 block);

QByteArray writeHashTable(std::span<const HashEntry> table);
QByteArray writeBlockTable(std::span<const BlockEntry> table);
/// Empty if every offset fits in 32 bits.
QByteArray writeHighOffsets(std::span<const BlockEntry> table);

} // namespace coffer::mpq
