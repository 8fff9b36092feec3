#include "core/content/daggerfall/blocksheets.h"

#include "core/base/tr.h"
#include "core/content/daggerfall/names.h"

#include <QPainter>

namespace coffer::daggerfall {

namespace {

using Meaning = Diagram::Meaning; // lupdate takes a qualified return type for the function's class.

constexpr int diagramSide = 256;
constexpr QRgb emptyGround = qRgb(38, 42, 48);

Diagram emptyDiagram(const QString &title)
{
    Diagram diagram{title, QImage(diagramSide, diagramSide, QImage::Format_RGB32)};
    diagram.picture.fill(emptyGround);
    return diagram;
}

/// Paints, and adds the meaning to the legend when it is first used.
void mark(Diagram &diagram, const QRect &area, const Meaning &meaning)
{
    QPainter(&diagram.picture).fillRect(area, meaning.colour);
    if (std::ranges::count(diagram.legend, meaning.colour, &Meaning::colour) == 0)
        diagram.legend.push_back(meaning);
}

QRect gridCell(int index, int cellsAcross)
{
    const int side = diagramSide / cellsAcross;
    return {index % cellsAcross * side, index / cellsAcross * side, side, side};
}

Meaning buildingMeaning(int type)
{
    if (type == 11 || type == 14)
        return {qRgb(86, 160, 235), Tr::tr("Guild or temple")};
    if (type == 15)
        return {qRgb(92, 190, 110), Tr::tr("Tavern")};
    if (type == 1 || (type >= 17 && type <= 22))
        return {qRgb(176, 150, 124), Tr::tr("House")};
    if (type == 16)
        return {qRgb(196, 130, 220), Tr::tr("Palace")};
    if (type <= 13)
        return {qRgb(245, 170, 50), Tr::tr("Shop")};
    return {qRgb(125, 130, 138), Tr::tr("Other")};
}

Diagram automapOf(const OutdoorBlock &block)
{
    constexpr quint8 groundSprite = 0xFB;
    Diagram diagram = emptyDiagram(Tr::tr("Automap"));
    for (int index = 0; std::cmp_less(index, block.automap.size()); ++index) {
        if (const quint8 value = block.automap.u8(index); value != 0 && value != groundSprite)
            mark(diagram, gridCell(index, OutdoorBlock::automapSide), buildingMeaning(value - 1));
    }
    return diagram;
}

Meaning groundMeaning(int image)
{
    if (image == 0)
        return {qRgb(62, 110, 180), Tr::tr("Water")};
    if (image == 1)
        return {qRgb(140, 104, 66), Tr::tr("Dirt")};
    if (image == 2 || image >= 56)
        return {qRgb(96, 146, 78), Tr::tr("Grass")};
    if (image == 3)
        return {qRgb(150, 152, 156), Tr::tr("Stone")};
    return {qRgb(206, 188, 142), Tr::tr("Road or edge")};
}

Diagram groundOf(const OutdoorBlock &block)
{
    Diagram diagram = emptyDiagram(Tr::tr("Ground"));
    for (int index = 0; std::cmp_less(index, block.ground.size()); ++index) {
        const QRect cell = gridCell(index, OutdoorBlock::groundSide);
        mark(diagram, cell, groundMeaning(block.ground.u8(index) & 63));
        if (const quint8 scenery = block.scenery.u8(index); scenery != 255 && scenery / 4 - 1 >= 1)
            mark(diagram, cell.adjusted(4, 4, -4, -4), {qRgb(24, 70, 36), Tr::tr("Scenery")});
    }
    return diagram;
}

Diagram planOf(const DungeonBlock &block)
{
    Diagram diagram = emptyDiagram(Tr::tr("From above"));
    const auto plot = [&](const std::vector<PlacedObject> &objects, int radius, const Meaning &meaning) {
        constexpr int margin = 8;
        const auto scaled = [](int position) {
            return margin
                + std::clamp(position, 0, DungeonBlock::side) * (diagramSide - 2 * margin) / DungeonBlock::side;
        };
        for (const PlacedObject &object : objects) {
            const QPoint centre(scaled(object.x), diagramSide - scaled(object.z));
            mark(diagram, QRect(centre - QPoint(radius, radius), QSize(2, 2) * radius), meaning);
        }
    };
    plot(block.models, 5, {qRgb(176, 180, 188), Tr::tr("Model")});
    plot(block.sprites, 3, {qRgb(86, 160, 235), Tr::tr("Sprite")});
    plot(block.lights, 2, {qRgb(255, 200, 60), Tr::tr("Light")});
    return diagram;
}

double degreesOf(int rotation)
{
    return rotation * 360.0 / 2048;
}

/// Starts with the column that names the objects, and their place.
Table objectTable(const QString &key, const QString &title, const Table::Column &name)
{
    return {key, title, {name, {u"x"_s, Tr::tr("X")}, {u"y"_s, Tr::tr("Y")}, {u"z"_s, Tr::tr("Z")}}};
}

Table spriteTable(const std::vector<PlacedObject> &sprites)
{
    Table table = objectTable(u"sprites"_s, Tr::tr("Sprites"), {u"texture"_s, Tr::tr("Texture")});
    for (const PlacedObject &sprite : sprites)
        table.rows.push_back({{sprite.name}, {sprite.x}, {sprite.y}, {sprite.z}});
    return table;
}

Table modelTable(const QString &meshArchive, const Table::Column &remark)
{
    Table table = objectTable(u"models"_s, Tr::tr("Models"), {u"model"_s, Tr::tr("Model"), meshArchive});
    table.columns.push_back({u"degrees"_s, Tr::tr("Degrees")});
    table.columns.push_back(remark);
    return table;
}

void addModelRow(Table &table, const PlacedObject &model, const QString &remark)
{
    bool isNumber = false;
    const quint32 id = model.name.toUInt(&isNumber);
    const bool isLink = isNumber && !table.columns.front().linkedArchive.isEmpty();
    table.rows.push_back({{isNumber ? QVariant(id) : QVariant(model.name), isLink},
                          {model.x},
                          {model.y},
                          {model.z},
                          {degreesOf(model.rotation)},
                          {remark}});
}

Table buildingTable(const OutdoorBlock &block)
{
    Table table{u"buildings"_s,
                Tr::tr("Buildings"),
                {{u"building"_s, Tr::tr("No.")},
                 {u"type"_s, Tr::tr("Type")},
                 {u"name"_s, Tr::tr("Name")},
                 {u"quality"_s, Tr::tr("Quality")},
                 {u"faction"_s, Tr::tr("Faction")},
                 {u"people"_s, Tr::tr("People")},
                 {u"x"_s, Tr::tr("X")},
                 {u"z"_s, Tr::tr("Z")},
                 {u"degrees"_s, Tr::tr("Degrees")}}};
    for (const Building &building : block.buildings) {
        table.rows.push_back({{int(table.rows.size())},
                              {buildingTypeName(building.type), false, QColor(buildingMeaning(building.type).colour)},
                              {building.name},
                              {int(building.quality)},
                              {int(building.faction)},
                              {building.peopleCount},
                              {building.x},
                              {building.z},
                              {degreesOf(building.rotation)}});
    }
    return table;
}

} // namespace

Sheet sheetOf(const OutdoorBlock &block, const QString &meshArchive)
{
    Table models = modelTable(meshArchive, {u"part_of"_s, Tr::tr("Part of")});
    for (size_t index = 0; index < block.buildings.size(); ++index) {
        for (const PlacedObject &model : block.buildings[index].exteriorModels)
            addModelRow(models, model, Tr::tr("Building %1, outside").arg(index));
        for (const PlacedObject &model : block.buildings[index].interiorModels)
            addModelRow(models, model, Tr::tr("Building %1, inside").arg(index));
    }
    for (const PlacedObject &model : block.models)
        addModelRow(models, model, {});

    return {.title = Tr::tr("Outdoor block"),
            .facts = {Tr::tr("%n building(s)", nullptr, int(block.buildings.size())),
                      Tr::tr("%Ln model(s)", nullptr, int(models.rows.size()))},
            .diagrams = {automapOf(block), groundOf(block)},
            .tables = {buildingTable(block), models, spriteTable(block.sprites)}};
}

Sheet sheetOf(const DungeonBlock &block, const QString &meshArchive)
{
    Table models = modelTable(meshArchive, {u"tag"_s, Tr::tr("Tag")});
    for (const PlacedObject &model : block.models)
        addModelRow(models, model, model.tag);
    Table lights = objectTable(u"lights"_s, Tr::tr("Lights"), {u"radius"_s, Tr::tr("Radius")});
    for (const PlacedObject &light : block.lights)
        lights.rows.push_back({{light.name.toInt()}, {light.x}, {light.y}, {light.z}});

    return {.title = Tr::tr("Dungeon block"),
            .facts = {Tr::tr("%Ln model(s)", nullptr, int(block.models.size()))},
            .warnings = block.warnings,
            .diagrams = {planOf(block)},
            .tables = {models, spriteTable(block.sprites), lights}};
}

} // namespace coffer::daggerfall
