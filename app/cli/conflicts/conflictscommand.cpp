#include "app/cli/conflicts/conflictsreport.h"
#include "app/cli/console.h"
#include "app/cli/invocation.h"
#include "core/archive/entrypath.h"
#include "core/archive/pathfilter.h"
#include "core/base/tr.h"
#include "core/base/wording.h"
#include "core/games/installs/installedgames.h"

namespace coffer::cli {

namespace {

Result<GameViewRequest> gameViewRequestOf(const Invocation &invocation)
{
    const QString folder = invocation.arguments().first();
    QString gameId = invocation.value(u"game"_s);
    if (!invocation.has(u"game"_s)) {
        const std::optional<InstalledGame> game = recogniseGameFolder(folder);
        if (!game)
            return wrongUsage(Tr::tr("the folder does not tell which game it is for; name it with --game GAME"));
        gameId = game->gameId;
        invocation.inform(Tr::tr("The folder is taken to be that of %1.").arg(game->name));
    }
    return GameViewRequest{gameId,
                           folder,
                           invocation.values(u"ini"_s),
                           invocation.value(u"plugins"_s),
                           invocation.value(u"locale"_s),
                           invocation.openOptions()};
}

/// The conflicts, unless the user asks for all files or for some by name. A glob that matches nothing is a fault.
void chooseGameFiles(ConflictsReport &report, const Invocation &invocation)
{
    const std::vector<QString> &paths = report.gameView.folder().paths;
    const QStringList globs = invocation.arguments().sliced(1);
    std::vector<bool> isChosen(paths.size());
    for (const QString &glob : globs) {
        const PathFilter filter = PathFilter::glob(glob);
        bool isFound = false;
        for (FileIndex file = 0; file < paths.size(); ++file) {
            if (filter.matches(paths[file]))
                isChosen[file] = isFound = true;
        }
        if (!isFound)
            report.findings.push_back(
                Finding::fault({ErrorCode::NotFound, Tr::tr("nothing matches \"%1\"").arg(glob)}));
    }

    const bool wantsAll = invocation.has(u"all"_s);
    for (FileIndex file = 0; file < paths.size(); ++file) {
        const FileOutcome &outcome = report.gameView.outcome(file);
        const bool isListed = wantsAll ? outcome.state != FileOutcome::State::Absent : outcome.isConflict();
        if (globs.isEmpty() ? isListed : bool(isChosen[file]))
            report.files.push_back(file);
    }
    std::ranges::sort(report.files,
                      [&](FileIndex a, FileIndex b) { return entrypath::compareNaturally(paths[a], paths[b]) < 0; });
}

Result<void> compareGameFiles(ConflictsReport &report, Invocation &invocation)
{
    COFFER_LET(content, invocation.supervise(Tr::tr("Comparing"), [&] {
        return CopyContent::compare(report.gameView.folder(), report.files, invocation.context());
    }));
    append(report.findings, content.findings());
    if (invocation.has(u"different"_s))
        std::erase_if(report.files, [&](FileIndex file) { return !content.differs(report.gameView.ranking(file)); });
    report.content = std::move(content);
    return {};
}

Result<ExitStatus> runConflicts(Invocation &invocation)
{
    const bool wantsOrder = invocation.has(u"order"_s);
    const bool skipsContent = invocation.has(u"no-content"_s);
    if (skipsContent && invocation.has(u"different"_s))
        return wrongUsage(Tr::tr("--different and --no-content do not go together"));
    COFFER_LET(request, gameViewRequestOf(invocation));
    COFFER_LET(folder,
               invocation.supervise(Tr::tr("Reading"), [&] { return readGameFolder(request, invocation.context()); }));
    COFFER_LET(arrangement,
               arrangeByName(folder->order, invocation.values(u"prefer"_s), invocation.values(u"without"_s)));

    const GameView gameView(folder, arrangement);
    ConflictsReport report{.gameView = gameView, .findings = folder->findings};
    if (!wantsOrder)
        chooseGameFiles(report, invocation);
    if (!skipsContent)
        COFFER_TRY(compareGameFiles(report, invocation));

    if (invocation.wantsJson())
        COFFER_TRY(printConflictsAsJson(report));
    else if (wantsOrder)
        printLoadOrder(gameView);
    else
        printConflicts(report);
    COFFER_TRY(flushOutput());

    for (const QString &path : folder->order.filesRead)
        invocation.inform(Tr::tr("Read %1").arg(path));
    for (const QString &assumption : folder->order.assumptions)
        invocation.inform(Tr::tr("Note: %1").arg(assumption));
    const ExitStatus status = invocation.report(report.findings);
    invocation.inform(Tr::tr("%1, %Ln conflict(s).", nullptr, int(gameView.conflictCount()))
                          .arg(fileCountText(gameView.fileCount())));
    return status;
}

} // namespace

Command conflictsCommand()
{
    const QList<QCommandLineOption> options{
        {u"game"_s, Tr::tr("The game whose rules apply. An installed game is recognised without it."), u"GAME"_s},
        {u"all"_s, Tr::tr("List every file, not only the conflicts.")},
        {u"different"_s, Tr::tr("List only the conflicts whose content differs.")},
        {u"no-content"_s, Tr::tr("Do not read the copies to compare them.")},
        {u"order"_s, Tr::tr("List the archives and data folders instead, the strongest first.")},
        {u"ini"_s, Tr::tr("An ini file or openmw.cfg, in place of those that are found. May be repeated."), u"FILE"_s},
        {u"plugins"_s, Tr::tr("The Plugins.txt, in place of the one that is found."), u"FILE"_s},
        {u"locale"_s, Tr::tr("The language in which a game of MPQ archives runs, such as de-DE."), u"LOCALE"_s},
        {u"prefer"_s, Tr::tr("What if this archive, or \"loose\", beat all others? May be repeated."), u"NAME"_s},
        {u"without"_s, Tr::tr("What if this archive, or \"loose\", were not loaded? May be repeated."), u"NAME"_s},
        namesOption(),
        jsonOption(),
    };
    return {u"conflicts"_s,
            u"DATA_FOLDER [GLOB...]"_s,
            Tr::tr("Tell which copy of each file a game uses, and why."),
            1,
            anyNumber,
            options,
            runConflicts};
}

} // namespace coffer::cli
