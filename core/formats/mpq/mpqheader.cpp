#include "core/formats/mpq/mpqheader.h"

#include "core/base/tr.h"
#include "core/base/wording.h"
#include "core/formats/mpq/mpqchecksums.h"
#include "core/io/bytereader.h"
#include "core/io/bytewriter.h"

namespace coffer::mpq {

namespace {

/// The games multiply a count by 16 in 32 bits, which drops the bits above these.
constexpr quint32 countMask = 0x0FFFFFFF;
constexpr quint32 longestHeader = headerSizeOf(Version::Cataclysm);

// The header lists the tables' sizes in one order and their MD5s in another.
constexpr std::array sizeOrder{&Header::hashes, &Header::blocks, &Header::highOffsets, &Header::het, &Header::bet};
constexpr std::array md5Order{&Header::blocks, &Header::hashes, &Header::highOffsets, &Header::bet, &Header::het};

/// Before version 3, a table's stored size shows only in where the next thing starts.
void inferStoredSizes(Header &header, quint64 room)
{
    for (const auto table : sizeOrder) {
        const quint64 start = (header.*table).offset;
        quint64 end = header.archiveSize > start ? std::min(header.archiveSize, room) : room;
        for (const auto other : sizeOrder) {
            if ((header.*other).offset > start)
                end = std::min(end, (header.*other).offset);
        }
        (header.*table).storedSize = end - std::min(start, end);
    }
}

void readLaterFields(Header &header, ByteReader &reader, quint32 statedSize, quint64 room)
{
    header.highOffsets.offset = reader.u64();
    header.hashes.offset |= quint64(reader.u16()) << 32U;
    header.blocks.offset |= quint64(reader.u16()) << 32U;
    if (header.version >= Version::CataclysmBeta && statedSize >= headerSizeOf(Version::CataclysmBeta)) {
        header.archiveSize = reader.u64();
        header.bet.offset = reader.u64();
        header.het.offset = reader.u64();
    }
    if (header.version < Version::Cataclysm) {
        inferStoredSizes(header, room);
        return;
    }
    for (const auto table : sizeOrder)
        (header.*table).storedSize = reader.u64();
    header.chunkSize = reader.u32();
    for (const auto table : md5Order)
        (header.*table).md5 = asChars(reader.bytes(md5Size)).toByteArray();
}

bool tablesStartWithin(const Placement &placement, quint64 fileSize)
{
    const Header &header = placement.header;
    if (header.hashCount == 0)
        return header.het.offset != 0 && header.het.offset < fileSize - placement.base;
    return placement.position(header.hashes.offset) < fileSize
        && (header.blockCount == 0 || placement.position(header.blocks.offset) < fileSize)
        && header.highOffsets.offset < fileSize;
}

Placement asOriginal(Placement placement, quint16 statedVersion, quint32 statedSize, quint64 fileSize)
{
    Header &header = placement.header;
    placement.wraps = fileSize <= 4_GiB;
    if (statedVersion != 0)
        placement.addOddity(u"version"_s, Tr::tr("the header falsely claims format version %1").arg(statedVersion));
    if (statedSize != headerSizeOf(Version::Original))
        placement.addOddity(u"header_size"_s, Tr::tr("the header's size is given as %1").arg(hexText(statedSize, 8)));
    if (header.archiveSize > fileSize - placement.base || header.archiveSize < headerSizeOf(Version::Original)) {
        placement.addOddity(u"archive_size"_s,
                            Tr::tr("the archive's size is given as %1").arg(exactSizeText(header.archiveSize)));
    }
    if (header.hashCount > countMask || header.blockCount > countMask)
        placement.addOddity(u"counts"_s, Tr::tr("a table's size has high bits that the game drops"));
    if (std::min(placement.position(header.hashes.offset), placement.position(header.blocks.offset)) <= placement.base)
        placement.addOddity(u"table_place"_s, Tr::tr("a table lies before the header, or overlaps it"));
    header.hashCount &= countMask;
    header.blockCount &= countMask;
    return placement;
}

Result<Placement> readHeaderAt(const InputFile &file, quint64 base, HeaderSearch search)
{
    COFFER_LET(bytes, file.read(ByteRange{base, longestHeader}.clampedTo(file.size())));
    ByteReader reader(asBytes(bytes));
    reader.skip(headerMagic.size());
    Placement placement{base};
    Header &header = placement.header;
    const quint32 statedSize = reader.u32();
    header.archiveSize = reader.u32();
    const quint16 statedVersion = reader.u16();
    const quint16 statedShift = reader.u16();
    header.sectorShift = statedShift % 32;
    header.hashes.offset = reader.u32();
    header.blocks.offset = reader.u32();
    header.hashCount = reader.u32();
    header.blockCount = reader.u32();
    if (!reader.ok())
        return Error{ErrorCode::Truncated, Tr::tr("the archive is truncated: it ends within its MPQ header")};
    if (!bytes.startsWith(headerMagic) || statedSize < headerSizeOf(Version::Original))
        return Error{ErrorCode::Damaged, Tr::tr("the MPQ header is damaged: its stated size is impossible")};
    if (statedShift != header.sectorShift)
        placement.addOddity(u"sector_size"_s, Tr::tr("the sector size has high bits that the game drops"));

    // A later version is believed only if the rest of the header bears it out.
    const auto version = static_cast<Version>(statedVersion);
    if (search == HeaderSearch::AnyVersion && version > Version::Original && version <= Version::Cataclysm
        && statedSize >= headerSizeOf(Version::BurningCrusade) && statedSize <= headerSizeOf(version)) {
        Placement later = placement;
        later.header.version = version;
        readLaterFields(later.header, reader, statedSize, file.size() - base);
        if (version == Version::Cataclysm && bytes.size() == longestHeader
            && !matchesMd5(asBytes(bytes).first(longestHeader - md5Size), bytes.last(md5Size)))
            return Error{ErrorCode::Damaged, Tr::tr("the MPQ header is damaged: it does not match its MD5")};
        if (reader.ok() && tablesStartWithin(later, file.size()))
            return later;
    }

    placement = asOriginal(std::move(placement), statedVersion, statedSize, file.size());
    if (tablesStartWithin(placement, file.size()))
        return placement;
    return Error{ErrorCode::Truncated,
                 Tr::tr("the archive is truncated or damaged: its MPQ header points to no tables within the file")};
}

Result<Placement> followShunt(const InputFile &file, quint64 position)
{
    COFFER_LET(bytes, file.read({position, shuntSize}));
    ByteReader reader(asBytes(bytes));
    reader.skip(shuntMagic.size());
    const quint32 reserved = reader.u32();
    const quint32 distance = reader.u32();
    const quint32 used = reader.u32();
    COFFER_LET(placement, readHeaderAt(file, position + distance, HeaderSearch::AnyVersion));
    placement.userData = ByteRange{position + shuntSize, std::min(used, reserved)}.clampedTo(placement.base);
    return placement;
}

} // namespace

Property oddity(const QString &key, const QString &text)
{
    return {u"odd_"_s + key, Tr::tr("Oddity"), text};
}

Result<Placement> findHeader(const InputFile &file, HeaderSearch search)
{
    std::optional<Error> firstRefusal;
    int decoys = 0;
    ByteRange window{0, 4_KiB};
    for (; window.offset < file.size(); window = {window.end(), std::min(window.size * 4, 1_MiB)}) {
        COFFER_LET(bytes, file.read(window.clampedTo(file.size())));
        for (qsizetype at = 0; at < bytes.size(); at += alignment) {
            const QByteArrayView start = QByteArrayView(bytes).sliced(at);
            const bool isShunt = start.startsWith(shuntMagic);
            if (!isShunt && !start.startsWith(headerMagic))
                continue;
            if (!isShunt || search == HeaderSearch::AnyVersion) {
                const quint64 position = window.offset + at;
                Result<Placement> found = isShunt ? followShunt(file, position) : readHeaderAt(file, position, search);
                if (found && decoys > 0)
                    found->addOddity(u"decoys"_s, Tr::tr("the header comes after %Ln decoy(s)", nullptr, decoys));
                if (found)
                    return found;
                firstRefusal = firstRefusal.value_or(found.error());
            }
            ++decoys;
        }
    }
    return firstRefusal.value_or(Error{ErrorCode::NotAnArchive, {}});
}

QByteArray writeHeader(const Header &header)
{
    ByteWriter writer;
    writer.bytes(headerMagic).u32(headerSizeOf(header.version)).u32(header.archiveSize);
    writer.u16(quint16(header.version)).u16(header.sectorShift);
    writer.u32(header.hashes.offset).u32(header.blocks.offset).u32(header.hashCount).u32(header.blockCount);
    if (header.version >= Version::BurningCrusade)
        writer.u64(header.highOffsets.offset).u16(header.hashes.offset >> 32U).u16(header.blocks.offset >> 32U);
    if (header.version >= Version::CataclysmBeta)
        writer.u64(header.archiveSize).u64(header.bet.offset).u64(header.het.offset);
    if (header.version >= Version::Cataclysm) {
        for (const auto table : sizeOrder)
            writer.u64((header.*table).storedSize);
        writer.u32(header.chunkSize);
        for (const auto table : md5Order)
            writer.bytes((header.*table).md5.leftJustified(md5Size, '\0'));
        writer.bytes(md5Of(writer.view()));
    }
    return writer.data();
}

QByteArray writeShunt(const QByteArray &userData)
{
    const quint64 distance = piecesIn(shuntSize + userData.size(), alignment) * alignment;
    ByteWriter writer;
    writer.bytes(shuntMagic).u32(distance - shuntSize).u32(distance).u32(userData.size()).bytes(userData);
    return writer.data().leftJustified(static_cast<qsizetype>(distance), '\0');
}

std::optional<MapHeader> readMapHeader(const InputFile &file)
{
    const Result<QByteArray> bytes = file.read({0, alignment});
    if (!bytes || !bytes->startsWith(mapMagic))
        return std::nullopt;
    ByteReader reader(asBytes(*bytes));
    reader.skip(mapMagic.size() + wordSize);
    return MapHeader{QString::fromUtf8(reader.terminatedText()), reader.u32(), reader.u32()};
}

} // namespace coffer::mpq
