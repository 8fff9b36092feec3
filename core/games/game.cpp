#include "core/games/game.h"

#include "core/base/tr.h"
#include "core/games/gametable.h"

#include <QFile>

namespace coffer {

const std::vector<Game> &games()
{
    static const std::vector<Game> all = [] {
        QFile file(u":/coffer/games.json"_s);
        const Result<std::vector<Game>> table =
            parseGameTable(file.open(QIODevice::ReadOnly) ? file.readAll() : QByteArray());
        // The table is part of the program, so a fault in it fails every test.
        if (!table)
            qFatal("games.json: %s", qUtf8Printable(table.error().message()));
        return *table;
    }();
    return all;
}

Result<const Game *> findGame(const QString &id)
{
    QStringList ids;
    for (const Game &game : games()) {
        if (game.id.compare(id, Qt::CaseInsensitive) == 0)
            return &game;
        ids << game.id;
    }
    return Error{ErrorCode::InvalidOption, Tr::tr("unknown game \"%1\"; use one of: %2").arg(id, ids.join(u' '))};
}

std::optional<QString> whyIgnoredWhenPacked(const Game &game, QStringView path)
{
    if (game.content.loose.contains(path))
        return Tr::tr("%1 looks for such files only outside archives, so they must stay loose").arg(game.name);
    if (game.content.companions.contains(path))
        return Tr::tr("plugins, programs and other archives work only beside an archive, never inside one");
    return std::nullopt;
}

} // namespace coffer
