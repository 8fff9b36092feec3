#include "core/jobs/compare/comparedside.h"

#include "core/archive/entrypath.h"
#include "core/archive/expansion.h"
#include "core/base/tr.h"
#include "core/formats/overlay/overlay.h"
#include "core/formats/registry.h"
#include "core/jobs/scan.h"

#include <QFileInfo>

namespace coffer {

namespace {

Result<ComparedSide> sideOfArchive(const QString &path, const ArchivePtr &archive)
{
    COFFER_TRY(checkExpansion(*archive));
    ComparedSide side{{path, archive}};
    for (const Error &fault : detailsOf(archive->findings(), Finding::Severity::Fault))
        side.findings.push_back(Finding::fault(fault.inFile(path)));
    for (EntryIndex index = 0; index < archive->entries().size(); ++index) {
        const Entry &entry = archive->entry(index);
        const bool isMarker = entryRole(*archive, index).kind == EntryRole::Kind::DeletionMarker;
        if (entry.isSpecial)
            side.bookkeeping << entry.path;
        else
            side.files.push_back({entry.path, Source::fromEntry(archive, index), entry.hasName, isMarker});
    }
    return side;
}

ComparedSide sideOfFolder(const QString &folder, const FolderScan &scan)
{
    QHash<QString, Error> failures;
    for (const Error &fault : detailsOf(scan.findings, Finding::Severity::Fault))
        failures.insert(fault.file, Error{fault.code, fault.cause, fault.file});

    ComparedSide side{{folder}};
    entrypath::UniquePaths paths;
    for (const DraftEntry &entry : scan.draft) {
        const QString file = entry.source.filePath();
        if (!paths.tryClaim(entry.path)) {
            const QString cause = Tr::tr("not compared: another file's path differs from this one only in case");
            side.findings.push_back(Finding::fault({ErrorCode::NameCollision, cause, file}));
            continue;
        }
        side.files.push_back({entry.path, entry.source, !entry.path.startsWith(entrypath::unnamedFolder)});
        if (const auto failure = failures.constFind(file); failure != failures.constEnd())
            side.files.back().failure = *failure;
    }
    return side;
}

} // namespace

Result<ComparedSide> ComparedSide::read(const Place &place, const OpenOptions &options, JobContext &context)
{
    if (place.archive)
        return sideOfArchive(place.path, place.archive);
    if (QFileInfo(place.path).isDir()) {
        COFFER_LET(scan, scanFolders({place.path}, context));
        return sideOfFolder(place.path, scan);
    }
    COFFER_LET(archive, openArchive(place.path, options));
    return sideOfArchive(place.path, archive);
}

void ComparedSide::ignoreBookkeepingOf(const ComparedSide &other)
{
    std::erase_if(files,
                  [&](const ComparedFile &file) { return other.bookkeeping.contains(file.path, Qt::CaseInsensitive); });
}

} // namespace coffer
