#pragma once

#include "core/content/recordbytes.h"

/// The records of BLOCKS.BSA, from which towns and dungeons are put together.
namespace coffer::daggerfall {

/// A model, sprite or light, and where it stands.
struct PlacedObject {
    QString name; ///< A model's id, a sprite's texture, or a light's radius.
    int x = 0;
    int y = 0;
    int z = 0;
    int rotation = 0; ///< About the vertical; 2048 is a full turn.
    QString tag{}; ///< What a dungeon calls the model.
};

struct Building {
    QString name;
    quint8 type = 0;
    quint8 quality = 0;
    quint16 faction = 0;
    int x = 0;
    int z = 0;
    int rotation = 0;
    std::vector<PlacedObject> exteriorModels{};
    std::vector<PlacedObject> interiorModels{};
    int peopleCount = 0;
};

/// An RMB record. Its grids run row by row from the north.
struct OutdoorBlock {
    static constexpr int groundSide = 16;
    static constexpr int automapSide = 64;

    RecordBytes ground;
    RecordBytes scenery;
    RecordBytes automap;
    std::vector<Building> buildings{};
    std::vector<PlacedObject> models{}; ///< Those that belong to no building.
    std::vector<PlacedObject> sprites{};
};

/// An RDB record.
struct DungeonBlock {
    static constexpr int side = 2048;

    std::vector<PlacedObject> models{};
    std::vector<PlacedObject> sprites{};
    std::vector<PlacedObject> lights{};
    QStringList warnings{}; ///< Causes, as in an Error.
};

Result<OutdoorBlock> readOutdoorBlock(const RecordBytes &bytes);
Result<DungeonBlock> readDungeonBlock(const RecordBytes &bytes);

} // namespace coffer::daggerfall
