#include "app/cli/console.h"
#include "app/cli/extraoptions.h"
#include "app/cli/invocation.h"
#include "core/base/tr.h"
#include "core/base/wording.h"
#include "core/jobs/build.h"

namespace coffer::cli {

namespace {

Result<PackOptions> readPackOptions(const Invocation &invocation, const Game &game)
{
    PackOptions options;
    if (invocation.has(u"compress"_s)) {
        options.compression = compressionFromId(invocation.value(u"compress"_s));
        if (!options.compression)
            return wrongUsage(Tr::tr("unknown compression \"%1\"").arg(invocation.value(u"compress"_s)));
    }
    COFFER_LET(level, invocation.number(u"level"_s));
    options.level = level;
    options.codePage = invocation.codePage();
    options.numbered = invocation.has(u"ids"_s);
    options.ignoreAdvice = invocation.has(u"all"_s);
    COFFER_LET(extras, readExtras(invocation));
    options.extras = extras;
    COFFER_TRY(checkPackOptions(game, options));
    return options;
}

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
    const IfExists ifExists = invocation.has(u"overwrite"_s) ? IfExists::Replace : IfExists::Refuse;
    if (const Result<void> writable = checkDestination(archivePath, ifExists); !writable) {
        Error error = writable.error();
        if (error.code == ErrorCode::AlreadyExists)
            error.cause = Tr::tr("the file exists already; use --overwrite to replace it");
        return error;
    }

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
    QStringList gameIds;
    std::ranges::transform(games(), std::back_inserter(gameIds), &Game::id);
    const QList<QCommandLineOption> options{
        {u"game"_s, Tr::tr("One of: %1.").arg(gameIds.join(u", ")), u"GAME"_s},
        {u"compress"_s, Tr::tr("A codec that the game reads, or none. The default is the game's usual one."),
         u"CODEC"_s},
        {u"level"_s, Tr::tr("How hard to compress, from 1 upwards."), u"N"_s},
        {u"all"_s, Tr::tr("Pack every file as asked, setting the game's advice aside.")},
        {u"ids"_s, Tr::tr("Write a numbered Daggerfall archive. Each file's name is its id.")},
        {u"dry-run"_s, Tr::tr("List what would be packed and what is wrong, and write nothing.")},
        {u"overwrite"_s, Tr::tr("Replace the archive if it exists.")},
        jsonOption(),
    };
    return {u"create"_s,
            u"ARCHIVE FOLDER... --game GAME"_s,
            Tr::tr("Pack folders into a new archive."),
            2,
            anyNumber,
            options + extraOptions(),
            runCreate};
}

} // namespace coffer::cli
