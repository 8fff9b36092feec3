#include "core/content/daggerfall/blocks.h"

#include "core/base/tr.h"
#include "core/content/daggerfall/meshtextures.h"

#include <QSet>

namespace coffer::daggerfall {

namespace {

constexpr quint64 outdoorHeaderSize = 6776;
constexpr quint64 mostBuildings = 32;
constexpr quint64 modelSize = 66;
constexpr quint64 spriteSize = 17;

constexpr quint64 modelSlotCount = 750;
constexpr quint64 modelSlotSize = 8;
constexpr quint64 mostDungeonObjects = 65'536;

QString spriteName(quint16 value)
{
    const TextureWord word{value};
    return Tr::tr("%1, image %2").arg(word.fileName()).arg(word.image());
}

std::vector<PlacedObject> readModels(const RecordBytes &list)
{
    std::vector<PlacedObject> models;
    for (quint64 index = 0; index < list.size() / modelSize; ++index) {
        const RecordBytes model = list.item(index, modelSize);
        const int id = 100 * model.i16(0) + model.u8(2);
        models.push_back({QString::number(id), model.i32(36), model.i32(40), model.i32(44), model.i16(52)});
    }
    return models;
}

/// A building's exterior or interior.
struct BuildingPart {
    std::vector<PlacedObject> models;
    int peopleCount = 0;
    quint64 size = 0;
};

Result<BuildingPart> readBuildingPart(const RecordBytes &data, quint64 offset, const QString &what)
{
    constexpr quint64 headSize = 17;
    constexpr std::array<quint64, 5> itemSizes{modelSize, spriteSize, 16, spriteSize, 19};
    quint64 size = headSize;
    for (size_t kind = 0; kind < itemSizes.size(); ++kind)
        size += data.u8(offset + kind) * itemSizes[kind];
    COFFER_LET(part, data.part(offset, size, what));
    return BuildingPart{readModels(part.item(0, part.u8(0) * modelSize, headSize)), part.u8(3), size};
}

Result<Building> readBuilding(const RecordBytes &header, quint64 index, const RecordBytes &data, const QString &what)
{
    COFFER_LET(exterior, readBuildingPart(data, 0, what));
    COFFER_LET(interior, readBuildingPart(data, exterior.size, what));
    const RecordBytes placement = header.item(index, 20, 3);
    const RecordBytes facts = header.item(index, 26, 643);
    return Building{
        .name = header.text(6347 + 13 * (index + 1), 13),
        .type = facts.u8(24),
        .quality = facts.u8(25),
        .faction = facts.u16(18),
        .x = placement.i32(8),
        .z = placement.i32(12),
        .rotation = placement.i32(16),
        .exteriorModels = std::move(exterior.models),
        .interiorModels = std::move(interior.models),
        .peopleCount = exterior.peopleCount + interior.peopleCount,
    };
}

Result<void> addDungeonObject(DungeonBlock &block, const RecordBytes &bytes, const RecordBytes &object)
{
    enum Kind : quint8 { Model = 1, Light, Sprite };
    PlacedObject placed{{}, object.i32(8), object.i32(12), object.i32(16)};
    const auto detailsOf = [&](quint64 size) {
        return bytes.part(object.u32(21), size, Tr::tr("an object's details"));
    };
    const quint8 kind = object.u8(20);
    if (kind == Model) {
        COFFER_LET(details, detailsOf(14));
        if (details.u16(12) >= modelSlotCount)
            return Error{ErrorCode::Damaged, Tr::tr("a model uses slot %1 of only 750").arg(details.u16(12))};
        const RecordBytes slot = bytes.item(details.u16(12), modelSlotSize, 20);
        bool isNumber = false;
        const quint32 id = slot.text(0, 5).toUInt(&isNumber);
        placed.name = isNumber ? QString::number(id) : slot.text(0, 5);
        placed.tag = slot.text(5, 3);
        placed.rotation = details.i32(4);
        block.models.push_back(placed);
    } else if (kind == Light) {
        COFFER_LET(details, detailsOf(10));
        placed.name = QString::number(details.u16(8));
        block.lights.push_back(placed);
    } else if (kind == Sprite) {
        COFFER_LET(details, detailsOf(2));
        placed.name = spriteName(details.u16(0));
        block.sprites.push_back(placed);
    } else if (const QString cause = Tr::tr("objects of the unknown kind %1 are left out").arg(kind);
               !block.warnings.contains(cause)) {
        block.warnings << cause;
    }
    return {};
}

} // namespace

Result<OutdoorBlock> readOutdoorBlock(const RecordBytes &bytes)
{
    COFFER_LET(header, bytes.part(0, outdoorHeaderSize, Tr::tr("an outdoor block's header")));
    COFFER_TRY(checkRecordCount(header.u8(0), mostBuildings, Tr::tr("buildings")));
    constexpr quint64 groundSize = OutdoorBlock::groundSide * OutdoorBlock::groundSide;
    OutdoorBlock block{header.item(0, groundSize, 1739), header.item(0, groundSize, 1995),
                       header.item(0, OutdoorBlock::automapSide * OutdoorBlock::automapSide, 2251)};

    quint64 offset = outdoorHeaderSize;
    for (quint64 index = 0; index < header.u8(0); ++index) {
        const QString what = Tr::tr("building %1").arg(index);
        COFFER_LET(data, bytes.part(offset, header.u32(1603 + 4 * index), what));
        COFFER_LET(building, readBuilding(header, index, data, what));
        block.buildings.push_back(std::move(building));
        offset += data.size();
    }

    COFFER_LET(models, bytes.part(offset, header.u8(1) * modelSize, Tr::tr("its models")));
    COFFER_LET(sprites, bytes.part(offset + models.size(), header.u8(2) * spriteSize, Tr::tr("its sprites")));
    block.models = readModels(models);
    for (quint64 index = 0; index < header.u8(2); ++index) {
        const RecordBytes sprite = sprites.item(index, spriteSize);
        block.sprites.push_back({spriteName(sprite.u16(12)), sprite.i32(0), sprite.i32(4), sprite.i32(8)});
    }
    return block;
}

Result<DungeonBlock> readDungeonBlock(const RecordBytes &bytes)
{
    COFFER_LET(header, bytes.part(0, 20 + modelSlotCount * modelSlotSize, Tr::tr("a dungeon block's header")));
    const quint64 listCount = quint64(header.u32(4)) * header.u32(8);
    COFFER_TRY(checkRecordCount(listCount, mostDungeonObjects, Tr::tr("lists of objects")));
    COFFER_LET(roots, bytes.part(header.u32(12), 4 * listCount, Tr::tr("its lists of objects")));

    DungeonBlock block;
    QSet<qint32> seen;
    bool loops = false;
    for (quint64 list = 0; list < listCount; ++list) {
        qint32 offset = roots.i32(4 * list);
        while (offset >= 0 && !seen.contains(offset)) {
            seen << offset;
            COFFER_TRY(checkRecordCount(seen.size(), mostDungeonObjects, Tr::tr("objects")));
            COFFER_LET(object, bytes.part(offset, 25, Tr::tr("one of its objects")));
            COFFER_TRY(addDungeonObject(block, bytes, object));
            offset = object.i32(0);
        }
        loops = loops || offset >= 0;
    }
    if (loops)
        block.warnings << Tr::tr("a list of objects leads back to an earlier one; each is shown once");
    return block;
}

} // namespace coffer::daggerfall
