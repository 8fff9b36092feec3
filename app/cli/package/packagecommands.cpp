#include "app/cli/package/packagecommands.h"

#include "app/cli/console.h"
#include "app/cli/packoptions.h"
#include "core/base/tr.h"
#include "core/base/wording.h"
#include "core/jobs/release/release.h"
#include "core/jobs/select.h"

namespace coffer::cli {

namespace {

Result<IfExists> readPackagePath(const Invocation &invocation, const QString &path)
{
    COFFER_TRY(checkPackagePath(path, IfExists::Replace));
    return readDestination(invocation, path);
}

void informOfPackage(const PackageSummary &summary, const QString &path, const Invocation &invocation)
{
    invocation.inform(
        Tr::tr("packed %1, %2, into %3 (%4)")
            .arg(fileCountText(summary.fileCount), sizeText(summary.contentSize), path, sizeText(summary.packageSize)));
}

Result<ExitStatus> runZip(Invocation &invocation)
{
    const QString path = invocation.value(u"output"_s);
    if (path.isEmpty())
        return wrongUsage(Tr::tr("zip needs a file to write: -o FILE"));
    COFFER_LET(ifExists, readPackagePath(invocation, path));
    COFFER_LET(archive, invocation.open(invocation.arguments().first()));
    const GlobSelection selection = selectByGlobs(*archive, invocation.arguments().mid(1));
    if (!selection.unmatched.empty()) {
        printErrors(selection.unmatched);
        return Error{ErrorCode::NotFound, Tr::tr("nothing was written"), path};
    }

    COFFER_LET(summary, invocation.supervise(Tr::tr("Packing"), [&] {
        return exportAsPackage(extractItems(archive, selection.entries), path, ifExists, invocation.context());
    }));
    append(summary.findings, archive->findings());
    const ExitStatus status = invocation.report(summary.findings);
    if (invocation.wantsJson()) {
        printJson({
            {u"package"_s, path},
            {u"entries"_s, qint64(summary.fileCount)},
            {u"size"_s, qint64(summary.contentSize)},
            {u"package_size"_s, qint64(summary.packageSize)},
            {u"findings"_s, toJson(summary.findings)},
        });
    } else {
        informOfPackage(summary, path, invocation);
    }
    return status;
}

} // namespace

Command zipCommand()
{
    const QList<QCommandLineOption> options{
        {{u"o"_s, u"output"_s}, Tr::tr("The package to write. Its name ends in .zip or .7z."), u"FILE"_s},
        {u"overwrite"_s, Tr::tr("Replace FILE if it exists.")},
        namesOption(),
        jsonOption(),
    };
    return {u"zip"_s, u"ARCHIVE [GLOB...] -o FILE"_s, Tr::tr("Export entries as a zip or a 7z."), 1, anyNumber, options,
            runZip};
}

QCommandLineOption releaseOption()
{
    return {u"release"_s, Tr::tr("Also wrap the archives, plugins and loose files into this .zip or .7z."), u"FILE"_s};
}

Result<void> checkReleaseOption(const Invocation &invocation)
{
    if (invocation.has(u"release"_s))
        COFFER_TRY(readPackagePath(invocation, invocation.value(u"release"_s)));
    return {};
}

Result<void> writeReleaseIfAsked(const Draft &files, Invocation &invocation)
{
    if (!invocation.has(u"release"_s))
        return {};
    const QString path = invocation.value(u"release"_s);
    COFFER_LET(ifExists, readPackagePath(invocation, path));
    COFFER_LET(summary, invocation.supervise(Tr::tr("Packing"), [&] {
        return writeRelease(files, path, ifExists, invocation.context());
    }));
    invocation.report(summary.findings);
    informOfPackage(summary, path, invocation);
    return {};
}

} // namespace coffer::cli
