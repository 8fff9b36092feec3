#include "core/games/gameformats.h"

#include "core/base/tr.h"
#include "core/formats/ba2/ba2writer.h"
#include "core/formats/tes3/tes3writer.h"
#include "core/formats/tes4/tes4writer.h"
#include "core/formats/xngine/xnginewriter.h"
#include "core/games/blizzard.h"

namespace coffer {

namespace {

Game arenaFormat()
{
    const auto makeWriter = [](const PackOptions &, std::optional<quint64>) {
        return std::make_shared<xngine::Writer>(xngine::Directory::Arena);
    };
    return {.formatName = Tr::tr("BSA without folders"), .extension = u"bsa"_s, .makeWriter = makeWriter};
}

Game xngineFormat(xngine::Title title)
{
    const auto makeWriter = [title](const PackOptions &options, std::optional<quint64>) {
        return std::make_shared<xngine::Writer>(
            options.numbered ? xngine::Directory::Numbered : xngine::Directory::Named, title);
    };
    Game game = arenaFormat();
    game.makeWriter = makeWriter;
    game.offersNumbering = true;
    game.findsByPosition = title == xngine::Title::Daggerfall;
    if (title == xngine::Title::Battlespire)
        game.compressions.prepend(Compression::Lzss);
    return game;
}

Game tes3Format()
{
    const auto makeWriter = [](const PackOptions &options, std::optional<quint64> sizeLimit) {
        tes3::WriteOptions format{options.codePage};
        format.sizeLimit = std::min(format.sizeLimit, sizeLimit.value_or(format.sizeLimit));
        return std::make_shared<tes3::Writer>(format);
    };
    return {.formatName = Tr::tr("Morrowind BSA"), .extension = u"bsa"_s, .makeWriter = makeWriter};
}

Game tes4Format(const QJsonObject &entry)
{
    const auto version = static_cast<tes4::Version>(entry[u"version"].toInt());
    const tes4::FlagRules flags{entry[u"flags"].toString().toUInt(nullptr, 0),
                                entry[u"content_flags"].toString().toUShort(nullptr, 0),
                                entry[u"embed_names"].toBool()};
    const auto makeWriter = [=](const PackOptions &options, std::optional<quint64> sizeLimit) {
        tes4::WriteOptions format{version, options.level, options.codePage};
        format.sizeLimit = std::min(format.sizeLimit, sizeLimit.value_or(format.sizeLimit));
        format.flags = flags;
        return std::make_shared<tes4::Writer>(format);
    };
    return {.formatName = Tr::tr("BSA version %1").arg(quint32(version)),
            .extension = u"bsa"_s,
            .makeWriter = makeWriter,
            .compressions = {tes4::Header{version}.codec(), Compression::None}};
}

Game ba2Format(const QJsonObject &entry)
{
    const ba2::WriteOptions general{static_cast<ba2::Version>(entry[u"version"].toInt())};
    const ba2::WriteOptions textures{static_cast<ba2::Version>(entry[u"texture_version"].toInt()), ba2::Kind::Textures,
                                     compressionFromId(entry[u"texture_codec"].toString()).value_or(general.codec)};
    const auto makeWriter = [=](const PackOptions &options, std::optional<quint64> sizeLimit) {
        ba2::WriteOptions format = options.texturesOnly ? textures : general;
        format.level = options.level;
        format.codePage = options.codePage;
        format.sizeLimit = sizeLimit.value_or(format.sizeLimit);
        return std::make_shared<ba2::Writer>(format);
    };
    return {.formatName = Tr::tr("BA2 version %1").arg(quint32(general.version)),
            .extension = u"ba2"_s,
            .makeWriter = makeWriter,
            .compressions = {general.codec, Compression::None},
            .textureCompression = textures.codec};
}

} // namespace

Result<Game> gameWithFormat(const QString &id, const QJsonObject &format)
{
    const QString kind = format[u"kind"].toString();
    if (kind == u"arena")
        return arenaFormat();
    if (kind == u"daggerfall")
        return xngineFormat(xngine::Title::Daggerfall);
    if (kind == u"battlespire")
        return xngineFormat(xngine::Title::Battlespire);
    if (kind == u"ba2")
        return ba2Format(format);
    if (kind == u"tes3")
        return tes3Format();
    if (kind == u"tes4")
        return tes4Format(format);
    if (kind == u"mpq") {
        static const std::vector<Game> presets = blizzardGames();
        if (const auto preset = std::ranges::find(presets, id, &Game::id); preset != presets.end())
            return *preset;
    }
    return Error{ErrorCode::Unsupported, Tr::tr("unknown format \"%1\"").arg(kind), {}, id};
}

} // namespace coffer
