#include "core/formats/mpq/mpqtables.h"

#include "core/base/tr.h"
#include "core/codecs/storm/sectorcodec.h"
#include "core/formats/mpq/mpqcipher.h"
#include "core/io/bytereader.h"
#include "core/io/bytewriter.h"

namespace coffer::mpq {

namespace {

Result<QByteArray> readTable(const InputFile &file, const Placement &placement, const TablePlace &place, quint64 count,
                             quint32 key)
{
    const quint64 position = placement.position(place.offset);
    if (count == 0)
        return QByteArray();
    if (placement.header.version == Version::Original) {
        const ByteRange present = ByteRange{position, std::min(count, largestTable) * tableEntrySize};
        COFFER_LET(stored, file.read(present.clampedTo(file.size())));
        return decodeTable(std::move(stored), key, 0);
    }

    if (count > largestTable) {
        const QString cause = Tr::tr("a table claims %L1 entries, past the limit of %L2");
        return Error{ErrorCode::LimitExceeded, cause.arg(count).arg(largestTable)};
    }
    const quint64 size = count * tableEntrySize;
    if (place.storedSize < size) {
        COFFER_LET(packed, file.read({position, place.storedSize}));
        // Only version 3 states the stored size; in the others it is a guess, and the table may be plain after all.
        Result<QByteArray> table = decodeTable(std::move(packed), key, size);
        if (table || placement.header.version == Version::Cataclysm)
            return table;
    }
    COFFER_LET(stored, file.read({position, size}));
    return decodeTable(std::move(stored), key, size);
}

QByteArray encryptedTable(const ByteWriter &writer, quint32 key)
{
    QByteArray bytes = writer.data();
    Cipher(key).encrypt(asMutableBytes(bytes));
    return bytes;
}

} // namespace

Result<QByteArray> decodeTable(QByteArray stored, quint32 key, quint64 size)
{
    Cipher(key).decrypt(asMutableBytes(stored));
    if (std::cmp_greater_equal(stored.size(), size))
        return stored;
    QByteArray table = uninitializedBytes(size);
    if (const Result<void> decoded = storm::decodeSector(asBytes(stored), asMutableBytes(table)); !decoded)
        return Error{ErrorCode::Damaged, Tr::tr("a compressed table is damaged: %1").arg(decoded.error().cause)};
    return table;
}

Result<std::vector<HashEntry>> readHashTable(const InputFile &file, const Placement &placement)
{
    const Header &header = placement.header;
    COFFER_LET(bytes, readTable(file, placement, header.hashes, header.hashCount, hashTableKey));
    ByteReader reader(asBytes(bytes));
    std::vector<HashEntry> table(bytes.size() / tableEntrySize);
    for (HashEntry &entry : table)
        entry = {reader.u64(), {reader.u16(), reader.u8()}, reader.u8(), reader.u32()};
    return table;
}

Result<std::vector<BlockEntry>> readBlockTable(const InputFile &file, const Placement &placement)
{
    const Header &header = placement.header;
    COFFER_LET(bytes, readTable(file, placement, header.blocks, header.blockCount, blockTableKey));
    ByteReader reader(asBytes(bytes));
    std::vector<BlockEntry> table(bytes.size() / tableEntrySize);
    for (BlockEntry &entry : table)
        entry = {reader.u32(), reader.u32(), reader.u32(), reader.u32()};

    if (header.highOffsets.offset != 0) {
        COFFER_LET(high, file.read({placement.position(header.highOffsets.offset), table.size() * sizeof(quint16)}));
        ByteReader highReader(asBytes(high));
        for (BlockEntry &entry : table)
            entry.offset |= quint64(highReader.u16()) << 32U;
    }
    return table;
}

void insertHashEntry(std::span<HashEntry> table, QByteArrayView name, Variant variant, quint32 block)
{
    size_t slot = slotHash(name) % table.size();
    while (table[slot].isLive())
        slot = (slot + 1) % table.size();
    table[slot] = {nameHash(name), variant, 0, block};
}

QByteArray writeHashTable(std::span<const HashEntry> table)
{
    ByteWriter writer;
    for (const HashEntry &entry : table)
        writer.u64(entry.nameHash)
            .u16(entry.variant.locale)
            .u8(entry.variant.platform)
            .u8(entry.reserved)
            .u32(entry.block);
    return encryptedTable(writer, hashTableKey);
}

QByteArray writeBlockTable(std::span<const BlockEntry> table)
{
    ByteWriter writer;
    for (const BlockEntry &entry : table)
        writer.u32(entry.offset).u32(entry.storedSize).u32(entry.size).u32(entry.flags);
    return encryptedTable(writer, blockTableKey);
}

QByteArray writeHighOffsets(std::span<const BlockEntry> table)
{
    if (std::ranges::all_of(table, [](const BlockEntry &entry) { return entry.offset < 4_GiB; }))
        return {};
    ByteWriter writer;
    for (const BlockEntry &entry : table)
        writer.u16(entry.offset >> 32U);
    return writer.data();
}

} // namespace coffer::mpq
