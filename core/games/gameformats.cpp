#include "core/games/gameformats.h"

#include "core/base/tr.h"
#include "core/formats/tes3/tes3writer.h"
#include "core/formats/tes4/tes4writer.h"
#include "core/formats/xngine/xnginewriter.h"
#include "core/games/blizzard.h"

namespace coffer {

namespace {

Game daggerfallFormat()
{
    const auto makeWriter = [](const PackOptions &options, std::optional<quint64>) {
        return std::make_shared<xngine::Writer>(options.numbered ? xngine::Directory::Numbered
                                                                 : xngine::Directory::Named);
    };
    return {.formatName = Tr::tr("BSA without folders"),
            .extension = u"bsa"_s,
            .makeWriter = makeWriter,
            .offersNumbering = true,
            .findsByPosition = true};
}

Game tes3Format()
{
    const auto makeWriter = [](const PackOptions &options, std::optional<quint64> sizeLimit) {
        tes3::WriteOptions format{options.codePage};
        format.sizeLimit = sizeLimit.value_or(format.sizeLimit);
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
        format.sizeLimit = sizeLimit.value_or(format.sizeLimit);
        format.flags = flags;
        return std::make_shared<tes4::Writer>(format);
    };
    return {.formatName = Tr::tr("BSA version %1").arg(quint32(version)),
            .extension = u"bsa"_s,
            .makeWriter = makeWriter,
            .compressions = {tes4::Header{version}.codec(), Compression::None}};
}

} // namespace

Result<Game> gameWithFormat(const QString &id, const QJsonObject &format)
{
    const QString kind = format[u"kind"].toString();
    if (kind == u"daggerfall")
        return daggerfallFormat();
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
