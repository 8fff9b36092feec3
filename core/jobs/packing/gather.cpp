#include "core/jobs/packing/gather.h"

#include "core/archive/entrypath.h"
#include "core/archive/expansion.h"
#include "core/base/tr.h"
#include "core/formats/registry.h"

#include <QDir>

namespace coffer::packing {

namespace {

Result<FolderScan> scanArchive(const ArchivePtr &archive, JobContext &context)
{
    COFFER_TRY(checkExpansion(*archive));
    FolderScan scan;
    const QString &file = archive->file().path();
    // Only in an archive that is known to be damaged is it worth trying every entry.
    const bool isDamaged = hasFault(archive->findings());
    for (const Finding &finding : archive->findings()) {
        const Error detail = finding.detail.inFile(file);
        scan.findings.push_back(detail.entry.isEmpty() ? Finding{finding.severity, detail} : Finding::advice(detail));
    }

    for (EntryIndex index = 0; index < archive->entries().size(); ++index) {
        COFFER_TRY(context.checkCancelled());
        const Entry &entry = archive->entry(index);
        if (entry.isSpecial) {
            const QString cause = Tr::tr("left out: the old archive's own bookkeeping");
            scan.findings.push_back(Finding::advice({ErrorCode::Unsupported, cause, file, entry.path}));
            continue;
        }
        const Source source = Source::fromEntry(archive, index);
        scan.draft.push_back({entry.path, source});
        if (!entry.hasName) {
            const QString cause = Tr::tr("its name is not known, so the game could not ask for it");
            scan.findings.push_back(Finding::fault({ErrorCode::InvalidName, cause, file, entry.path}));
        } else if (const auto start = isDamaged ? source.read({.size = 1}, context) : QByteArray(); !start) {
            scan.findings.push_back(Finding::fault({start.error().code, start.error().cause, file, entry.path}));
        }
    }
    return scan;
}

Result<GatheredSource> gatherOne(const SourceChoice &choice, CodePage codePage, JobContext &context)
{
    const QFileInfo info(choice.path);
    if (!info.isFile()) {
        COFFER_LET(scan, scanFolders({choice.path}, context));
        return GatheredSource{choice, GatheredSource::Kind::Folder, std::move(scan)};
    }

    COFFER_LET(file, InputFile::open(choice.path));
    const Result<ArchivePtr> archive = openArchive(file, {codePage});
    if (archive) {
        COFFER_LET(scan, scanArchive(*archive, context));
        return GatheredSource{choice, GatheredSource::Kind::Archive, std::move(scan)};
    }
    if (QDir::match(archiveNamePatterns(), info.fileName()))
        return archive.error();
    const DraftEntry entry{entrypath::normalized(info.fileName()), Source::fromFile(choice.path, file.size())};
    return GatheredSource{choice, GatheredSource::Kind::File, {{entry}, {}}};
}

} // namespace

Result<Gathered> gather(const QList<SourceChoice> &sources, CodePage codePage, JobContext &context)
{
    Gathered gathered;
    for (const SourceChoice &choice : sources) {
        COFFER_LET(source, gatherOne(choice, codePage, context));
        gathered.push_back(std::move(source));
    }
    return gathered;
}

QString fileOf(const Source &source)
{
    const Source::EntryOrigin *origin = source.entryOrigin();
    return origin ? origin->archive->file().path() : source.filePath();
}

} // namespace coffer::packing
