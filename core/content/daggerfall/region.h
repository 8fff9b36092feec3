#pragma once

#include "core/archive/source.h"
#include "core/content/daggerfall/blocknames.h"

#include <QPoint>
#include <QSize>

namespace coffer::daggerfall {

constexpr QSize worldMapSize{1000, 500};

/// What MAPTABLE tells of a location.
struct MapMark {
    quint32 mapId = 0;
    QPoint pixel; ///< On the world map, north up.
    quint8 type = 0;
    bool isKnown = false; ///< From the start of the game.
    std::optional<quint8> dungeonType{};
};

/// What MAPPITEM and MAPDITEM tell.
struct LocationPlan {
    quint16 id = 0;
    int buildingCount = 0;
    QSize size; ///< In blocks.
    char letter = 'A';
    std::vector<OutdoorBlockCode> blocks{}; ///< Row by row.
    std::vector<DungeonBlockCode> dungeon{};
};

/// Each part is absent where the record that holds it is.
struct Location {
    int region = 0;
    QString name{};
    std::optional<MapMark> mark{};
    std::optional<LocationPlan> plan{};
};

struct Locations {
    std::vector<Location> all{}; ///< Region by region, in the order of the records.
    int regionCount = 0; ///< Of those that have any.
    QStringList warnings{}; ///< Causes, as in an Error: the records that are missing or damaged.
};

/// Reads all four records of the region to which `record` belongs. Fails only if that one cannot be read.
Result<Locations> readRegion(const Source &record, JobContext &context);

/// Whether the archive is a MAPS.BSA. Goes by its names, and is quick.
bool holdsWorld(const Archive &archive);
/// Every region of the archive. A damaged one leaves a warning.
Result<Locations> readWorld(const ArchivePtr &archive, JobContext &context);

/// The name of one of a region's records: "MAPNAMES.017".
QString regionRecordName(QStringView stem, int region);

} // namespace coffer::daggerfall
