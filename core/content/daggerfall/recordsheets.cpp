#include "core/content/daggerfall/recordsheets.h"

#include "core/base/tr.h"
#include "core/content/daggerfall/animationscript.h"
#include "core/content/daggerfall/blocknames.h"
#include "core/content/daggerfall/blocksheets.h"
#include "core/content/daggerfall/enemy.h"
#include "core/content/daggerfall/mapsave.h"
#include "core/content/daggerfall/neighbours.h"

namespace coffer::daggerfall {

namespace {

template<auto Read>
Result<Sheet> readLoneRecord(const Source &source, const ArchiveOpener &, JobContext &context)
{
    COFFER_LET(bytes, RecordBytes::read(source, context));
    return Read(bytes);
}

template<auto Read>
Result<Sheet> readBlockSheet(const Source &source, const ArchiveOpener &, JobContext &context)
{
    COFFER_LET(bytes, RecordBytes::read(source, context));
    COFFER_LET(block, Read(bytes));
    const QString meshArchive = findOnDisk(diskFolderOf(source), meshArchiveName);
    Sheet sheet = sheetOf(block, meshArchive);
    if (const QString meaning = explainBlockName(pathOf(source)); !meaning.isEmpty())
        sheet.facts.prepend(std::exchange(sheet.title, meaning));
    if (meshArchive.isEmpty())
        sheet.facts << Tr::tr("no %1 beside the archive").arg(meshArchiveName);
    return sheet;
}

struct SheetReader {
    ContentFormat format;
    Result<Sheet> (*read)(const Source &, const ArchiveOpener &, JobContext &);
};

constexpr std::array sheetReaders{
    SheetReader{ContentFormat::Rmb, readBlockSheet<readOutdoorBlock>},
    SheetReader{ContentFormat::Rdb, readBlockSheet<readDungeonBlock>},
    SheetReader{ContentFormat::Enemy, readLoneRecord<readEnemy>},
    SheetReader{ContentFormat::AnimationScript, readLoneRecord<readAnimationScript>},
    SheetReader{ContentFormat::MapSave, readMapSave},
};

} // namespace

bool hasSheet(ContentFormat format)
{
    return std::ranges::count(sheetReaders, format, &SheetReader::format) > 0;
}

Result<Sheet> readSheet(const Source &source, ContentFormat format, const ArchiveOpener &opener, JobContext &context)
{
    if (!hasSheet(format))
        return Error{ErrorCode::Unsupported, Tr::tr("it is not a record that Coffer reads")};
    return std::ranges::find(sheetReaders, format, &SheetReader::format)->read(source, opener, context);
}

} // namespace coffer::daggerfall
