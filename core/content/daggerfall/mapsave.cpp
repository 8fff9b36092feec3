#include "core/content/daggerfall/mapsave.h"

#include "core/base/tr.h"
#include "core/content/daggerfall/names.h"
#include "core/content/daggerfall/neighbours.h"
#include "core/content/daggerfall/recordname.h"
#include "core/content/daggerfall/region.h"
#include "core/content/recordbytes.h"

#include <QFileInfo>

namespace coffer::daggerfall {

namespace {

constexpr quint8 discoveredFlag = 0x40;
constexpr quint64 mostSavedLocations = 100'000;
constexpr size_t mostSavedRegions = 1000;

std::optional<int> savedRegionOf(const QString &path)
{
    const std::optional<RecordName> name = parseRecordName(path);
    return name && name->format == ContentFormat::MapSave ? std::optional(name->number) : std::nullopt;
}

Result<ArchivePtr> openMapsNear(const QString &folder, const ArchiveOpener &opener)
{
    QString path = findOnDisk(folder, mapArchiveName);
    if (path.isEmpty() && !folder.isEmpty())
        path = findOnDisk(findOnDisk(QFileInfo(folder).path(), u"ARENA2"), mapArchiveName);
    if (path.isEmpty() || !opener)
        return Error{ErrorCode::NotFound, Tr::tr("it is neither beside the archive nor in the game's ARENA2 folder")};
    return opener(path);
}

class Discoveries
{
public:
    Discoveries(const Source &anyRecord, const ArchiveOpener &opener)
        : m_maps(openMapsNear(diskFolderOf(anyRecord), opener))
    {
        if (!m_maps)
            m_warnings << Tr::tr("names need %1, but %2").arg(mapArchiveName, m_maps.error().cause);
    }

    Result<void> add(const Source &record, int region, JobContext &context)
    {
        COFFER_LET(flags, RecordBytes::read(record, context));
        COFFER_TRY(checkRecordCount(m_flagCount + flags.size(), mostSavedLocations, Tr::tr("locations")));
        m_flagCount += flags.size();
        const std::vector<Location> known = locationsOf(region, context);
        const size_t before = m_found.rows.size();
        // The record may be longer than the region's list.
        const quint64 count = known.empty() ? flags.size() : std::min<quint64>(flags.size(), known.size());
        for (quint64 index = 0; index < count; ++index) {
            if ((flags.u8(index) & discoveredFlag) != 0)
                addRow(region, index, known.empty() ? Location() : known[index]);
        }
        m_regions.rows.push_back({{regionName(region)}, {int(m_found.rows.size() - before)}, {int(count)}});
        return context.checkCancelled();
    }

    Sheet sheet(const QString &title, bool listsRegions) const
    {
        return {.title = title,
                .facts = {Tr::tr("%Ln location(s) discovered", nullptr, int(m_found.rows.size()))},
                .warnings = m_warnings,
                .tables = listsRegions ? std::vector{m_regions, m_found} : std::vector{m_found}};
    }

private:
    std::vector<Location> locationsOf(int region, JobContext &context)
    {
        if (!m_maps)
            return {};
        const QString name = regionRecordName(u"MAPNAMES", region);
        const std::optional<EntryIndex> names = (*m_maps)->find(name);
        Result<Locations> locations = names ? readRegion(Source::fromEntry(*m_maps, *names), context)
                                            : Error{ErrorCode::NotFound, Tr::tr("the record is missing")};
        if (locations)
            return std::move(locations->all);
        m_warnings << u"%1: %2: %3"_s.arg(mapArchiveName, name, locations.error().cause);
        return {};
    }

    void addRow(int region, quint64 index, const Location &location)
    {
        Table::Cell type;
        if (location.mark)
            type = {locationTypeName(location.mark->type), false, QColor(locationTypeColour(location.mark->type))};
        m_found.rows.push_back({{regionName(region)}, {int(index)}, {location.name}, type});
    }

    Result<ArchivePtr> m_maps;
    QStringList m_warnings;
    quint64 m_flagCount = 0;
    Table m_regions{u"regions"_s,
                    Tr::tr("Regions"),
                    {{u"region"_s, Tr::tr("Region")},
                     {u"discovered"_s, Tr::tr("Discovered")},
                     {u"locations"_s, Tr::tr("Locations")}}};
    Table m_found{u"discovered"_s,
                  Tr::tr("Discovered"),
                  {{u"region"_s, Tr::tr("Region")},
                   {u"location"_s, Tr::tr("No.")},
                   {u"name"_s, Tr::tr("Name")},
                   {u"type"_s, Tr::tr("Type")}}};
};

} // namespace

Result<Sheet> readMapSave(const Source &record, const ArchiveOpener &opener, JobContext &context)
{
    const std::optional<int> region = savedRegionOf(pathOf(record));
    if (!region)
        return Error{ErrorCode::Unsupported, Tr::tr("its name is not that of a region's record")};
    Discoveries discoveries(record, opener);
    COFFER_TRY(discoveries.add(record, *region, context));
    return discoveries.sheet(regionName(*region), false);
}

bool holdsMapSaves(const Archive &archive)
{
    return archive.entries().size() <= mostSavedRegions
        && std::ranges::any_of(archive.entries(),
                               [](const Entry &entry) { return savedRegionOf(entry.path).has_value(); });
}

Result<Sheet> readMapSaves(const ArchivePtr &archive, const ArchiveOpener &opener, JobContext &context)
{
    if (!holdsMapSaves(*archive))
        return Error{ErrorCode::Unsupported, Tr::tr("it holds no saved map")};
    Discoveries discoveries(Source::fromEntry(archive, 0), opener);
    for (EntryIndex index = 0; index < archive->entries().size(); ++index) {
        if (const std::optional<int> region = savedRegionOf(archive->entry(index).path))
            COFFER_TRY(discoveries.add(Source::fromEntry(archive, index), *region, context));
    }
    return discoveries.sheet(Tr::tr("Saved map"), true);
}

} // namespace coffer::daggerfall
