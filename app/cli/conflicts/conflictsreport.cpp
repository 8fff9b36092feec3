#include "app/cli/conflicts/conflictsreport.h"

#include "app/cli/console.h"
#include "core/base/tr.h"

namespace coffer::cli {

namespace {

QString copyLine(const ConflictsReport &report, const Ranking &ranking, size_t rank)
{
    const Standing &standing = ranking[rank];
    const QString &name = report.gameView.folder().layerOf(*standing.copy).name;
    const QString why = report.gameView.explain(ranking, rank);
    switch (standing.fate) {
    case Standing::Fate::Wins:
        return Tr::tr("wins     %1: %2").arg(name, why);
    case Standing::Fate::Patched:
        return Tr::tr("patched  %1").arg(name);
    case Standing::Fate::Unused:
        return Tr::tr("unused   %1: %2").arg(name, why);
    case Standing::Fate::Hidden:
        break;
    }
    QString line = Tr::tr("hidden   %1").arg(name);
    if (report.content) {
        const bool isSame = report.content->areSame(*standing.copy, *ranking.front().copy);
        line += u' ' + (isSame ? Tr::tr("(same content)") : Tr::tr("(differs)"));
    }
    return why == report.gameView.explain(ranking, 0) ? line : Tr::tr("%1: %2").arg(line, why);
}

QJsonObject copyAsJson(const ConflictsReport &report, const Ranking &ranking, size_t rank)
{
    static constexpr std::array kinds{"file"_L1, "deletion-marker"_L1, "patch"_L1};
    const GameFolder &folder = report.gameView.folder();
    const FileCopy &copy = *ranking[rank].copy;
    const Layer &layer = folder.layerOf(copy);
    QJsonObject object{
        {u"source"_s, layer.name},
        {u"file"_s, layer.isLoose() ? folder.sourceOf(copy).filePath() : layer.path},
        {u"loose"_s, layer.isLoose()},
        {u"kind"_s, kinds.at(size_t(copy.kind))},
        {u"size"_s, qint64(copy.size)},
        {u"fate"_s, fateId(ranking[rank].fate)},
        {u"reason"_s, reasonId(ranking[rank].reason)},
        {u"reason_text"_s, report.gameView.explain(ranking, rank)},
    };
    if (report.content && rank > 0)
        object[u"same_content"] = report.content->areSame(copy, *ranking.front().copy);
    return object;
}

QJsonObject gameFileAsJson(const ConflictsReport &report, FileIndex file)
{
    const GameView &gameView = report.gameView;
    const FileOutcome &outcome = gameView.outcome(file);
    const Ranking ranking = gameView.ranking(file);
    QJsonArray copies;
    for (size_t rank = 0; rank < ranking.size(); ++rank)
        copies << copyAsJson(report, ranking, rank);
    const bool hasWinner = ranking.front().fate == Standing::Fate::Wins;
    QJsonObject object{
        {u"path"_s, gameView.folder().paths[file]},
        {u"state"_s, stateId(outcome.state)},
        {u"winner"_s, hasWinner ? QJsonValue(gameView.folder().layerOf(*outcome.first).name) : QJsonValue()},
        {u"reason"_s, reasonId(outcome.reason)},
        {u"reason_text"_s, gameView.explain(ranking, 0)},
        {u"conflict"_s, outcome.isConflict()},
        {u"copies"_s, copies},
    };
    if (report.content)
        object[u"differs"] = report.content->differs(ranking);
    return object;
}

QJsonArray loadOrderAsJson(const GameView &gameView)
{
    QJsonArray layers;
    for (const LayerPlace &place : gameView.arrangement()) {
        const Layer &layer = gameView.folder().order.layers[place.layer];
        const GameView::Score &score = gameView.score(place.layer);
        layers << QJsonObject{
            {u"source"_s, layer.name},       {u"path"_s, layer.path},
            {u"loose"_s, layer.isLoose()},   {u"loaded"_s, place.isOn},
            {u"why"_s, layer.originText()},  {u"files"_s, qint64(score.files)},
            {u"wins"_s, qint64(score.wins)}, {u"losses"_s, qint64(score.losses)},
        };
    }
    return layers;
}

} // namespace

void printLoadOrder(const GameView &gameView)
{
    for (const LayerPlace &place : gameView.arrangement()) {
        const Layer &layer = gameView.folder().order.layers[place.layer];
        const GameView::Score &score = gameView.score(place.layer);
        printLine(Tr::tr("%1 %2: %3; wins %4, loses %5")
                      .arg(place.isOn ? u"[x]"_s : u"[ ]"_s, layer.name, layer.originText(),
                           QLocale().toString(score.wins), QLocale().toString(score.losses)));
    }
}

void printConflicts(const ConflictsReport &report)
{
    for (const FileIndex file : report.files) {
        printLine(report.gameView.folder().paths[file]);
        const Ranking ranking = report.gameView.ranking(file);
        for (size_t rank = 0; rank < ranking.size(); ++rank)
            printLine(u"  "_s + copyLine(report, ranking, rank));
    }
}

Result<void> printConflictsAsJson(const ConflictsReport &report)
{
    const GameFolder &folder = report.gameView.folder();
    const QJsonObject summary{
        {u"game"_s, folder.order.rules->gameId},
        {u"data_folder"_s, folder.order.dataFolder},
        {u"settings"_s, QJsonArray::fromStringList(folder.order.filesRead)},
        {u"assumptions"_s, QJsonArray::fromStringList(folder.order.assumptions)},
        {u"order"_s, loadOrderAsJson(report.gameView)},
        {u"findings"_s, toJson(report.findings)},
        {u"file_count"_s, qint64(report.gameView.fileCount())},
        {u"conflict_count"_s, qint64(report.gameView.conflictCount())},
    };
    // The files are printed one by one, so that a long list takes no memory.
    printJsonUpTo(summary, "files");
    JsonArrayPrinter files;
    for (const FileIndex file : report.files)
        files.add(gameFileAsJson(report, file));
    files.finish();
    printLine(u"}"_s);
    return {};
}

} // namespace coffer::cli
