#include "core/formats/mpq/mpqdirectory.h"

#include "core/base/tr.h"
#include "core/formats/mpq/mpqcipher.h"
#include "core/formats/mpq/mpqtables.h"

#include <bit>

namespace coffer::mpq {

namespace {

quint32 flagsKnownTo(Dialect dialect)
{
    if (dialect == Dialect::General)
        return 0xFFFFFFFF;
    return dialect == Dialect::WarcraftMap ? 0x96030300 : 0x80030300;
}

Result<Directory> readTables(const InputFile &file, const Placement &placement)
{
    Directory directory{placement};
    if (placement.header.hashCount == 0) {
        COFFER_LET(tables, readHetBet(file, placement));
        directory.hashes = std::move(tables.hashes);
        directory.blocks = std::move(tables.blocks);
        directory.hetHashBits = tables.hashBits;
        return directory;
    }
    COFFER_LET(hashes, readHashTable(file, placement));
    COFFER_LET(blocks, readBlockTable(file, placement));
    directory.hashes = std::move(hashes);
    directory.blocks = std::move(blocks);
    return directory;
}

Dialect dialectByNames(const Directory &directory)
{
    const auto holds = [&](QByteArrayView name) {
        const quint64 hash = nameHash(name);
        return std::ranges::any_of(directory.hashes,
                                   [&](const HashEntry &entry) { return entry.isLive() && entry.nameHash == hash; });
    };
    if (holds("war3map.w3i") || holds("war3map.w3e") || holds("war3campaign.w3f"))
        return Dialect::WarcraftMap;
    return holds("staredit\\scenario.chk") ? Dialect::StarCraftMap : Dialect::General;
}

std::optional<Directory> readAsMap(const InputFile &file)
{
    const Result<Placement> placement = findHeader(file, HeaderSearch::AsOldGames);
    if (!placement)
        return std::nullopt;
    Result<Directory> directory = readTables(file, *placement);
    if (!directory)
        return std::nullopt;
    directory->dialect = dialectByNames(*directory);
    return directory->isMap() ? std::optional(std::move(*directory)) : std::nullopt;
}

Result<Directory> readInItsDialect(const InputFile &file, bool hasMapHeader)
{
    const Result<Placement> placement = findHeader(file, HeaderSearch::AnyVersion);
    if (!placement && placement.error().code == ErrorCode::NotAnArchive)
        return placement.error();

    // StarCraft II maps can carry a false map header, but theirs is version 3, which an MD5 vouches for.
    const Version version = placement ? placement->header.version : Version::Original;
    if (version == Version::Original || (hasMapHeader && version != Version::Cataclysm)) {
        if (std::optional<Directory> map = readAsMap(file))
            return std::move(*map);
    }
    COFFER_TRY(placement);
    return readTables(file, *placement);
}

void noteTableOddities(Directory &directory)
{
    const Header &header = directory.header;
    if (directory.hashes.size() < header.hashCount || directory.blocks.size() < header.blockCount) {
        // In an archive that was cut short, the header still agrees with itself.
        const quint64 tablesEnd = std::max(header.hashes.offset + header.hashCount * tableEntrySize,
                                           header.blocks.offset + header.blockCount * tableEntrySize);
        directory.isTruncated = tablesEnd == header.archiveSize;
        if (!directory.isTruncated)
            directory.addOddity(u"table_size"_s, Tr::tr("a table claims to run past the end of the file"));
    }
    if (header.hashCount != 0 && !std::has_single_bit(header.hashCount))
        directory.addOddity(u"hash_count"_s, Tr::tr("the hash table's size is not a power of two"));
}

} // namespace

quint64 Directory::hashOf(QByteArrayView name) const
{
    return hetHashBits ? HetBet{*hetHashBits}.hashOf(name) : nameHash(name);
}

quint32 Directory::homeSlot(QByteArrayView name) const
{
    if (hetHashBits)
        return static_cast<quint32>(hashOf(name) % std::max<size_t>(hashes.size(), 1));
    // Slots past the end of the file do not stop the search, which so goes on at the first.
    const quint32 slot = slotHash(name) & (header.hashCount - 1);
    return slot < hashes.size() ? slot : 0;
}

std::optional<BlockEntry> Directory::effectiveBlock(quint32 index) const
{
    if (index >= blocks.size())
        return std::nullopt;
    BlockEntry block = blocks[index];
    block.flags &= flagsKnownTo(dialect);
    return block;
}

Result<Directory> readDirectory(const InputFile &file)
{
    const std::optional<MapHeader> mapHeader = readMapHeader(file);
    COFFER_LET(directory, readInItsDialect(file, mapHeader.has_value()));
    directory.mapHeader = mapHeader;
    if (mapHeader && !directory.isMap() && directory.header.version == Version::Original)
        directory.dialect = Dialect::WarcraftMap;
    if (!directory.hetHashBits)
        noteTableOddities(directory);
    return std::move(directory);
}

} // namespace coffer::mpq
