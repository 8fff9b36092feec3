#include "core/content/daggerfall/blocknames.h"

#include "core/archive/entrypath.h"
#include "core/base/tr.h"

#include <algorithm>
#include <array>
#include <span>

namespace coffer::daggerfall {

namespace {

struct BlockPrefix {
    QStringView letters;
    const char *meaning;
};

/// In the order in which MAPS.BSA numbers them.
constexpr std::array outdoorPrefixes{
    BlockPrefix{u"TVRN", QT_TRANSLATE_NOOP("Coffer", "Tavern")},
    BlockPrefix{u"GENR", QT_TRANSLATE_NOOP("Coffer", "General store")},
    BlockPrefix{u"RESI", QT_TRANSLATE_NOOP("Coffer", "Residences")},
    BlockPrefix{u"WEAP", QT_TRANSLATE_NOOP("Coffer", "Weaponsmith")},
    BlockPrefix{u"ARMR", QT_TRANSLATE_NOOP("Coffer", "Armourer")},
    BlockPrefix{u"ALCH", QT_TRANSLATE_NOOP("Coffer", "Alchemist")},
    BlockPrefix{u"BANK", QT_TRANSLATE_NOOP("Coffer", "Bank")},
    BlockPrefix{u"BOOK", QT_TRANSLATE_NOOP("Coffer", "Bookseller")},
    BlockPrefix{u"CLOT", QT_TRANSLATE_NOOP("Coffer", "Clothier")},
    BlockPrefix{u"FURN", QT_TRANSLATE_NOOP("Coffer", "Furniture store")},
    BlockPrefix{u"GEMS", QT_TRANSLATE_NOOP("Coffer", "Gem store")},
    BlockPrefix{u"LIBR", QT_TRANSLATE_NOOP("Coffer", "Library")},
    BlockPrefix{u"PAWN", QT_TRANSLATE_NOOP("Coffer", "Pawnshop")},
    BlockPrefix{u"TEMP", QT_TRANSLATE_NOOP("Coffer", "Temple")},
    BlockPrefix{u"TEMP", QT_TRANSLATE_NOOP("Coffer", "Temple")},
    BlockPrefix{u"PALA", QT_TRANSLATE_NOOP("Coffer", "Palace")},
    BlockPrefix{u"FARM", QT_TRANSLATE_NOOP("Coffer", "Farm")},
    BlockPrefix{u"DUNG", QT_TRANSLATE_NOOP("Coffer", "Dungeon entrance")},
    BlockPrefix{u"CAST", QT_TRANSLATE_NOOP("Coffer", "Castle")},
    BlockPrefix{u"MANR", QT_TRANSLATE_NOOP("Coffer", "Manor")},
    BlockPrefix{u"SHRI", QT_TRANSLATE_NOOP("Coffer", "Shrine")},
    BlockPrefix{u"RUIN", QT_TRANSLATE_NOOP("Coffer", "Ruin")},
    BlockPrefix{u"SHCK", QT_TRANSLATE_NOOP("Coffer", "Shack")},
    BlockPrefix{u"GRVE", QT_TRANSLATE_NOOP("Coffer", "Graveyard")},
    BlockPrefix{u"FILL", QT_TRANSLATE_NOOP("Coffer", "Filler")},
    BlockPrefix{u"KRAV", QT_TRANSLATE_NOOP("Coffer", "Knightly order")},
    BlockPrefix{u"KDRA", QT_TRANSLATE_NOOP("Coffer", "Knightly order")},
    BlockPrefix{u"KOWL", QT_TRANSLATE_NOOP("Coffer", "Knightly order")},
    BlockPrefix{u"KMOO", QT_TRANSLATE_NOOP("Coffer", "Knightly order")},
    BlockPrefix{u"KCAN", QT_TRANSLATE_NOOP("Coffer", "Knightly order")},
    BlockPrefix{u"KFLA", QT_TRANSLATE_NOOP("Coffer", "Knightly order")},
    BlockPrefix{u"KHOR", QT_TRANSLATE_NOOP("Coffer", "Knightly order")},
    BlockPrefix{u"KROS", QT_TRANSLATE_NOOP("Coffer", "Knightly order")},
    BlockPrefix{u"KWHE", QT_TRANSLATE_NOOP("Coffer", "Knightly order")},
    BlockPrefix{u"KSCA", QT_TRANSLATE_NOOP("Coffer", "Knightly order")},
    BlockPrefix{u"KHAW", QT_TRANSLATE_NOOP("Coffer", "Knightly order")},
    BlockPrefix{u"MAGE", QT_TRANSLATE_NOOP("Coffer", "Mages Guild")},
    BlockPrefix{u"THIE", QT_TRANSLATE_NOOP("Coffer", "Thieves Guild")},
    BlockPrefix{u"DARK", QT_TRANSLATE_NOOP("Coffer", "Dark Brotherhood")},
    BlockPrefix{u"FIGH", QT_TRANSLATE_NOOP("Coffer", "Fighters Guild")},
    BlockPrefix{u"CUST", QT_TRANSLATE_NOOP("Coffer", "Custom block")},
    BlockPrefix{u"WALL", QT_TRANSLATE_NOOP("Coffer", "Town wall")},
    BlockPrefix{u"MARK", QT_TRANSLATE_NOOP("Coffer", "Market")},
    BlockPrefix{u"SHIP", QT_TRANSLATE_NOOP("Coffer", "Ship")},
    BlockPrefix{u"WITC", QT_TRANSLATE_NOOP("Coffer", "Witches' coven")},
};

constexpr std::array dungeonPrefixes{
    BlockPrefix{u"N", QT_TRANSLATE_NOOP("Coffer", "Normal dungeon")},
    BlockPrefix{u"W", QT_TRANSLATE_NOOP("Coffer", "Wet dungeon")},
    BlockPrefix{u"L", QT_TRANSLATE_NOOP("Coffer", "Dungeon")},
    BlockPrefix{u"S", QT_TRANSLATE_NOOP("Coffer", "Quest dungeon")},
    BlockPrefix{u"B", QT_TRANSLATE_NOOP("Coffer", "Dungeon border")},
    BlockPrefix{u"M", QT_TRANSLATE_NOOP("Coffer", "Mausoleum")},
};

QString prefixAt(std::span<const BlockPrefix> prefixes, size_t index)
{
    return index < prefixes.size() ? prefixes[index].letters.toString() : QString(prefixes[0].letters.size(), u'?');
}

QString meaningOf(std::span<const BlockPrefix> prefixes, QStringView name)
{
    const auto found = std::ranges::find_if(
        prefixes, [name](const BlockPrefix &prefix) { return name.startsWith(prefix.letters, Qt::CaseInsensitive); });
    return found == prefixes.end() ? QString() : Tr::tr(found->meaning);
}

} // namespace

QString OutdoorBlockCode::name(char townLetter) const
{
    const bool isTemple = prefix == 13 || prefix == 14;
    const QChar first = (character & 0x10U) != 0 ? QChar::fromLatin1(townLetter) : u'A';
    const QChar second = QStringView(u"ALMS")[(character >> 5U) & 3U];
    const QString ending = isTemple ? QChar(u'A' + (character & 15U)) + QString::number(number)
                                    : u"%1"_s.arg(int(number), 2, 10, QChar(u'0'));
    return prefixAt(outdoorPrefixes, prefix) + first + second + ending + u".RMB"_s;
}

QString DungeonBlockCode::name() const
{
    return prefixAt(dungeonPrefixes, bits >> 11U) + u"%1.RDB"_s.arg(bits & 0x3FF, 7, 10, QChar(u'0'));
}

QString explainBlockName(QStringView path)
{
    const QStringView name = entrypath::fileName(path);
    if (name.endsWith(u".RMB", Qt::CaseInsensitive))
        return meaningOf(outdoorPrefixes, name);
    const bool isDungeon = name.endsWith(u".RDB", Qt::CaseInsensitive) || name.endsWith(u".RDI", Qt::CaseInsensitive);
    return isDungeon && name[1].isDigit() ? meaningOf(dungeonPrefixes, name) : QString();
}

} // namespace coffer::daggerfall
