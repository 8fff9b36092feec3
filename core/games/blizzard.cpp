#include "core/games/blizzard.h"

#include "core/base/tr.h"
#include "core/games/blizzardextras.h"

namespace coffer {

namespace {

using namespace blizzard;

/// Changes the writer's options for what is peculiar to a game, or refuses them.
using Adjustment = std::function<Result<void>(mpq::WriteOptions &, Compression, const QVariantMap &)>;

Error cannotRead(const QString &what)
{
    return {ErrorCode::InvalidOption, Tr::tr("this edition of the game cannot read %1").arg(what)};
}

Result<void> checkCombination(const mpq::WriteOptions &format, Compression compression)
{
    const auto refusal = [](const QString &cause) { return Error{ErrorCode::InvalidOption, cause}; };
    if (format.sparse && compression != Compression::Zlib && compression != Compression::Bzip2)
        return refusal(Tr::tr("sparse compression goes only with zlib or bzip2"));
    if (format.soundQuality && compression == Compression::None)
        return refusal(Tr::tr("lossy sound needs a compression for the rest of the file"));
    if (format.singleUnitLimit > 0 && format.encryption != mpq::Encryption::None)
        return refusal(Tr::tr("the games cannot read an encrypted file that is compressed whole"));
    return {};
}

Game mpqGame(const QString &id, const mpq::WriteOptions &preset, const QList<Compression> &codecs,
             const QList<PackExtra> &ownExtras, const Adjustment &adjust = {})
{
    const QList<PackExtra> extras = ownExtras + QList{encryption(), listfile(), timestamps(), userData()};
    const auto makeWriter = [=](const PackOptions &options,
                                std::optional<quint64> sizeLimit) -> Result<std::shared_ptr<const ArchiveWriter>> {
        const QVariantMap values = withDefaults(extras, options.extras);
        const Compression compression = options.compression.value_or(codecs.first());
        mpq::WriteOptions format = preset;
        format.level = options.level;
        format.sizeLimit = sizeLimit;
        format.specialCompression = compression == Compression::None ? compression : codecs.first();
        if (!options.codePage.isAutomatic())
            format.codePage = options.codePage;
        COFFER_TRY(applyExtras(values, format));
        COFFER_TRY(checkCombination(format, compression));
        if (adjust)
            COFFER_TRY(adjust(format, compression, values));
        return std::make_shared<mpq::Writer>(std::move(format));
    };

    Game game{id, {}, Tr::tr("MPQ version %1").arg(quint16(preset.version)), u"mpq"_s, makeWriter};
    game.compressions = codecs + QList{Compression::None};
    game.extras = extras;
    return game;
}

/// The layout of version 3 archives, as StarCraft II and Cataclysm have them.
void useModernLayout(mpq::WriteOptions &format)
{
    format.version = mpq::Version::Cataclysm;
    format.sectorShift = 5;
    if (format.encryption == mpq::Encryption::None)
        format.singleUnitLimit = std::max(format.singleUnitLimit, 16_KiB);
}

Result<void> adjustToWowEdition(mpq::WriteOptions &format, Compression compression, const QVariantMap &values)
{
    const QString chosen = values.value(edition().key).toString();
    if (chosen == u"classic") {
        if (compression == Compression::Bzip2)
            return cannotRead(compressionName(compression));
        if (format.singleUnitLimit > 0)
            return cannotRead(Tr::tr("files that are compressed whole"));
        format.version = mpq::Version::Original;
        format.sectorChecksums = false;
    } else if (chosen == u"cataclysm") {
        if (compression == Compression::PkWare)
            return cannotRead(compressionName(compression));
        useModernLayout(format);
    }
    return {};
}

Game diablo()
{
    return mpqGame(u"diablo"_s, {.implode = true}, {Compression::PkWare},
                   {locale(), attributes(u"none"_s), weakSigning()});
}

Game starCraft()
{
    return mpqGame(u"starcraft"_s, {.tail = mpq::Tail::FileName}, {Compression::PkWare, Compression::Huffman},
                   {lossySound(), locale(), attributes(u"none"_s), weakSigning(), strongSigning()});
}

Game diablo2()
{
    return mpqGame(u"diablo2"_s, {}, {Compression::PkWare, Compression::Huffman},
                   {lossySound(), locale(), attributes(u"none"_s), weakSigning()});
}

Game warcraft3()
{
    return mpqGame(u"warcraft3"_s, {.codePage = CodePage::utf8(), .tail = mpq::Tail::FileName},
                   {Compression::Zlib, Compression::PkWare, Compression::Huffman},
                   {mapHeader(), lossySound(), locale(), sectorChecksums(false), attributes(u"crc32"_s), weakSigning(),
                    strongSigning()});
}

Game worldOfWarcraft()
{
    return mpqGame(u"wow"_s,
                   {.version = mpq::Version::BurningCrusade, .codePage = CodePage::utf8(), .tail = mpq::Tail::Archive},
                   {Compression::Zlib, Compression::PkWare, Compression::Bzip2},
                   {edition(), singleUnit(), locale(), sectorChecksums(true), attributes(u"md5"_s), deletions(),
                    weakSigning(), strongSigning()},
                   adjustToWowEdition);
}

Game starCraft2()
{
    const auto adjust = [](mpq::WriteOptions &format, Compression, const QVariantMap &) -> Result<void> {
        useModernLayout(format);
        return {};
    };
    return mpqGame(u"starcraft2"_s, {.version = mpq::Version::Cataclysm, .codePage = CodePage::utf8()},
                   {Compression::Zlib, Compression::Bzip2, Compression::Lzma},
                   {singleUnit(), sparse(), sectorChecksums(true), attributes(u"md5"_s), deletions(), strongSigning()},
                   adjust);
}

} // namespace

std::vector<Game> blizzardGames()
{
    return {diablo(), starCraft(), diablo2(), warcraft3(), worldOfWarcraft(), starCraft2()};
}

} // namespace coffer
