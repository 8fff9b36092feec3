#include "core/jobs/search/searchtargets.h"

#include "core/base/tr.h"
#include "core/content/contenttype.h"
#include "core/formats/registry.h"
#include "core/jobs/scan.h"

#include <QFileInfo>
#include <QSet>

namespace coffer {

namespace {

void addFolder(const QString &folder, const FolderScan &scan, std::vector<SearchTarget> &targets, Findings &findings)
{
    QSet<QString> unreadable;
    for (Error fault : detailsOf(scan.findings, Finding::Severity::Fault)) {
        unreadable.insert(fault.file);
        fault.entry.clear();
        findings.push_back(Finding::fault(fault));
    }
    for (const DraftEntry &entry : scan.draft) {
        if (!unreadable.contains(entry.source.filePath()))
            targets.push_back({{entry.source.filePath()}, entry.source.size(), folder, entry.path});
    }
}

} // namespace

void SearchTarget::open(const OpenOptions &options, JobContext &context)
{
    if (file.archive)
        return;
    const bool isExpected = folder.isEmpty() || contentKind(file.path) == ContentKind::Archive;
    if (!isExpected) {
        // An MPQ may start anywhere in a file, so ruling it out would mean reading every texture and sound whole.
        const Result<ContentFormat> format = detectFormat(Source::fromFile(file.path, size), context);
        isPlainFile = format && *format != ContentFormat::Unknown;
        if (isPlainFile)
            return;
    }

    const Result<ArchivePtr> opened = openArchive(file.path, options);
    if (opened) {
        file.archive = *opened;
        return;
    }
    Error error = opened.error();
    isPlainFile = !isExpected && error.code != ErrorCode::Io;
    if (!isPlainFile) {
        findings.push_back(Finding::fault(error));
    } else if (error.code != ErrorCode::NotAnArchive) {
        error.cause = Tr::tr("taken as a plain file, as it does not open as an archive: %1").arg(error.cause);
        findings.push_back(Finding::advice(error));
    }
}

std::vector<SearchTarget> listSearchTargets(const std::vector<Place> &places, Findings &findings, JobContext &context)
{
    std::vector<SearchTarget> targets;
    for (const Place &place : places) {
        if (place.archive)
            targets.push_back({place, place.archive->file().size()});
        else if (const QFileInfo info(place.path); !info.isDir())
            targets.push_back({place, static_cast<quint64>(info.size())});
        else if (const Result<FolderScan> scan = scanFolders({place.path}, context))
            addFolder(place.path, *scan, targets, findings);
        else if (!scan.error().isCancelled())
            findings.push_back(Finding::fault(scan.error()));
    }
    return targets;
}

} // namespace coffer
