#include "app/cli/console.h"
#include "app/cli/packoptions.h"
#include "core/base/tr.h"
#include "core/base/wording.h"

namespace coffer::cli {

namespace {

QJsonObject planAsJson(const PackPlan &plan, const QString &archivePath, const Game &game)
{
    return {
        {u"archive"_s, archivePath},
        {u"game"_s, game.id},
        {u"entries"_s, qint64(plan.draft.size())},
        {u"size"_s, qint64(contentSize(plan.draft))},
        {u"findings"_s, toJson(plan.findings)},
    };
}

void printDryRun(const PackPlan &plan, QJsonObject json, const Invocation &invocation)
{
    if (!invocation.wantsJson()) {
        for (const DraftEntry &entry : plan.draft)
            printLine(entry.path);
        return;
    }
    QJsonArray files;
    for (const DraftEntry &entry : plan.draft) {
        files.append(QJsonObject{
            {u"path"_s, entry.path},
            {u"source"_s, entry.source.filePath()},
            {u"size"_s, qint64(entry.source.size())},
            {u"compression"_s, compressionId(entry.compression)},
        });
    }
    json.insert(u"files", files);
    printJson(json);
}

Result<ExitStatus> runCreate(Invocation &invocation)
{
    if (!invocation.has(u"game"_s))
        return wrongUsage(Tr::tr("create needs a game: --game GAME"));
    COFFER_LET(game, findGame(invocation.value(u"game"_s)));
    COFFER_LET(options, readPackOptions(invocation, *game));

    const QString archivePath = invocation.arguments().first();
    COFFER_LET(ifExists, readDestination(invocation, archivePath));

    COFFER_LET(scan, scanFolders(invocation.arguments().mid(1), invocation.context()));
    COFFER_LET(plan, planBuild(scan, archivePath, *game, options));
    QJsonObject json = planAsJson(plan, archivePath, *game);
    if (invocation.has(u"dry-run"_s)) {
        printDryRun(plan, json, invocation);
        COFFER_TRY(flushOutput());
        return invocation.report(plan.findings);
    }
    if (invocation.report(plan.findings) != ExitStatus::Done) {
        if (invocation.wantsJson())
            printJson(json);
        return Error{ErrorCode::InvalidName, Tr::tr("nothing was written"), archivePath};
    }

    COFFER_LET(summary, invocation.supervise(Tr::tr("Packing"), [&] {
        return buildArchive(plan, archivePath, ifExists, invocation.context());
    }));
    if (invocation.wantsJson()) {
        json.insert(u"archive_size", qint64(summary.archiveSize));
        printJson(json);
    } else {
        invocation.inform(Tr::tr("packed %1, %2, into %3 (%4)")
                              .arg(fileCountText(summary.fileCount), sizeText(summary.contentSize), archivePath,
                                   sizeText(summary.archiveSize)));
    }
    return ExitStatus::Done;
}

} // namespace

Command createCommand()
{
    const QCommandLineOption dryRun(u"dry-run"_s,
                                    Tr::tr("List what would be packed and what is wrong, and write nothing."));
    return {u"create"_s,
            u"ARCHIVE FOLDER... --game GAME"_s,
            Tr::tr("Pack folders into a new archive."),
            2,
            anyNumber,
            packOptions() << dryRun,
            runCreate};
}

} // namespace coffer::cli
