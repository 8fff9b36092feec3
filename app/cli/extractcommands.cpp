#include "app/cli/console.h"
#include "app/cli/invocation.h"
#include "core/base/tr.h"
#include "core/base/wording.h"
#include "core/jobs/extract.h"
#include "core/jobs/select.h"

namespace coffer::cli {

namespace {

QCommandLineOption convertOption()
{
    return {u"convert"_s, Tr::tr("Write a common format where one exists: PNG, WAV, MIDI, OBJ or CSV.")};
}

Convert chosenConversion(const Invocation &invocation)
{
    return invocation.has(u"convert"_s) ? Convert::Everything : Convert::Nothing;
}

Result<ExitStatus> runCat(Invocation &invocation)
{
    COFFER_LET(archive, invocation.open(invocation.arguments().first()));
    const QString path = invocation.arguments().last();
    const std::optional<EntryIndex> index = archive->find(path);
    if (!index)
        return Error{ErrorCode::NotFound, Tr::tr("there is no such entry"), archive->file().path(), path};

    const ExtractItem item{archive->entry(*index).path, Source::fromEntry(archive, *index)};
    if (const auto done = streamItem(item, chosenConversion(invocation), printBytes, invocation.context()); !done)
        return done.error().inFile(archive->file().path());
    invocation.warn(invocation.context().takeNotices());
    return ExitStatus::Done;
}

Result<void> resolveConflicts(ExtractPlan &plan, const Invocation &invocation)
{
    if (invocation.has(u"overwrite"_s) || invocation.has(u"skip-existing"_s)) {
        plan.resolveAll(invocation.has(u"overwrite"_s) ? Resolution::Overwrite : Resolution::Skip);
        return {};
    }
    if (plan.conflicts.empty())
        return {};
    std::vector<Error> existing;
    existing.reserve(plan.conflicts.size());
    for (const ExtractPlan::Conflict &conflict : plan.conflicts)
        existing.push_back(
            {ErrorCode::AlreadyExists, Tr::tr("already there"), plan.folder, plan.targets[conflict.target].place});
    printErrors(existing);
    return Error{ErrorCode::AlreadyExists, Tr::tr("nothing was extracted; use --overwrite or --skip-existing")};
}

void printReport(const ExtractReport &report, const Invocation &invocation)
{
    invocation.warn(report.notices);
    invocation.warn(report.skipped);
    printErrors(report.failures);
    if (report.wasCancelled)
        printMessage(Error::cancelled().message());
    if (invocation.wantsJson()) {
        printJson({
            {u"extracted"_s, qint64(report.fileCount)},
            {u"size"_s, qint64(report.contentSize)},
            {u"failed"_s, toJson(report.failures)},
            {u"skipped"_s, toJson(report.skipped)},
            {u"notices"_s, toJson(report.notices)},
            {u"cancelled"_s, report.wasCancelled},
        });
    } else if (report.fileCount > 0 || report.failures.empty()) {
        invocation.inform(
            Tr::tr("extracted %1, %2").arg(fileCountText(report.fileCount), sizeText(report.contentSize)));
    }
}

Result<ExitStatus> runExtract(Invocation &invocation)
{
    const ExtractOptions options{invocation.value(u"output"_s), invocation.has(u"flat"_s),
                                 chosenConversion(invocation)};
    if (options.folder.isEmpty())
        return wrongUsage(Tr::tr("extract needs a folder: -o DIR"));
    if (invocation.has(u"overwrite"_s) && invocation.has(u"skip-existing"_s))
        return wrongUsage(Tr::tr("--overwrite and --skip-existing exclude each other"));

    COFFER_LET(archive, invocation.open(invocation.arguments().first()));
    const GlobSelection selection = selectByGlobs(*archive, invocation.arguments().mid(1));
    COFFER_LET(plan, planExtraction(extractItems(archive, selection.entries), options, invocation.context()));
    COFFER_TRY(resolveConflicts(plan, invocation));
    COFFER_LET(report, invocation.supervise(Tr::tr("Extracting"), [&] { return extract(plan, invocation.context()); }));

    // Faults and unsupported codecs show as the failure of the entries that they touch.
    for (const Finding &finding : archive->findings()) {
        if (!finding.isFault() && finding.detail.code != ErrorCode::Unsupported)
            report.notices.push_back(finding.detail);
    }
    report.failures.insert(report.failures.end(), selection.unmatched.begin(), selection.unmatched.end());
    printReport(report, invocation);
    return report.failures.empty() && !report.wasCancelled ? ExitStatus::Done : ExitStatus::Failed;
}

} // namespace

Command catCommand()
{
    return {u"cat"_s,
            u"ARCHIVE ENTRY"_s,
            Tr::tr("Write one entry to standard output."),
            2,
            2,
            {convertOption(), namesOption()},
            runCat};
}

Command extractCommand()
{
    const QList<QCommandLineOption> options{
        {{u"o"_s, u"output"_s}, Tr::tr("The folder to extract into. It is created if needed."), u"DIR"_s},
        convertOption(),
        {u"flat"_s, Tr::tr("Put all files directly into DIR, without their folders.")},
        {u"overwrite"_s, Tr::tr("Replace files that exist.")},
        {u"skip-existing"_s, Tr::tr("Leave files that exist as they are.")},
        namesOption(),
        jsonOption(),
    };
    return {
        u"extract"_s, u"ARCHIVE [GLOB...] -o DIR"_s, Tr::tr("Extract entries into a folder."), 1, anyNumber, options,
        runExtract};
}

} // namespace coffer::cli
