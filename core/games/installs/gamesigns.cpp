#include "core/games/installs/gamesigns.h"

#include "core/base/tr.h"
#include "core/games/loadorder/folderlisting.h"

#include <QFile>
#include <QJsonDocument>

namespace coffer {

namespace {

std::vector<GameSigns> readGameSigns()
{
    QFile file(u":/coffer/installs.json"_s);
    const QVariant rows = QJsonDocument::fromJson(file.open(QIODevice::ReadOnly) ? file.readAll() : "").toVariant();
    std::vector<GameSigns> all;
    for (const QVariant &row : rows.toList()) {
        const QVariantMap map = row.toMap();
        all.push_back({map[u"game"_s].toString(), map[u"steam"_s].toStringList(), map[u"data"_s].toStringList(),
                       map[u"marker"_s].toString(), map[u"program"_s].toString(), map[u"user"_s].toStringList()});
    }
    return all;
}

} // namespace

bool GameSigns::fit(const QString &dataFolder) const
{
    return !findIgnoringCase(dataFolder, marker).isEmpty()
        && (program.isEmpty() || !findIgnoringCase(dataFolder, u"../"_s + program).isEmpty());
}

QString GameSigns::dataFolderIn(const QString &gameFolder) const
{
    for (const QString &name : dataFolders) {
        if (QString folder = findIgnoringCase(gameFolder, name); fit(folder))
            return folder;
    }
    return {};
}

const std::vector<GameSigns> &allGameSigns()
{
    static const std::vector<GameSigns> all = readGameSigns();
    return all;
}

const GameSigns *signsOf(const QString &gameId)
{
    const auto found = std::ranges::find(allGameSigns(), gameId, &GameSigns::gameId);
    return found == allGameSigns().end() ? nullptr : &*found;
}

} // namespace coffer
