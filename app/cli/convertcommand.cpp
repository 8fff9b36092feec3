#include "app/cli/console.h"
#include "app/cli/packoptions.h"
#include "core/base/tr.h"
#include "core/base/wording.h"
#include "core/editing/convert.h"

namespace coffer::cli {

namespace {

Result<ExitStatus> runConvert(Invocation &invocation)
{
    if (!invocation.has(u"game"_s))
        return wrongUsage(Tr::tr("convert needs a game: --game GAME"));
    COFFER_LET(game, findGame(invocation.value(u"game"_s)));
    COFFER_LET(options, readPackOptions(invocation, *game));
    const QString path = invocation.arguments().last();
    COFFER_LET(ifExists, readDestination(invocation, path));
    COFFER_LET(archive, invocation.open(invocation.arguments().first()));
    COFFER_LET(plan, invocation.supervise(Tr::tr("Checking"), [&] {
        return planConvert(archive, *game, options, invocation.context());
    }));

    invocation.warn(plan.lost);
    printErrors(plan.leftOut, Tr::tr("cannot carry over"));
    const bool canWrite = invocation.report(plan.pack.findings) == ExitStatus::Done;
    QJsonObject json{{u"archive"_s, path},
                     {u"game"_s, game->id},
                     {u"entries"_s, qint64(plan.pack.draft.size())},
                     {u"left_out"_s, toJson(plan.leftOut)},
                     {u"lost"_s, toJson(plan.lost)},
                     {u"findings"_s, toJson(plan.pack.findings)}};

    if (canWrite && !invocation.has(u"dry-run"_s)) {
        COFFER_LET(summary, invocation.supervise(Tr::tr("Converting"), [&] {
            return convertArchive(plan, path, ifExists, invocation.context());
        }));
        json.insert(u"archive_size", qint64(summary.archiveSize));
        if (!invocation.wantsJson())
            invocation.inform(Tr::tr("converted %1 into %2 (%3)")
                                  .arg(fileCountText(summary.fileCount), path, sizeText(summary.archiveSize)));
    } else {
        invocation.inform(Tr::tr("nothing was written"));
    }
    if (invocation.wantsJson())
        printJson(json);
    return canWrite && plan.leftOut.empty() ? ExitStatus::Done : ExitStatus::Failed;
}

} // namespace

Command convertCommand()
{
    const QCommandLineOption dryRun(u"dry-run"_s, Tr::tr("List what cannot carry over, and write nothing."));
    return {u"convert"_s,
            u"ARCHIVE NEW --game GAME"_s,
            Tr::tr("Copy an archive into another game's format."),
            2,
            2,
            packOptions() + QList{dryRun, namesOption()},
            runConvert};
}

} // namespace coffer::cli
