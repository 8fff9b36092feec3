#include "core/content/daggerfall/region.h"

#include "core/archive/entrypath.h"
#include "core/base/tr.h"
#include "core/content/daggerfall/neighbours.h"
#include "core/content/daggerfall/recordname.h"
#include "core/content/recordbytes.h"

#include <set>

namespace coffer::daggerfall {

namespace {

/// The game has 15,251 in all.
constexpr quint64 mostLocations = 100'000;
constexpr quint64 mostDungeonBlocks = 256;
/// Four records for each number that three digits can spell.
constexpr size_t mostWorldRecords = 4000;

using LocationList = std::vector<Location>;

Result<void> readNames(const RecordBytes &bytes, LocationList &locations)
{
    constexpr quint64 nameSize = 32;
    if (bytes.size() == 0)
        return {};
    const quint64 count = bytes.u32(0);
    COFFER_LET(names, bytes.part(4, count * nameSize, Tr::tr("%L1 names").arg(count)));
    COFFER_TRY(checkRecordCount(count, mostLocations, Tr::tr("locations")));
    locations.resize(count);
    for (quint64 index = 0; index < count; ++index)
        locations[index].name = names.text(index * nameSize, nameSize);
    return {};
}

Result<void> readMarks(const RecordBytes &bytes, LocationList &locations)
{
    constexpr quint64 markSize = 17;
    const quint64 count = bytes.size() / markSize;
    if (bytes.size() % markSize != 0)
        return Error{ErrorCode::Damaged, Tr::tr("its size is no multiple of a location's 17 bytes")};
    if (!locations.empty() && count != locations.size()) {
        return Error{
            ErrorCode::Damaged,
            Tr::tr("it holds %Ln location(s), but MAPNAMES has %L1", nullptr, int(count)).arg(locations.size())};
    }
    COFFER_TRY(checkRecordCount(count, mostLocations, Tr::tr("locations")));
    locations.resize(count);
    for (quint64 index = 0; index < count; ++index) {
        const RecordBytes mark = bytes.item(index, markSize);
        const int longitude = int(mark.u32(4) >> 8U) & 0x1FFFF;
        const int latitude = int(mark.u32(8) >> 8U) & 0xFFFF;
        locations[index].mark = MapMark{
            .mapId = mark.u32(0),
            .pixel = {longitude / 128, worldMapSize.height() - 1 - latitude / 128},
            .type = quint8((mark.u32(4) >> 25U) & 31U),
            .isKnown = (mark.u32(4) & 1U << 30U) != 0,
            .dungeonType = mark.u8(12) == 255 ? std::nullopt : std::optional(mark.u8(12)),
        };
    }
    return {};
}

/// Towns and dungeons start alike: with their doors, and a head that holds the id.
struct LocationHead {
    quint16 id = 0;
    RecordBytes rest;
};

Result<LocationHead> readLocationHead(const RecordBytes &bytes, quint64 offset, const QString &what)
{
    const quint64 headOffset = offset + 4 + quint64(6) * bytes.u32(offset);
    COFFER_LET(head, bytes.part(headOffset, 112, what));
    COFFER_LET(rest, bytes.rest(headOffset + head.size(), what));
    return LocationHead{head.u16(33), rest};
}

Result<LocationPlan> readPlan(const RecordBytes &bytes, quint64 offset, const QString &what)
{
    constexpr int longestSide = 8;
    COFFER_LET(head, readLocationHead(bytes, offset, what));
    const int buildingCount = head.rest.u16(0);
    COFFER_LET(grid, head.rest.part(7 + 26 * buildingCount, 416, what));
    LocationPlan plan{head.id, buildingCount, {grid.u8(40), grid.u8(41)}, char(grid.u8(46))};
    if (plan.size.width() > longestSide || plan.size.height() > longestSide)
        return Error{ErrorCode::Damaged, Tr::tr("%1 is more than 8 blocks across").arg(what)};
    for (int index = 0; index < plan.size.width() * plan.size.height(); ++index)
        plan.blocks.push_back({grid.u8(49 + index), grid.u8(113 + index), grid.u8(177 + index)});
    return plan;
}

Result<void> readPlans(const RecordBytes &bytes, LocationList &locations)
{
    if (locations.empty() && bytes.size() > 0)
        return Error{ErrorCode::NotFound, Tr::tr("only the region's MAPNAMES tells how many locations it holds")};
    COFFER_LET(offsets, bytes.part(0, 4 * locations.size(), Tr::tr("%L1 locations").arg(locations.size())));
    const QString what = Tr::tr("location %1");
    for (size_t index = 0; index < locations.size(); ++index) {
        COFFER_LET(plan, readPlan(bytes, offsets.size() + offsets.u32(4 * index), what.arg(index)));
        locations[index].plan = std::move(plan);
    }
    return {};
}

Result<void> readDungeons(const RecordBytes &bytes, LocationList &locations)
{
    if (bytes.size() == 0)
        return {};
    const quint64 count = bytes.u32(0);
    COFFER_LET(entries, bytes.part(4, 8 * count, Tr::tr("%L1 dungeons").arg(count)));
    COFFER_TRY(checkRecordCount(count, mostLocations, Tr::tr("dungeons")));
    QHash<quint16, LocationPlan *> planOfId;
    for (Location &location : locations) {
        if (location.plan)
            planOfId.insert(location.plan->id, &*location.plan);
    }
    for (quint64 index = 0; index < count; ++index) {
        const QString what = Tr::tr("dungeon %1").arg(index);
        const RecordBytes entry = entries.item(index, 8);
        COFFER_LET(head, readLocationHead(bytes, 4 + entries.size() + entry.u32(0), what));
        const quint64 blockCount = head.rest.u16(10);
        COFFER_LET(blocks, head.rest.part(17, 4 * blockCount, what));
        COFFER_TRY(checkRecordCount(blockCount, mostDungeonBlocks, Tr::tr("blocks in a dungeon")));
        LocationPlan *plan = planOfId.take(entry.u16(6));
        if (!plan)
            return Error{ErrorCode::Damaged, Tr::tr("%1 belongs to no location in MAPPITEM").arg(what)};
        for (quint64 offset = 0; offset < blocks.size(); offset += 4)
            plan->dungeon.push_back({blocks.i8(offset), blocks.i8(offset + 1), blocks.u16(offset + 2)});
    }
    return {};
}

struct RegionRecord {
    QStringView stem;
    Result<void> (*read)(const RecordBytes &, LocationList &);
};

/// Each builds on those before it.
constexpr std::array regionRecords{
    RegionRecord{u"MAPNAMES", readNames},
    RegionRecord{u"MAPTABLE", readMarks},
    RegionRecord{u"MAPPITEM", readPlans},
    RegionRecord{u"MAPDITEM", readDungeons},
};

Result<void> readRegionRecord(const RegionRecord &record, const std::optional<Source> &source, LocationList &locations,
                              JobContext &context)
{
    if (!source)
        return Error{ErrorCode::NotFound, Tr::tr("the record is missing")};
    COFFER_LET(bytes, RecordBytes::read(*source, context));
    return record.read(bytes, locations);
}

/// Adds the region's locations. A fault in the record named `essential` fails the whole.
Result<void> addRegion(Locations &found, const Source &anyRecord, int region, QStringView essential,
                       JobContext &context)
{
    LocationList locations;
    for (const RegionRecord &record : regionRecords) {
        const QString name = regionRecordName(record.stem, region);
        const Result<void> outcome = readRegionRecord(record, findSibling(anyRecord, name), locations, context);
        COFFER_TRY(context.checkCancelled());
        if (outcome)
            continue;
        if (essential.compare(name, Qt::CaseInsensitive) == 0)
            return outcome.error();
        found.warnings << u"%1: %2"_s.arg(name, outcome.error().cause);
    }
    COFFER_TRY(checkRecordCount(found.all.size() + locations.size(), mostLocations, Tr::tr("locations")));
    found.regionCount += locations.empty() ? 0 : 1;
    for (Location &location : locations) {
        location.region = region;
        found.all.push_back(std::move(location));
    }
    return {};
}

std::optional<int> regionNumberOf(const QString &path)
{
    const std::optional<RecordName> name = parseRecordName(path);
    return name && name->format == ContentFormat::Region ? std::optional(name->number) : std::nullopt;
}

} // namespace

Result<Locations> readRegion(const Source &record, JobContext &context)
{
    const QString path = pathOf(record);
    const std::optional<int> region = regionNumberOf(path);
    if (!region)
        return Error{ErrorCode::Unsupported, Tr::tr("its name is not that of a region's record")};
    Locations locations;
    COFFER_TRY(addRegion(locations, record, *region, entrypath::fileName(path), context));
    return locations;
}

bool holdsWorld(const Archive &archive)
{
    return archive.entries().size() <= mostWorldRecords
        && std::ranges::any_of(archive.entries(),
                               [](const Entry &entry) { return regionNumberOf(entry.path).has_value(); });
}

Result<Locations> readWorld(const ArchivePtr &archive, JobContext &context)
{
    Locations world;
    std::set<int> seen;
    for (EntryIndex index = 0; index < archive->entries().size(); ++index) {
        const std::optional<int> region = regionNumberOf(archive->entry(index).path);
        if (region && seen.insert(*region).second)
            COFFER_TRY(addRegion(world, Source::fromEntry(archive, index), *region, {}, context));
    }
    return world;
}

QString regionRecordName(QStringView stem, int region)
{
    return u"%1.%2"_s.arg(stem).arg(region, 3, 10, QChar(u'0'));
}

} // namespace coffer::daggerfall
