#include "core/formats/mpq/mpqdetails.h"

#include "core/base/tr.h"
#include "core/base/wording.h"
#include "core/codecs/storm/sectorcodec.h"
#include "core/formats/flagnames.h"
#include "core/formats/mpq/mpqchecksums.h"
#include "core/formats/mpq/mpqlocale.h"
#include "core/formats/mpq/mpqsignaturecheck.h"

#include <QLocale>

namespace coffer::mpq {

namespace {

constexpr std::array flagNames{
    FlagName{blockflag::imploded, QT_TRANSLATE_NOOP("Coffer", "imploded")},
    FlagName{blockflag::compressed, QT_TRANSLATE_NOOP("Coffer", "compressed")},
    FlagName{blockflag::encrypted, QT_TRANSLATE_NOOP("Coffer", "encrypted")},
    FlagName{blockflag::adjustedKey, QT_TRANSLATE_NOOP("Coffer", "adjusted key")},
    FlagName{blockflag::patch, QT_TRANSLATE_NOOP("Coffer", "patch")},
    FlagName{blockflag::singleUnit, QT_TRANSLATE_NOOP("Coffer", "single unit")},
    FlagName{blockflag::deletionMarker, QT_TRANSLATE_NOOP("Coffer", "deletion marker")},
    FlagName{blockflag::sectorChecksums, QT_TRANSLATE_NOOP("Coffer", "sector checksums")},
};

constexpr std::array attributeNames{
    FlagName{attribute::crc32, "CRC32"},
    FlagName{attribute::time, QT_TRANSLATE_NOOP("Coffer", "time")},
    FlagName{attribute::md5, "MD5"},
    FlagName{attribute::patchBit, QT_TRANSLATE_NOOP("Coffer", "patch bit")},
};

QString listOrNone(const QStringList &words)
{
    return words.isEmpty() ? Tr::tr("none") : words.join(u", ");
}

QString namesOfBits(quint32 bits, std::span<const FlagName> names)
{
    return listOrNone(namesOfFlags(bits, names));
}

QString numberText(quint64 number)
{
    return QLocale().toString(qulonglong(number));
}

QString tableNames(const Directory &directory)
{
    if (directory.hetHashBits)
        return Tr::tr("HET and BET");
    return directory.header.het.offset == 0 ? Tr::tr("hash and block") : Tr::tr("hash and block, HET and BET");
}

QString describeFreeBlocks(const Directory &directory)
{
    int count = 0;
    quint64 size = 0;
    for (const BlockEntry &block : directory.blocks) {
        if (block.flags == 0 && block.storedSize > 0) {
            ++count;
            size += block.storedSize;
        }
    }
    return count == 0 ? Tr::tr("none") : Tr::tr("%1 in %Ln block(s)", nullptr, count).arg(sizeText(size));
}

QString describeStanding(Record::Standing standing)
{
    if (standing == Record::Standing::OtherVariant)
        return Tr::tr("only for its own locale and platform");
    return standing == Record::Standing::Shadowed ? Tr::tr("never: another entry of this name wins")
                                                  : Tr::tr("never: the search for its name ends before its slot");
}

} // namespace

Properties describeArchive(const InputFile &file, const Directory &directory, const Catalog &catalog,
                           const std::optional<Attributes> &attributes)
{
    const QString noAttributes = catalog.find(special::attributes) ? Tr::tr("unreadable, and ignored") : Tr::tr("none");
    const QString attributeKinds = attributes ? namesOfBits(attributes->kinds, attributeNames) : noAttributes;
    Properties rows{
        {u"version"_s, Tr::tr("Version"), QString::number(quint16(directory.header.version))},
        {u"header_offset"_s, Tr::tr("Header at"), hexText(directory.base, 8)},
        {u"sector_size"_s, Tr::tr("Sector size"), sizeText(directory.header.sectorSize())},
        {u"tables"_s, Tr::tr("Tables"), tableNames(directory)},
        {u"hash_slots"_s, Tr::tr("Hash slots"), numberText(directory.hashes.size())},
        {u"blocks"_s, Tr::tr("Blocks"), numberText(directory.blocks.size())},
        {u"free_space"_s, Tr::tr("Free space"), describeFreeBlocks(directory)},
        {u"unnamed"_s, Tr::tr("Without a name"), numberText(catalog.unnamedCount())},
        {u"attributes"_s, Tr::tr("Attributes"), attributeKinds},
        {u"signatures"_s, Tr::tr("Signatures"), listOrNone(signatureKinds(file, directory, catalog))},
    };
    if (directory.userData)
        rows.append({u"user_data"_s, Tr::tr("User data"), exactSizeText(directory.userData->size)});
    if (const std::optional<MapHeader> &map = directory.mapHeader) {
        rows.append({u"map_name"_s, Tr::tr("Map name"), map->name});
        rows.append({u"map_players"_s, Tr::tr("Players"), QString::number(map->players)});
        rows.append({u"map_flags"_s, Tr::tr("Map flags"), hexText(map->flags, 8)});
    }
    return rows;
}

Properties describeFile(const Directory &directory, const ListedFile &listed, const FileAttributes &attributes)
{
    const Record &record = *listed.record;
    const BlockEntry block = record.block < directory.blocks.size() ? directory.blocks[record.block] : BlockEntry();
    const quint8 platform = record.variant.platform;
    Properties rows{
        {u"locale"_s, Tr::tr("Locale"), localeName(record.variant.locale)},
        {u"platform"_s, Tr::tr("Platform"), platform == 0 ? Tr::tr("Default") : QString::number(platform)},
        {u"flags"_s, Tr::tr("Flags"), u"%1 (%2)"_s.arg(hexText(block.flags, 8), namesOfBits(block.flags, flagNames))},
        {u"hash"_s, Tr::tr("Name hash"), hexText(record.nameHash, 16)},
        {u"slot"_s, Tr::tr("Hash slot"), QString::number(record.slot)},
        {u"block"_s, Tr::tr("Block"), QString::number(record.block)},
    };
    if (listed.mask != 0)
        rows.append({u"codecs"_s, Tr::tr("Codecs"), storm::maskName(listed.mask)});
    if (block.has(blockflag::encrypted))
        rows.append({u"key"_s, Tr::tr("Key"), listed.key ? hexText(*listed.key, 8) : Tr::tr("unknown")});
    if (record.standing != Record::Standing::Chosen)
        rows.append({u"standing"_s, Tr::tr("Used by the game"), describeStanding(record.standing)});
    if (listed.isDecoy)
        rows.append({u"stated_size"_s, Tr::tr("Stated size"), exactSizeText(block.size)});
    if (attributes.time != 0)
        rows.append({u"time"_s, Tr::tr("Modified"), fromFileTime(attributes.time).toString(Qt::ISODate)});
    if (attributes.crc32 != 0)
        rows.append({u"crc32"_s, u"CRC32"_s, hexText(attributes.crc32, 8)});
    if (const QByteArrayView md5 = asChars(attributes.md5); isRecorded(md5))
        rows.append({u"md5"_s, u"MD5"_s, QString::fromLatin1(md5.toByteArray().toHex())});
    return rows;
}

Properties describeOddities(const Directory &directory, const Catalog &catalog, std::span<const ListedFile> files)
{
    int decoys = 0;
    int shadowed = 0;
    int falseFlags = 0;
    for (const ListedFile &listed : files) {
        const quint32 index = listed.record->block;
        const std::optional<BlockEntry> block = directory.effectiveBlock(index);
        decoys += listed.isDecoy ? 1 : 0;
        shadowed += listed.record->standing == Record::Standing::Shadowed ? 1 : 0;
        falseFlags += block && *block != directory.blocks[index] ? 1 : 0;
    }

    Properties rows = directory.oddities;
    const auto add = [&](const QString &key, int count, const QString &text) {
        if (count > 0)
            rows.append(oddity(key, text));
    };
    const auto fakes = static_cast<int>(catalog.fakeCount());
    add(u"fakes"_s, fakes, Tr::tr("the hash table has %Ln fake slot(s) leading to no file", nullptr, fakes));
    add(u"decoy_files"_s, decoys, Tr::tr("the size of %Ln decoy file(s) is impossible", nullptr, decoys));
    add(u"repeats"_s, shadowed, Tr::tr("a later entry of the same name hides %Ln file(s)", nullptr, shadowed));
    add(u"flags"_s, falseFlags, Tr::tr("the game ignores some flags of %Ln file(s)", nullptr, falseFlags));
    return rows;
}

} // namespace coffer::mpq
