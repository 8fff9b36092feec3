#include "core/games/packplan.h"

#include "core/base/tr.h"
#include "core/formats/ba2/ba2dds.h"
#include "core/games/blizzardextras.h"

namespace coffer {

namespace {

/// Returns how many entries the game's advice keeps from being compressed.
int applyCompression(Draft &draft, const Game &game, const PackOptions &options)
{
    const Compression chosen = chosenCompression(game, options);
    const Compression compression = options.texturesOnly ? textureCompression(game, options).value_or(chosen) : chosen;
    const PathSet exceptions(compression == Compression::None || options.ignoreAdvice ? QStringList()
                                                                                      : game.neverCompressed);
    int exempted = 0;
    for (DraftEntry &entry : draft) {
        const bool exempt = exceptions.contains(entry.path);
        entry.compression = exempt ? Compression::None : compression;
        exempted += exempt ? 1 : 0;
    }
    return exempted;
}

} // namespace

Compression chosenCompression(const Game &game, const PackOptions &options)
{
    return options.compression.value_or(game.compressions.first());
}

std::optional<Compression> textureCompression(const Game &game, const PackOptions &options)
{
    return options.ignoreAdvice && options.compression == Compression::None ? std::nullopt : game.textureCompression;
}

bool isLossy(const PackOptions &options)
{
    const PackExtra extra = blizzard::lossySound();
    return options.extras.value(extra.key, extra.defaultValue) != extra.defaultValue;
}

bool isTexturePath(QStringView path)
{
    return path.endsWith(u".dds", Qt::CaseInsensitive);
}

bool needsTextureArchive(const Draft &draft, const Game &game)
{
    return game.textureCompression && !draft.empty() && std::ranges::all_of(draft, isTexturePath, &DraftEntry::path);
}

Result<void> checkForTextureArchive(const Source &source, JobContext &context)
{
    COFFER_TRY(ba2::examineTexture(source, context));
    return {};
}

Result<void> checkPackOptions(const Game &game, const PackOptions &options)
{
    const auto refusal = [](const QString &cause) { return Error{ErrorCode::InvalidOption, cause}; };
    const Compression compression = chosenCompression(game, options);
    if (!game.compressions.contains(compression)) {
        QStringList ids;
        std::ranges::transform(game.compressions, std::back_inserter(ids), compressionId);
        return refusal(
            Tr::tr("%1 cannot read %2; use one of: %3").arg(game.name, compressionName(compression), ids.join(u' ')));
    }
    if (options.level) {
        const std::optional<LevelRange> levels = compressionLevels(compression);
        if (!levels)
            return refusal(Tr::tr("the compression \"%1\" has no levels").arg(compressionId(compression)));
        if (*options.level < levels->lowest || *options.level > levels->highest) {
            const QString cause = Tr::tr("the levels of %1 run from %2 to %3").arg(compressionName(compression));
            return refusal(cause.arg(levels->lowest).arg(levels->highest));
        }
    }
    if (options.numbered && !game.offersNumbering)
        return refusal(Tr::tr("%1 has no archives with ids instead of names").arg(game.name));
    COFFER_TRY(checkExtras(game.extras, options.extras, game.name));
    COFFER_TRY(game.makeWriter(options, std::nullopt));
    return {};
}

Result<PackPlan> planPack(Draft draft, Findings findings, const Game &game, PackOptions options)
{
    COFFER_TRY(checkPackOptions(game, options));
    options.texturesOnly = needsTextureArchive(draft, game);
    if (const int exempted = applyCompression(draft, game, options); exempted > 0) {
        const QString cause = Tr::tr("%Ln file(s) stored uncompressed, as %1 expects of such files", nullptr, exempted);
        findings.push_back(Finding::advice({ErrorCode::Unsupported, cause.arg(game.name)}));
    }

    if (game.textureCompression && !options.texturesOnly && !options.ignoreAdvice
        && std::ranges::any_of(draft, isTexturePath, &DraftEntry::path)) {
        const QString cause = Tr::tr("%1 expects textures in an archive of their own; the wizard and create make one");
        findings.push_back(Finding::advice({ErrorCode::Unsupported, cause.arg(game.name)}));
    }

    COFFER_LET(writer, game.makeWriter(options, game.sizeLimitWith(options)));
    append(findings, writer->check(draft));
    std::ranges::stable_partition(findings, &Finding::isFault);
    return PackPlan{std::move(draft), std::move(writer), std::move(findings)};
}

} // namespace coffer
