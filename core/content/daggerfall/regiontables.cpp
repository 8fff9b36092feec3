#include "core/content/daggerfall/regiontables.h"

#include "core/base/tr.h"
#include "core/content/daggerfall/names.h"
#include "core/content/daggerfall/neighbours.h"

namespace coffer::daggerfall {

namespace {

using Row = Table::Row; // lupdate takes a qualified return type for the function's class.

/// An outdoor block's name without the two letters that vary by town.
QString withoutTownLetters(QString name)
{
    return name.remove(4, 2);
}

QStringList outdoorBlockNames(const LocationPlan &plan, const BlockCatalogue &catalogue)
{
    QStringList names;
    for (const OutdoorBlockCode &block : plan.blocks)
        names << catalogue.resolve(block.name(plan.letter));
    return names;
}

Row markCells(const std::optional<MapMark> &mark)
{
    if (!mark)
        return Row(5);
    return {{locationTypeName(mark->type), false, QColor(locationTypeColour(mark->type))},
            {mark->pixel.x()},
            {mark->pixel.y()},
            {mark->dungeonType ? dungeonTypeName(*mark->dungeonType) : QString()},
            {mark->isKnown ? Tr::tr("yes") : Tr::tr("no")}};
}

Row planCells(const std::optional<LocationPlan> &plan, const BlockCatalogue &catalogue)
{
    if (!plan)
        return Row(5);
    QStringList dungeon;
    for (const DungeonBlockCode &block : plan->dungeon)
        dungeon << block.name();
    return {{plan->buildingCount},
            {plan->size.width()},
            {plan->size.height()},
            {outdoorBlockNames(*plan, catalogue).join(u' ')},
            {dungeon.join(u' ')}};
}

} // namespace

BlockCatalogue::BlockCatalogue(const QString &folder, const ArchiveOpener &opener)
{
    const QString path = findOnDisk(folder, blockArchiveName);
    if (path.isEmpty() || !opener)
        return;
    const Result<ArchivePtr> archive = opener(path);
    if (!archive)
        return;
    m_archivePath = path;
    for (const Entry &entry : (*archive)->entries()) {
        const QString name = entry.path.toUpper();
        m_names << name;
        if (!m_standIns.contains(withoutTownLetters(name)))
            m_standIns.insert(withoutTownLetters(name), name);
    }
}

QString BlockCatalogue::resolve(const QString &name) const
{
    return contains(name) ? name : m_standIns.value(withoutTownLetters(name), name);
}

Table locationTable(const Locations &locations, bool namesRegions)
{
    Table table{u"locations"_s,
                Tr::tr("Locations"),
                {{u"name"_s, Tr::tr("Name")},
                 {u"type"_s, Tr::tr("Type")},
                 {u"x"_s, Tr::tr("X")},
                 {u"y"_s, Tr::tr("Y")},
                 {u"dungeon"_s, Tr::tr("Dungeon")},
                 {u"known"_s, Tr::tr("Known")}}};
    if (namesRegions)
        table.columns.insert(table.columns.begin() + 1, {u"region"_s, Tr::tr("Region")});
    for (const Location &location : locations.all) {
        Row row{{location.name}};
        if (namesRegions)
            row.push_back({regionName(location.region)});
        std::ranges::move(markCells(location.mark), std::back_inserter(row));
        table.rows.push_back(std::move(row));
    }
    return table;
}

Table fullLocationTable(const Locations &locations, const BlockCatalogue &catalogue)
{
    Table table = locationTable(locations, true);
    table.columns.insert(table.columns.end(),
                         {{u"map_id"_s, Tr::tr("Map id")},
                          {u"buildings"_s, Tr::tr("Buildings")},
                          {u"width"_s, Tr::tr("Width")},
                          {u"height"_s, Tr::tr("Height")},
                          {u"blocks"_s, Tr::tr("Blocks")},
                          {u"dungeon_blocks"_s, Tr::tr("Dungeon blocks")}});
    for (size_t index = 0; index < table.rows.size(); ++index) {
        const Location &location = locations.all[index];
        table.rows[index].push_back({location.mark ? QVariant(location.mark->mapId) : QVariant()});
        std::ranges::move(planCells(location.plan, catalogue), std::back_inserter(table.rows[index]));
    }
    return table;
}

Table blockTable(const Location &location, const BlockCatalogue &catalogue)
{
    Table table{u"blocks"_s,
                Tr::tr("Blocks"),
                {{u"block"_s, Tr::tr("Block"), catalogue.archivePath()},
                 {u"kind"_s, Tr::tr("Kind")},
                 {u"x"_s, Tr::tr("X")},
                 {u"z"_s, Tr::tr("Z")}}};
    if (!location.plan)
        return table;
    const auto add = [&](const QString &name, const QString &kind, int x, int z) {
        table.rows.push_back({{name, catalogue.contains(name)}, {kind}, {x}, {z}});
    };
    const QStringList names = outdoorBlockNames(*location.plan, catalogue);
    const int width = location.plan->size.width();
    for (int index = 0; index < names.size(); ++index)
        add(names[index], explainBlockName(names[index]), index % width, index / width);
    for (const DungeonBlockCode &block : location.plan->dungeon) {
        const QString kind = explainBlockName(block.name());
        add(block.name(), block.isStart() ? Tr::tr("%1 (start)").arg(kind) : kind, block.x, block.z);
    }
    return table;
}

} // namespace coffer::daggerfall
