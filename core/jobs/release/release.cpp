#include "core/jobs/release/release.h"

#include "core/archive/entrypath.h"
#include "core/archive/expansion.h"
#include "core/base/parallel.h"
#include "core/base/tr.h"
#include "core/formats/package/packagewriter.h"
#include "core/io/safename.h"

#include <QFileInfo>
#include <QSet>

namespace coffer {

namespace {

Result<package::Format> packageFormatOf(const QString &path)
{
    if (path.endsWith(u".zip", Qt::CaseInsensitive))
        return package::Format::Zip;
    if (path.endsWith(u".7z", Qt::CaseInsensitive))
        return package::Format::SevenZip;
    return Error{ErrorCode::InvalidOption, Tr::tr("a package's name must end in .zip or .7z"), path};
}

QString safePath(const QString &path)
{
    QStringList parts = entrypath::normalized(path).normalized(QString::NormalizationForm_C).split(u'/');
    for (QString &part : parts)
        part = safeFileName(part);
    return parts.join(u'/');
}

/// Other programs will unpack these paths, so they must lead nowhere else, and not clash on any disk.
Findings makePathsSafe(Draft &files)
{
    entrypath::UniquePaths taken;
    QHash<QString, QString> folderSpellings;
    QStringList paths;
    for (const DraftEntry &file : files) {
        QString path = safePath(file.path);
        for (qsizetype slash = path.indexOf(u'/'); slash >= 0; slash = path.indexOf(u'/', slash + 1)) {
            const QString folder = path.first(slash);
            if (taken.tryClaim(folder))
                folderSpellings.insert(entrypath::key(folder), folder);
            const QString spelling = folderSpellings.value(entrypath::key(folder), folder);
            path.replace(0, slash, spelling);
            slash = spelling.size();
        }
        paths.append(path);
    }

    // Repeats come last, so that a numbered name never displaces a real one.
    QList<qsizetype> repeats;
    for (qsizetype index = 0; index < paths.size(); ++index) {
        if (!taken.tryClaim(paths[index]))
            repeats.append(index);
    }
    for (const qsizetype index : repeats)
        paths[index] = taken.claim(paths[index]);

    Findings findings;
    for (qsizetype index = 0; index < paths.size(); ++index) {
        const QString wanted = std::exchange(files[index].path, paths[index]);
        if (entrypath::key(wanted.normalized(QString::NormalizationForm_C)) != entrypath::key(paths[index])) {
            const QString cause = Tr::tr("packed as \"%1\", so that it unpacks safely anywhere").arg(paths[index]);
            findings.push_back(Finding::advice({ErrorCode::InvalidName, cause, {}, wanted}));
        }
    }
    return findings;
}

Result<void> checkIsNoSource(const Draft &files, const QString &path)
{
    const std::optional<FileStamp> target = FileStamp::of(path);
    const auto isTarget = [&](const DraftEntry &file) {
        const Source::EntryOrigin *origin = file.source.entryOrigin();
        return target == (origin ? origin->archive->file().stamp() : FileStamp::of(file.source.filePath()));
    };
    if (target && std::ranges::any_of(files, isTarget))
        return Error{ErrorCode::InvalidName, Tr::tr("the files come from this file; choose another name"), path};
    return {};
}

/// Returns why they cannot be read.
Result<Findings> removeUnreadable(Draft &files, JobContext &context)
{
    std::vector<Result<void>> outcomes(files.size());
    context.startProgress(contentSize(files));
    COFFER_TRY(parallelFor(files.size(), context, [&](size_t index) {
        outcomes[index] = files[index].source.stream({}, [](ByteView) { return Result<void>(); }, context);
        context.advance(files[index].source.size());
        return context.checkCancelled();
    }));
    Draft readable;
    Findings faults;
    for (size_t index = 0; index < files.size(); ++index) {
        if (outcomes[index])
            readable.push_back(std::move(files[index]));
        else
            faults.push_back(Finding::fault(outcomes[index].error()));
    }
    files = std::move(readable);
    return faults;
}

} // namespace

Result<void> checkPackagePath(const QString &path, IfExists ifExists)
{
    COFFER_TRY(packageFormatOf(path));
    return checkDestination(path, ifExists);
}

Result<PackageSummary> writeRelease(Draft files, const QString &path, IfExists ifExists, JobContext &context)
{
    COFFER_LET(format, packageFormatOf(path));
    COFFER_TRY(checkDestination(path, ifExists));
    COFFER_TRY(checkIsNoSource(files, path));
    if (files.empty())
        return Error{ErrorCode::NotFound, Tr::tr("not written, since there are no files to put into it"), path};
    Findings findings = makePathsSafe(files);
    for (DraftEntry &file : files)
        file.compression = file.source.size() > 0 ? Compression::Zlib : Compression::None;
    COFFER_TRY(
        package::makeWriter(format)->save(files, path, context, [&] { return checkDestination(path, ifExists); }));
    return PackageSummary{files.size(), contentSize(files), static_cast<quint64>(QFileInfo(path).size()),
                          std::move(findings)};
}

Result<PackageSummary> exportAsPackage(std::vector<ExtractItem> items, const QString &path, IfExists ifExists,
                                       JobContext &context)
{
    Draft files;
    files.reserve(items.size());
    ExpansionTally tally;
    for (ExtractItem &item : items) {
        COFFER_TRY(tally.add(item.source));
        files.push_back({std::move(item.path), std::move(item.source)});
    }
    Result<PackageSummary> whole = writeRelease(files, path, ifExists, context);
    if (whole || whole.error().isCancelled() || whole.error().file == path)
        return whole;

    // A file cannot be taken back out of a package, and reading all of them twice is too dear to do every time.
    COFFER_LET(faults, removeUnreadable(files, context));
    if (faults.empty() || files.empty())
        return whole;
    COFFER_LET(rest, writeRelease(std::move(files), path, ifExists, context));
    rest.findings.insert(rest.findings.begin(), faults.begin(), faults.end());
    return rest;
}

} // namespace coffer
