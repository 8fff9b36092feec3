#include "core/content/daggerfall/names.h"

#include "core/base/tr.h"

#include <array>
#include <span>

namespace coffer::daggerfall {

namespace {

constexpr std::array regionNames{
    "Alik'r Desert",
    "Dragontail Mountains",
    "Glenpoint Foothills",
    "Daggerfall Bluffs",
    "Yeorth Burrowland",
    "Dwynnen",
    "Ravennian Forest",
    "Devilrock",
    "Malekna Forest",
    "Isle of Balfiera",
    "Bantha",
    "Dak'fron",
    "Islands in the Western Iliac Bay",
    "Tamarilyn Point",
    "Lainlyn Cliffs",
    "Bjoulsae River",
    "Wrothgarian Mountains",
    "Daggerfall",
    "Glenpoint",
    "Betony",
    "Sentinel",
    "Anticlere",
    "Lainlyn",
    "Wayrest",
    "Gen Tem High Rock village",
    "Gen Rai Hammerfell village",
    "Orsinium Area",
    "Skeffington Wood",
    "Hammerfell bay coast",
    "Hammerfell sea coast",
    "High Rock bay coast",
    "High Rock sea coast",
    "Northmoor",
    "Menevia",
    "Alcaire",
    "Koegria",
    "Bhoriane",
    "Kambria",
    "Phrygias",
    "Urvaius",
    "Ykalon",
    "Daenia",
    "Shalgora",
    "Abibon-Gora",
    "Kairou",
    "Pothago",
    "Myrkwasa",
    "Ayasofya",
    "Tigonus",
    "Kozanset",
    "Satakalaam",
    "Totambu",
    "Mournoth",
    "Ephesus",
    "Santaki",
    "Antiphyllos",
    "Bergama",
    "Gavaudon",
    "Tulune",
    "Glenumbra Moors",
    "Ilessan Hills",
    "Cybiades",
};

constexpr std::array locationTypeNames{
    QT_TRANSLATE_NOOP("Coffer", "City"),          QT_TRANSLATE_NOOP("Coffer", "Hamlet"),
    QT_TRANSLATE_NOOP("Coffer", "Village"),       QT_TRANSLATE_NOOP("Coffer", "Farm"),
    QT_TRANSLATE_NOOP("Coffer", "Labyrinth"),     QT_TRANSLATE_NOOP("Coffer", "Temple"),
    QT_TRANSLATE_NOOP("Coffer", "Tavern"),        QT_TRANSLATE_NOOP("Coffer", "Keep"),
    QT_TRANSLATE_NOOP("Coffer", "Wealthy home"),  QT_TRANSLATE_NOOP("Coffer", "Cult"),
    QT_TRANSLATE_NOOP("Coffer", "Ruin"),          QT_TRANSLATE_NOOP("Coffer", "Poor home"),
    QT_TRANSLATE_NOOP("Coffer", "Graveyard"),     QT_TRANSLATE_NOOP("Coffer", "Coven"),
    QT_TRANSLATE_NOOP("Coffer", "Player's ship"),
};

/// In the hues of the game's travel map: towns rose, dungeons orange and red, temples blue, homes pink.
constexpr std::array<QRgb, locationTypeNames.size()> locationTypeColours{
    0xFFEFC3A4, 0xFFD9A073, 0xFFBF8358, 0xFFA98F5A, 0xFFFF9420, 0xFF8FD0FF, 0xFFA8625C, 0xFFD9600F,
    0xFFFFC2E0, 0xFF3F74F0, 0xFFE03A30, 0xFFCF6F9F, 0xFFA01C28, 0xFF000000, 0xFF58C9A8,
};

constexpr std::array dungeonTypeNames{
    QT_TRANSLATE_NOOP("Coffer", "Crypt"),
    QT_TRANSLATE_NOOP("Coffer", "Orc stronghold"),
    QT_TRANSLATE_NOOP("Coffer", "Human stronghold"),
    QT_TRANSLATE_NOOP("Coffer", "Prison"),
    QT_TRANSLATE_NOOP("Coffer", "Desecrated temple"),
    QT_TRANSLATE_NOOP("Coffer", "Mine"),
    QT_TRANSLATE_NOOP("Coffer", "Natural cave"),
    QT_TRANSLATE_NOOP("Coffer", "Coven"),
    QT_TRANSLATE_NOOP("Coffer", "Vampire haunt"),
    QT_TRANSLATE_NOOP("Coffer", "Laboratory"),
    QT_TRANSLATE_NOOP("Coffer", "Harpy nest"),
    QT_TRANSLATE_NOOP("Coffer", "Ruined castle"),
    QT_TRANSLATE_NOOP("Coffer", "Spider nest"),
    QT_TRANSLATE_NOOP("Coffer", "Giant stronghold"),
    QT_TRANSLATE_NOOP("Coffer", "Dragon's den"),
    QT_TRANSLATE_NOOP("Coffer", "Barbarian stronghold"),
    QT_TRANSLATE_NOOP("Coffer", "Volcanic caves"),
    QT_TRANSLATE_NOOP("Coffer", "Scorpion nest"),
    QT_TRANSLATE_NOOP("Coffer", "Cemetery"),
};

constexpr std::array buildingTypeNames{
    QT_TRANSLATE_NOOP("Coffer", "Alchemist"), QT_TRANSLATE_NOOP("Coffer", "House for sale"),
    QT_TRANSLATE_NOOP("Coffer", "Armourer"),  QT_TRANSLATE_NOOP("Coffer", "Bank"),
    static_cast<const char *>(nullptr),       QT_TRANSLATE_NOOP("Coffer", "Bookseller"),
    QT_TRANSLATE_NOOP("Coffer", "Clothier"),  QT_TRANSLATE_NOOP("Coffer", "Furniture store"),
    QT_TRANSLATE_NOOP("Coffer", "Gem store"), QT_TRANSLATE_NOOP("Coffer", "General store"),
    QT_TRANSLATE_NOOP("Coffer", "Library"),   QT_TRANSLATE_NOOP("Coffer", "Guild"),
    QT_TRANSLATE_NOOP("Coffer", "Pawnshop"),  QT_TRANSLATE_NOOP("Coffer", "Weaponsmith"),
    QT_TRANSLATE_NOOP("Coffer", "Temple"),    QT_TRANSLATE_NOOP("Coffer", "Tavern"),
    QT_TRANSLATE_NOOP("Coffer", "Palace"),    QT_TRANSLATE_NOOP("Coffer", "House"),
    QT_TRANSLATE_NOOP("Coffer", "House"),     QT_TRANSLATE_NOOP("Coffer", "House"),
    QT_TRANSLATE_NOOP("Coffer", "House"),     QT_TRANSLATE_NOOP("Coffer", "House"),
    QT_TRANSLATE_NOOP("Coffer", "House"),     static_cast<const char *>(nullptr),
    QT_TRANSLATE_NOOP("Coffer", "Ship"),
};

constexpr std::array skillNames{
    QT_TRANSLATE_NOOP("Coffer", "Medical"),         QT_TRANSLATE_NOOP("Coffer", "Etiquette"),
    QT_TRANSLATE_NOOP("Coffer", "Streetwise"),      QT_TRANSLATE_NOOP("Coffer", "Jumping"),
    QT_TRANSLATE_NOOP("Coffer", "Orcish"),          QT_TRANSLATE_NOOP("Coffer", "Harpy"),
    QT_TRANSLATE_NOOP("Coffer", "Giantish"),        QT_TRANSLATE_NOOP("Coffer", "Dragonish"),
    QT_TRANSLATE_NOOP("Coffer", "Nymph"),           QT_TRANSLATE_NOOP("Coffer", "Daedric"),
    QT_TRANSLATE_NOOP("Coffer", "Spriggan"),        QT_TRANSLATE_NOOP("Coffer", "Centaurian"),
    QT_TRANSLATE_NOOP("Coffer", "Impish"),          QT_TRANSLATE_NOOP("Coffer", "Lockpicking"),
    QT_TRANSLATE_NOOP("Coffer", "Mercantile"),      QT_TRANSLATE_NOOP("Coffer", "Pickpocket"),
    QT_TRANSLATE_NOOP("Coffer", "Stealth"),         QT_TRANSLATE_NOOP("Coffer", "Swimming"),
    QT_TRANSLATE_NOOP("Coffer", "Climbing"),        QT_TRANSLATE_NOOP("Coffer", "Backstabbing"),
    QT_TRANSLATE_NOOP("Coffer", "Dodging"),         QT_TRANSLATE_NOOP("Coffer", "Running"),
    QT_TRANSLATE_NOOP("Coffer", "Destruction"),     QT_TRANSLATE_NOOP("Coffer", "Restoration"),
    QT_TRANSLATE_NOOP("Coffer", "Illusion"),        QT_TRANSLATE_NOOP("Coffer", "Alteration"),
    QT_TRANSLATE_NOOP("Coffer", "Thaumaturgy"),     QT_TRANSLATE_NOOP("Coffer", "Mysticism"),
    QT_TRANSLATE_NOOP("Coffer", "Short blade"),     QT_TRANSLATE_NOOP("Coffer", "Long blade"),
    QT_TRANSLATE_NOOP("Coffer", "Hand to hand"),    QT_TRANSLATE_NOOP("Coffer", "Axe"),
    QT_TRANSLATE_NOOP("Coffer", "Blunt weapon"),    QT_TRANSLATE_NOOP("Coffer", "Archery"),
    QT_TRANSLATE_NOOP("Coffer", "Critical strike"),
};

QString nameOrNumber(std::span<const char *const> names, size_t number)
{
    return number < names.size() && names[number] ? Tr::tr(names[number]) : Tr::tr("Unknown (%1)").arg(number);
}

} // namespace

QString regionName(size_t number)
{
    return number < regionNames.size() ? QString::fromLatin1(regionNames[number]) : Tr::tr("Region %1").arg(number);
}

QString locationTypeName(size_t type)
{
    return nameOrNumber(locationTypeNames, type);
}

QRgb locationTypeColour(size_t type)
{
    return type < locationTypeColours.size() ? locationTypeColours[type] : qRgb(200, 200, 200);
}

QString dungeonTypeName(size_t type)
{
    return nameOrNumber(dungeonTypeNames, type);
}

QString buildingTypeName(size_t type)
{
    return nameOrNumber(buildingTypeNames, type);
}

QString skillName(size_t skill)
{
    return nameOrNumber(skillNames, skill);
}

} // namespace coffer::daggerfall
