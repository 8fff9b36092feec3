#include "core/samples/daggerfall/sampleregions.h"

#include "core/content/daggerfall/region.h"
#include "core/io/bytewriter.h"
#include "core/samples/daggerfall/sampleblocks.h"
#include "core/samples/daggerfall/sparserecord.h"

#include <cmath>

namespace coffer::samples {

namespace {

struct SampleRegion {
    int number;
    QPoint centre;
    int placeCount;
};

struct PlaceKind {
    const char *pattern;
    int type;
    int side; ///< In blocks.
    size_t block; ///< The first of the outdoorBlocks that it uses.
    int dungeonType = 255;
};

/// The first is a region's capital; the others take turns.
constexpr std::array placeKinds{
    PlaceKind{"%1", 0, 3, 0},
    PlaceKind{"%1 Cross", 1, 2, 0},
    PlaceKind{"Little %1", 2, 1, 1},
    PlaceKind{"%1 Farm", 3, 1, 2},
    PlaceKind{"The Maze of %1", 4, 1, 3, 6},
    PlaceKind{"%1 Abbey", 5, 1, 0},
    PlaceKind{"The %1 Arms", 6, 1, 0},
    PlaceKind{"%1 Keep", 7, 1, 3, 2},
    PlaceKind{"%1 Manor", 8, 1, 1},
    PlaceKind{"Ruins of %1", 10, 1, 3, 11},
    PlaceKind{"%1 Cottage", 11, 1, 2},
    PlaceKind{"%1 Graves", 12, 1, 3, 18},
    PlaceKind{"%1 Shrine", 9, 1, 2},
};

QByteArray placeName(const PlaceKind &kind, int seed)
{
    constexpr std::array starts{"Ash",   "Oak",   "Elm",   "Yew",   "Alder", "Birch",
                                "Hazel", "Rowan", "Thorn", "Holly", "Larch"};
    constexpr std::array ends{"ford", "wick", "mere", "stead", "combe", "holt", "dale"};
    const QByteArray stem = QByteArray(starts.at(seed % starts.size())) + ends.at(seed % ends.size());
    return QByteArray(kind.pattern).replace("%1", stem);
}

/// On a sunflower's spiral with a wavy rim, which spreads places evenly over something like a province.
QPoint placePixel(const SampleRegion &region, int index)
{
    const double angle = index * 2.39996;
    const double distance = 4 * std::sqrt(index) * (1 + 0.25 * std::sin(3 * angle + region.number));
    return region.centre + QPointF(1.5 * distance * std::cos(angle), distance * std::sin(angle)).toPoint();
}

QByteArray markRecord(const PlaceKind &kind, QPoint pixel)
{
    const qint64 known = kind.dungeonType == 255 ? 1 << 30 : 0;
    return SparseRecord(17)
        .u32(0, 1000 * pixel.y() + pixel.x())
        .u32(4, (pixel.x() * 128) << 8 | kind.type << 25 | known)
        .u32(8, ((499 - pixel.y()) * 128) << 8)
        .u8(12, kind.dungeonType)
        .data();
}

QByteArray placeHead(const QByteArray &name, int id)
{
    return SparseRecord(4 + 112).u16(4 + 33, id).bytes(4 + 71, name).data();
}

QByteArray townRecord(const PlaceKind &kind, const QByteArray &name, int id)
{
    const int blockCount = kind.side * kind.side;
    SparseRecord grid(416);
    grid.bytes(0, name).u8(40, kind.side).u8(41, kind.side).u8(46, 'A');
    for (int index = 0; index < blockCount; ++index) {
        const daggerfall::OutdoorBlockCode &block = outdoorBlocks.at(kind.block + index % 2);
        grid.u8(49 + index, block.prefix).u8(113 + index, block.number).u8(177 + index, block.character);
    }
    return placeHead(name, id) + SparseRecord(7 + 26 * blockCount).u16(0, blockCount).data() + grid.data();
}

QByteArray dungeonPlanRecord(const QByteArray &name, int id)
{
    ByteWriter record;
    record.bytes(placeHead(name, id)).zeros(10).u16(dungeonBlocks.size()).zeros(5);
    for (const daggerfall::DungeonBlockCode &block : dungeonBlocks)
        record.u8(block.x).u8(block.z).u16(block.bits);
    return record.data();
}

void addRegionRecords(Draft &records, const SampleRegion &region)
{
    ByteWriter names;
    ByteWriter marks;
    ByteWriter townOffsets;
    ByteWriter towns;
    ByteWriter dungeonEntries;
    ByteWriter dungeons;
    names.u32(region.placeCount);
    for (int index = 0; index < region.placeCount; ++index) {
        const PlaceKind &kind = placeKinds.at(index == 0 ? 0 : 1 + index * 5 % (placeKinds.size() - 1));
        const QByteArray name = placeName(kind, index + region.number);
        names.bytes(name.leftJustified(32, '\0'));
        marks.bytes(markRecord(kind, placePixel(region, index)));
        townOffsets.u32(towns.size());
        towns.bytes(townRecord(kind, name, index));
        if (kind.dungeonType != 255) {
            dungeonEntries.u32(dungeons.size()).u16(1).u16(index);
            dungeons.bytes(dungeonPlanRecord(name, index));
        }
    }
    const auto add = [&](QStringView stem, const QByteArray &content) {
        records.push_back({daggerfall::regionRecordName(stem, region.number), Source::fromBytes(content)});
    };
    add(u"MAPPITEM", townOffsets.data() + towns.data());
    add(u"MAPDITEM", ByteWriter().u32(dungeonEntries.size() / 8).data() + dungeonEntries.data() + dungeons.data());
    add(u"MAPTABLE", marks.data());
    add(u"MAPNAMES", names.data());
}

} // namespace

Draft regionRecords()
{
    Draft records;
    for (const SampleRegion &region :
         {SampleRegion{17, {210, 190}, 320}, SampleRegion{20, {440, 370}, 260}, SampleRegion{23, {790, 200}, 380}})
        addRegionRecords(records, region);
    return records;
}

} // namespace coffer::samples
