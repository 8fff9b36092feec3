#include "core/formats/mpq/mpqhetbet.h"

#include "core/base/tr.h"
#include "core/formats/mpq/mpqcipher.h"
#include "core/formats/mpq/mpqtables.h"
#include "core/io/bytereader.h"
#include "core/io/bytewriter.h"

#include <bit>

namespace coffer::mpq {

namespace {

constexpr QByteArrayView hetMagic("HET\x1A");
constexpr QByteArrayView betMagic("BET\x1A");
constexpr quint64 prefixSize = 12;
constexpr quint64 largestBody = 128_MiB;
/// HET holds this many of a hash's top bits, and BET the others.
constexpr quint32 tagBits = 8;

enum Field { OffsetField, SizeField, StoredSizeField, FlagIndexField, UnusedField, FieldCount };

/// Bits past the end read as 0.
quint64 bitsAt(ByteView bytes, quint64 position, quint32 width)
{
    quint64 value = 0;
    for (quint32 done = 0; done < width && (position + done) / 8 < bytes.size();) {
        const quint32 skipped = (position + done) % 8;
        const quint32 count = std::min(8 - skipped, width - done);
        value |= quint64((bytes[(position + done) / 8] >> skipped) & ((1U << count) - 1)) << done;
        done += count;
    }
    return value;
}

class BitPacker
{
public:
    void add(quint64 value, quint32 width)
    {
        for (quint32 bit = 0; bit < width; ++bit, ++m_count) {
            if (m_count % 8 == 0)
                m_bytes.push_back(0);
            m_bytes.back() |= ((value >> bit) & 1U) << (m_count % 8);
        }
    }

    QByteArrayView bytes() const { return asChars(m_bytes); }

private:
    std::vector<quint8> m_bytes;
    quint64 m_count = 0;
};

Error damagedTable(QByteArrayView magic)
{
    return {ErrorCode::Damaged, Tr::tr("the %1 table is damaged").arg(QLatin1StringView(magic.chopped(1)))};
}

Result<QByteArray> readBody(const InputFile &file, const Placement &placement, const TablePlace &place,
                            QByteArrayView magic, quint32 key)
{
    const quint64 position = placement.position(place.offset);
    COFFER_LET(prefix, file.read({position, prefixSize}));
    const auto size = qFromLittleEndian<quint32>(prefix.last(wordSize).constData());
    if (!prefix.startsWith(magic) || place.storedSize < prefixSize || size > largestBody)
        return damagedTable(magic);
    COFFER_LET(stored, file.read({position + prefixSize, std::min<quint64>(place.storedSize - prefixSize, size)}));
    return decodeTable(std::move(stored), key, size);
}

/// `fields` is the body without its first word, which is its size.
QByteArray wrapBody(const ByteWriter &fields, QByteArrayView magic, quint32 key)
{
    QByteArray body = ByteWriter().u32(wordSize + fields.size()).bytes(fields.data()).data();
    Cipher(key).encrypt(asMutableBytes(body));
    return ByteWriter().bytes(magic).u32(1).u32(body.size()).bytes(body).data();
}

struct Bet {
    std::vector<BlockEntry> blocks;
    std::vector<quint64> lowHashes;
};

Result<Bet> parseBet(ByteView body)
{
    ByteReader reader(body);
    reader.skip(wordSize);
    const quint64 count = reader.u32();
    reader.skip(wordSize);
    const quint64 recordBits = reader.u32();
    std::array<quint32, FieldCount> starts{};
    std::array<quint32, FieldCount> widths{};
    std::ranges::generate(starts, [&] { return reader.u32(); });
    std::ranges::generate(widths, [&] { return reader.u32(); });
    const quint64 hashStride = reader.u32();
    reader.skip(wordSize);
    const quint32 hashWidth = reader.u32();
    const quint32 hashBytes = reader.u32();
    const ByteView flags = reader.bytes(reader.u32() * wordSize);
    const ByteView records = reader.bytes(piecesIn(count * recordBits, 8));
    const ByteView hashes = reader.bytes(hashBytes);
    if (!reader.ok() || count > std::min<quint64>(largestTable, body.size())
        || std::max(std::ranges::max(widths), hashWidth) > 64)
        return damagedTable(betMagic);

    Bet bet;
    for (quint64 index = 0; index < count; ++index) {
        const auto field = [&](Field f) { return bitsAt(records, index * recordBits + starts[f], widths[f]); };
        bet.blocks.push_back({field(OffsetField), quint32(field(StoredSizeField)), quint32(field(SizeField)),
                              quint32(bitsAt(flags, field(FlagIndexField) * 32, 32))});
        bet.lowHashes.push_back(bitsAt(hashes, index * hashStride, hashWidth));
    }
    return bet;
}

Result<HetBet> parseHet(ByteView body, Bet bet)
{
    ByteReader reader(body);
    reader.skip(2 * wordSize);
    const quint32 slotCount = reader.u32();
    HetBet tables{reader.u32()};
    const quint64 indexStride = reader.u32();
    reader.skip(wordSize);
    const quint32 indexWidth = reader.u32();
    const quint32 indexBytes = reader.u32();
    const ByteView tags = reader.bytes(slotCount);
    const ByteView indices = reader.bytes(indexBytes);
    if (!reader.ok() || slotCount > largestTable || indexWidth > 32 || tables.hashBits < tagBits
        || tables.hashBits > 64)
        return damagedTable(hetMagic);

    tables.hashes.resize(slotCount);
    for (quint32 slot = 0; slot < slotCount; ++slot) {
        if (tags[slot] == 0)
            continue;
        const auto block = static_cast<quint32>(bitsAt(indices, slot * indexStride, indexWidth));
        if (block < bet.blocks.size())
            tables.hashes[slot] = {
                quint64(tags[slot]) << (tables.hashBits - tagBits) | bet.lowHashes[block], {}, 0, block};
        else
            tables.hashes[slot].block = HashEntry::deleted;
    }
    tables.blocks = std::move(bet.blocks);
    return tables;
}

} // namespace

quint64 HetBet::hashOf(QByteArrayView name) const
{
    const quint64 topBit = quint64(1) << (hashBits - 1);
    return (jenkinsHash(name) & (topBit - 1)) | topBit;
}

Result<HetBet> readHetBet(const InputFile &file, const Placement &placement)
{
    COFFER_LET(hetBody, readBody(file, placement, placement.header.het, hetMagic, hashTableKey));
    COFFER_LET(betBody, readBody(file, placement, placement.header.bet, betMagic, blockTableKey));
    COFFER_LET(bet, parseBet(asBytes(betBody)));
    return parseHet(asBytes(hetBody), std::move(bet));
}

QByteArray writeHet(std::span<const quint64> hashes)
{
    const HetBet format;
    const auto count = static_cast<quint32>(hashes.size());
    std::vector<quint8> tags(count * 4 / 3);
    std::vector<quint32> blockOfSlot(tags.size(), HashEntry::neverUsed);
    for (quint32 block = 0; block < count; ++block) {
        const quint64 hash = hashes[block];
        if (hash == 0)
            continue;
        size_t slot = hash % tags.size();
        while (tags[slot] != 0)
            slot = (slot + 1) % tags.size();
        tags[slot] = static_cast<quint8>(hash >> (format.hashBits - tagBits));
        blockOfSlot[slot] = block;
    }

    const quint32 indexWidth = std::bit_width(count);
    BitPacker indices;
    for (const quint32 block : blockOfSlot)
        indices.add(block, indexWidth);
    ByteWriter fields;
    fields.u32(count).u32(tags.size()).u32(format.hashBits).u32(indexWidth).u32(0).u32(indexWidth);
    fields.u32(indices.bytes().size()).bytes(asChars(tags)).bytes(indices.bytes());
    return wrapBody(fields, hetMagic, hashTableKey);
}

QByteArray writeBet(std::span<const quint64> hashes, std::span<const BlockEntry> blocks)
{
    QList<quint32> flags;
    std::array<quint32, FieldCount> widths{};
    const auto widen = [&](Field f, quint64 value) { widths[f] = std::max<quint32>(widths[f], std::bit_width(value)); };
    for (const BlockEntry &block : blocks) {
        if (!flags.contains(block.flags))
            flags.append(block.flags);
        widen(OffsetField, block.offset);
        widen(SizeField, block.size);
        widen(StoredSizeField, block.storedSize);
    }
    widen(FlagIndexField, flags.size());

    BitPacker records;
    for (const BlockEntry &block : blocks) {
        records.add(block.offset, widths[OffsetField]);
        records.add(block.size, widths[SizeField]);
        records.add(block.storedSize, widths[StoredSizeField]);
        records.add(flags.indexOf(block.flags), widths[FlagIndexField]);
    }
    const HetBet format;
    const quint32 hashWidth = format.hashBits - tagBits;
    BitPacker lowHashes;
    for (const quint64 hash : hashes)
        lowHashes.add(hash, hashWidth);

    constexpr quint32 unknownWord = 0x10;
    ByteWriter fields;
    fields.u32(blocks.size()).u32(unknownWord).u32(std::reduce(widths.begin(), widths.end()));
    for (quint32 start = 0; const quint32 width : widths)
        fields.u32(std::exchange(start, start + width));
    for (const quint32 width : widths)
        fields.u32(width);
    fields.u32(hashWidth).u32(0).u32(hashWidth).u32(lowHashes.bytes().size()).u32(flags.size());
    for (const quint32 value : flags)
        fields.u32(value);
    return wrapBody(fields.bytes(records.bytes()).bytes(lowHashes.bytes()), betMagic, blockTableKey);
}

} // namespace coffer::mpq
