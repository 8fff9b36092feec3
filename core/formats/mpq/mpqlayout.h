#pragma once

#include "core/base/bytes.h"

#include <array>

/// Blizzard's MoPaQ archives.
namespace coffer::mpq {

constexpr QByteArrayView headerMagic("MPQ\x1A");
constexpr QByteArrayView shuntMagic("MPQ\x1B");
constexpr QByteArrayView mapMagic("HM3W");

/// Headers start at multiples of this. It is also the smallest sector, and the size of a map's header.
constexpr quint64 alignment = 512;
constexpr quint64 shuntSize = 16;
constexpr quint64 tableEntrySize = 16;
constexpr quint64 wordSize = 4;
constexpr qsizetype md5Size = 16;
/// More slots or blocks than this are never loaded.
constexpr quint64 largestTable = 1U << 22U;

/// The header's own numbers. StormLib counts from 1.
enum class Version : quint16 { Original, BurningCrusade, CataclysmBeta, Cataclysm };

constexpr quint32 headerSizeOf(Version version)
{
    constexpr std::array sizes{0x20U, 0x2CU, 0x44U, 0xD0U};
    return sizes.at(size_t(version));
}

constexpr quint64 piecesIn(quint64 size, quint64 pieceSize)
{
    return (size + pieceSize - 1) / pieceSize;
}

struct TablePlace {
    quint64 offset = 0; ///< From the header.
    quint64 storedSize = 0;
    QByteArray md5{}; ///< Of the stored bytes, in version 3.
};

struct Header {
    Version version = Version::Original;
    quint8 sectorShift = 3;
    quint64 archiveSize = 0;
    quint32 hashCount = 0;
    quint32 blockCount = 0;
    TablePlace hashes{};
    TablePlace blocks{};
    TablePlace highOffsets{};
    TablePlace het{};
    TablePlace bet{};
    quint32 chunkSize = 0; ///< If not 0, stored data is followed by an MD5 for each chunk of this size.

    quint64 sectorSize() const { return alignment << sectorShift; }
};

/// Which edition of a file an entry holds.
struct Variant {
    quint16 locale = 0;
    quint8 platform = 0;

    bool isNeutral() const { return *this == Variant(); }
    bool operator==(const Variant &) const = default;
};

struct HashEntry {
    static constexpr quint32 neverUsed = 0xFFFFFFFF; ///< Ends a search.
    static constexpr quint32 deleted = 0xFFFFFFFE;

    quint64 nameHash = ~quint64(0);
    Variant variant{0xFFFF, 0xFF};
    quint8 reserved = 0xFF;
    quint32 block = neverUsed;

    bool isLive() const { return block < deleted; }
};

namespace blockflag {
constexpr quint32 imploded = 0x00000100;
constexpr quint32 compressed = 0x00000200;
constexpr quint32 encrypted = 0x00010000;
constexpr quint32 adjustedKey = 0x00020000;
constexpr quint32 patch = 0x00100000;
constexpr quint32 singleUnit = 0x01000000;
constexpr quint32 deletionMarker = 0x02000000;
constexpr quint32 sectorChecksums = 0x04000000;
constexpr quint32 exists = 0x80000000;
} // namespace blockflag

struct BlockEntry {
    quint64 offset = 0; ///< From the header.
    quint32 storedSize = 0;
    quint32 size = 0;
    quint32 flags = 0;

    bool has(quint32 flag) const { return flags & flag; }
    bool isPacked() const { return has(blockflag::imploded | blockflag::compressed); }
    bool hasOffsetTable() const { return isPacked() && !has(blockflag::singleUnit) && size > 0; }
    bool operator==(const BlockEntry &) const = default;
};

namespace special {
constexpr QByteArrayView listfile("(listfile)");
constexpr QByteArrayView attributes("(attributes)");
constexpr QByteArrayView signature("(signature)");
constexpr QByteArrayView userData("(user data)");
constexpr std::array all{listfile, attributes, signature, userData};
} // namespace special

inline bool isSameName(QByteArrayView left, QByteArrayView right)
{
    return left.compare(right, Qt::CaseInsensitive) == 0;
}

inline bool isSpecialName(QByteArrayView name)
{
    return std::ranges::any_of(special::all, [&](QByteArrayView known) { return isSameName(name, known); });
}

} // namespace coffer::mpq
