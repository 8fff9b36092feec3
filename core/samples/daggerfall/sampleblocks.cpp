#include "core/samples/daggerfall/sampleblocks.h"

#include "core/samples/daggerfall/samplemeshes.h"
#include "core/samples/daggerfall/sparserecord.h"

#include <QRect>

namespace coffer::samples {

namespace {

struct SampleBuilding {
    int type;
    int model;
    QRect area; ///< On the automap.
};

QByteArray partWithModel(int id)
{
    return SparseRecord(17 + 66).u8(0, 1).u16(17, id / 100).u8(19, id % 100).data();
}

/// Grass with a crossroads, a pond and a few trees.
void layGround(SparseRecord &header)
{
    for (int index = 0; index < 256; ++index) {
        const QPoint cell(index % 16, index / 16);
        const bool isRoad = cell.x() == 8 || cell.y() == 7;
        const int fromPond = (cell - QPoint(13, 13)).manhattanLength();
        const int offRoad = std::min(std::max(fromPond - 1, 0), 2);
        header.u8(1739 + index, isRoad ? 46 : offRoad);
        header.u8(1995 + index, !isRoad && offRoad == 2 && index % 11 == 0 && cell.y() % 15 < 2 ? 48 : 255);
    }
}

QByteArray outdoorRecord(const std::vector<SampleBuilding> &buildings)
{
    SparseRecord header(6776);
    header.u8(0, std::ssize(buildings));
    layGround(header);
    QByteArray data;
    for (int index = 0; index < std::ssize(buildings); ++index) {
        const auto &[type, model, area] = buildings[index];
        const QByteArray parts = partWithModel(model) + partWithModel(cofferId);
        header.u32(3 + 20 * index + 8, 64 * area.center().x()).u32(3 + 20 * index + 12, 64 * area.center().y());
        header.u32(3 + 20 * index + 16, 512 * (index % 4));
        header.u8(643 + 26 * index + 24, type).u8(643 + 26 * index + 25, 6 + 2 * index);
        header.u32(1603 + 4 * index, parts.size());
        for (int y = area.top(); y <= area.bottom(); ++y)
            header.bytes(2251 + 64 * y + area.left(), QByteArray(area.width(), char(type + 1)));
        data += parts;
    }
    return header.data() + data;
}

/// Two passages that cross, with a light in every other piece and a coffer at the end.
QByteArray dungeonRecord(int pieceCount)
{
    constexpr int rootList = 20 + 750 * 8;
    constexpr int objectSize = 25 + 14;
    SparseRecord header(rootList + 4);
    header.u32(4, 1).u32(8, 1).u32(12, rootList).u32(rootList, rootList + 4);
    header.bytes(20, QByteArray::number(passageId) + "COR" + QByteArray::number(cofferId) + "BOX");

    QByteArray record = header.data();
    const auto add = [&record](int kind, QPoint place, int slot, int rotation, bool isLast = false) {
        SparseRecord object(objectSize);
        object.u32(0, isLast ? -1 : record.size() + objectSize).u32(8, place.x()).u32(16, place.y());
        object.u8(20, kind).u32(21, record.size() + 25).u32(25 + 4, rotation).u16(25 + 8, 200).u16(25 + 12, slot);
        record += object.data();
    };
    for (int piece = 0; piece < pieceCount; ++piece) {
        const int along = 128 + 256 * piece;
        add(1, {along, 896}, 0, 0);
        add(1, {640, along}, 0, 512);
        if (piece % 2 == 0)
            add(2, {along, 896}, 0, 0);
    }
    add(1, {256 * pieceCount, 896}, 1, 1024, true);
    return record;
}

} // namespace

Draft blockRecords()
{
    const std::array<std::vector<SampleBuilding>, outdoorBlocks.size()> buildings{{
        {{15, cottageId, {12, 12, 16, 12}},
         {9, cottageId, {40, 16, 10, 8}},
         {14, towerId, {18, 38, 10, 10}},
         {17, cottageId, {40, 35, 8, 6}},
         {18, cottageId, {53, 17, 6, 8}},
         {0, cottageId, {4, 36, 8, 7}}},
        {{17, cottageId, {8, 16, 8, 8}}, {18, cottageId, {20, 14, 8, 10}}, {19, cottageId, {42, 18, 12, 6}}},
        {{17, cottageId, {14, 14, 14, 9}}},
        {{23, obeliskId, {18, 14, 10, 10}}},
    }};
    Draft records;
    for (size_t index = 0; index < outdoorBlocks.size(); ++index)
        records.push_back({outdoorBlocks.at(index).name('A'), Source::fromBytes(outdoorRecord(buildings.at(index)))});
    for (const daggerfall::DungeonBlockCode &block : dungeonBlocks)
        records.push_back({block.name(), Source::fromBytes(dungeonRecord(block.isStart() ? 7 : 4))});
    return records;
}

} // namespace coffer::samples
