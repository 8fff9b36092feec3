#include "core/games/game.h"

#include "core/base/tr.h"
#include "core/formats/tes3/tes3writer.h"
#include "core/formats/tes4/tes4writer.h"
#include "core/formats/xngine/xnginewriter.h"
#include "core/games/blizzard.h"

namespace coffer {

namespace {

/// The games read offsets as signed numbers.
constexpr quint64 bsaSizeLimit = 2_GiB - 1;

Game daggerfall()
{
    const auto makeWriter = [](const PackOptions &options, std::optional<quint64>) {
        return std::make_shared<xngine::Writer>(options.numbered ? xngine::Directory::Numbered
                                                                 : xngine::Directory::Named);
    };
    Game game{u"daggerfall"_s, u"Daggerfall"_s, Tr::tr("BSA without folders"), u"bsa"_s, makeWriter};
    game.offersNumbering = true;
    return game;
}

Game tes3Game(const QString &id, const QString &name, std::optional<quint64> gameLimit)
{
    const auto makeWriter = [](const PackOptions &options, std::optional<quint64> sizeLimit) {
        tes3::WriteOptions format{options.codePage};
        format.sizeLimit = sizeLimit.value_or(format.sizeLimit);
        return std::make_shared<tes3::Writer>(format);
    };
    Game game{id, name, Tr::tr("Morrowind BSA"), u"bsa"_s, makeWriter};
    game.sizeLimit = gameLimit;
    return game;
}

Game tes4Game(const QString &id, const QString &name, tes4::Version version,
              const QStringList &alsoNeverCompressed = {})
{
    const auto makeWriter = [version](const PackOptions &options, std::optional<quint64> sizeLimit) {
        tes4::WriteOptions format{version, options.level, options.codePage};
        format.sizeLimit = sizeLimit.value_or(format.sizeLimit);
        return std::make_shared<tes4::Writer>(format);
    };
    Game game{id, name, Tr::tr("BSA version %1").arg(quint32(version)), u"bsa"_s, makeWriter};
    game.compressions.prepend(tes4::Header{version}.codec());
    game.neverCompressed = u"sound/* music/* *.wav *.mp3 *.ogg *.xwm *.fuz"_s.split(u' ') + alsoNeverCompressed;
    game.sizeLimit = bsaSizeLimit;
    return game;
}

Game orderedByDate(Game game)
{
    game.ordersByDate = true;
    return game;
}

std::vector<Game> bethesdaGames()
{
    return {
        daggerfall(),
        orderedByDate(tes3Game(u"morrowind"_s, u"Morrowind"_s, bsaSizeLimit)),
        tes3Game(u"openmw"_s, u"OpenMW"_s, std::nullopt),
        orderedByDate(tes4Game(u"oblivion"_s, u"Oblivion"_s, tes4::Version::Oblivion)),
        tes4Game(u"fallout3"_s, u"Fallout 3"_s, tes4::Version::Fallout3),
        tes4Game(u"newvegas"_s, u"Fallout: New Vegas"_s, tes4::Version::Fallout3),
        tes4Game(u"skyrim"_s, u"Skyrim (2011)"_s, tes4::Version::Fallout3, {u"strings/*"_s}),
        tes4Game(u"skyrimse"_s, u"Skyrim Special Edition"_s, tes4::Version::SkyrimSpecialEdition, {u"strings/*"_s}),
    };
}

} // namespace

const std::vector<Game> &games()
{
    static const std::vector<Game> all = [] {
        std::vector<Game> list = bethesdaGames();
        std::ranges::move(blizzardGames(), std::back_inserter(list));
        return list;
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

} // namespace coffer
