#include "core/content/daggerfall/enemy.h"

#include "core/base/tr.h"
#include "core/base/wording.h"
#include "core/content/daggerfall/names.h"

namespace coffer::daggerfall {

namespace {

constexpr quint64 enemySize = 74;

QString namedBits(quint32 bits, const QStringList &names)
{
    QStringList set;
    for (int bit = 0; bits >> bit != 0; ++bit) {
        if ((bits >> bit & 1U) != 0)
            set << names.value(bit, Tr::tr("bit %1").arg(bit));
    }
    return set.isEmpty() ? Tr::tr("none") : set.join(u", ");
}

QString skillsAt(const RecordBytes &bytes, quint64 offset, quint64 count)
{
    QStringList skills;
    for (const quint8 skill : bytes.item(0, count, offset).view())
        skills << skillName(skill);
    return skills.join(u", ");
}

} // namespace

Result<Sheet> readEnemy(const RecordBytes &bytes)
{
    if (bytes.size() != enemySize)
        return Error{ErrorCode::Damaged, Tr::tr("an enemy's record has 74 bytes, not %L1").arg(bytes.size())};
    Table table{u"fields"_s, Tr::tr("Fields"), {{u"field"_s, Tr::tr("Field")}, {u"value"_s, Tr::tr("Value")}}};
    const auto add = [&table](const QString &field, const QString &value) { table.rows.push_back({{field}, {value}}); };

    const QString name = bytes.text(28, 16);
    add(Tr::tr("Name"), name);
    add(Tr::tr("Hit points per level"), QString::number(bytes.u16(52)));
    const QStringList attributes{Tr::tr("Strength"),  Tr::tr("Intelligence"), Tr::tr("Willpower"), Tr::tr("Agility"),
                                 Tr::tr("Endurance"), Tr::tr("Personality"),  Tr::tr("Speed"),     Tr::tr("Luck")};
    for (int index = 0; index < attributes.size(); ++index)
        add(attributes[index], QString::number(bytes.u16(58 + 2 * index)));
    add(Tr::tr("Primary skills"), skillsAt(bytes, 16, 3));
    add(Tr::tr("Major skills"), skillsAt(bytes, 19, 3));
    add(Tr::tr("Minor skills"), skillsAt(bytes, 22, 6));

    const QStringList harms{Tr::tr("paralysis"), Tr::tr("magic"), Tr::tr("poison"), Tr::tr("fire"),
                            Tr::tr("frost"),     Tr::tr("shock"), Tr::tr("disease")};
    add(Tr::tr("Resistant to"), namedBits(bytes.u8(0), harms));
    add(Tr::tr("Immune to"), namedBits(bytes.u8(1), harms));
    add(Tr::tr("Low tolerance of"), namedBits(bytes.u8(2), harms));
    add(Tr::tr("Critical weakness to"), namedBits(bytes.u8(3), harms));
    add(Tr::tr("Traits"),
        namedBits(bytes.u16(4),
                  {Tr::tr("acute hearing"), Tr::tr("athleticism"), Tr::tr("adrenaline rush"),
                   Tr::tr("no magicka regeneration"), Tr::tr("sun damage"), Tr::tr("holy damage")}));
    add(Tr::tr("Advancement rate"), QString::number(bytes.u32(54) / 65536.0));

    add(Tr::tr("Rapid healing flags"), hexText(bytes.u8(6), 2));
    add(Tr::tr("Regeneration flags"), hexText(bytes.u8(7), 2));
    add(Tr::tr("Spell absorption flags"), hexText(bytes.u8(9), 2));
    add(Tr::tr("Attack modifier flags"), hexText(bytes.u8(10), 2));
    add(Tr::tr("Forbidden materials"), hexText(bytes.u16(11), 4));
    add(Tr::tr("Weapon and armour flags"), hexText(bytes.u32(13) & 0xFF'FFFFU, 6));
    return Sheet{.title = name.isEmpty() ? Tr::tr("Enemy") : name, .tables = {table}};
}

} // namespace coffer::daggerfall
