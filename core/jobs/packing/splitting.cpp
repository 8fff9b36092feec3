#include "core/jobs/packing/splitting.h"

#include "core/archive/duplicatecontent.h"
#include "core/base/tr.h"
#include "core/base/wording.h"
#include "core/games/packplan.h"
#include "core/jobs/packing/sizeestimate.h"

namespace coffer::packing {

namespace {

/// The main files, then the textures; an empty group is dropped unless both are.
std::vector<Part> separate(Draft draft, bool separatesTextures, const Recipe &recipe)
{
    std::vector<Part> groups(2);
    groups[1].holdsTextures = true;
    if (separatesTextures) {
        for (DraftEntry &entry : draft)
            groups[isTexturePath(entry.path) ? 1 : 0].draft.push_back(std::move(entry));
    } else {
        const bool isAllTextures = needsTextureArchive(draft, *recipe.game);
        groups[isAllTextures ? 1 : 0].draft = std::move(draft);
    }

    if (const std::optional<Compression> codec = textureCompression(*recipe.game, recipe.options)) {
        for (DraftEntry &entry : groups[1].draft)
            entry.compression = *codec;
    }
    if (groups[1].draft.empty())
        groups.pop_back();
    else if (groups[0].draft.empty())
        groups.erase(groups.begin());
    return groups;
}

/// Keeps the order, so that a folder stays together as far as it can.
void cut(Part group, quint64 limit, std::vector<Part> &parts)
{
    parts.push_back({.holdsTextures = group.holdsTextures});
    quint64 size = largestArchiveHeader;
    for (DraftEntry &entry : group.draft) {
        const quint64 needed = largestPackedSize(entry);
        if (size + needed > limit && !parts.back().draft.empty()) {
            parts.push_back({.number = parts.back().number + 1, .holdsTextures = group.holdsTextures});
            size = largestArchiveHeader;
        }
        size += needed;
        parts.back().draft.push_back(std::move(entry));
    }
}

/// Writers that compress store equal files once.
Result<Draft> withoutCopies(const Draft &draft, JobContext &context)
{
    Draft distinct;
    Draft compressed;
    std::ranges::partition_copy(draft, std::back_inserter(distinct), std::back_inserter(compressed),
                                [](const DraftEntry &entry) { return entry.compression == Compression::None; });
    const Result<std::vector<size_t>> firstCopies = findFirstCopies(compressed, context);
    COFFER_TRY(context.checkCancelled());
    for (size_t index = 0; index < compressed.size(); ++index) {
        if (!firstCopies || (*firstCopies)[index] == index)
            distinct.push_back(compressed[index]);
    }
    return distinct;
}

/// Nothing if the files are sure enough to fit, although they would not without compression.
Result<std::optional<Finding>> judgeSize(const Draft &draft, quint64 limit, const Recipe &recipe, JobContext &context)
{
    COFFER_LET(size, estimateArchiveSize(draft, recipe.options.level, context));
    if (size.lowest > limit) {
        COFFER_LET(distinct, withoutCopies(draft, context));
        COFFER_LET(smaller, estimateArchiveSize(distinct, recipe.options.level, context));
        size = smaller;
    }
    // Told by the excess, since both sizes may well round to "2.0 GiB".
    if (size.lowest > limit) {
        const QString cause = Tr::tr("the archive would be about %1 past the limit of %2 for %3");
        return Finding::fault({ErrorCode::LimitExceeded,
                               cause.arg(sizeText(size.expected - limit), exactSizeText(limit), recipe.game->name)});
    }
    if (size.expected > limit / 10 * 9) {
        const QString cause =
            Tr::tr("the archive comes close to the limit of %1 for %2; passing it would stop the build");
        return Finding::advice({ErrorCode::LimitExceeded, cause.arg(sizeText(limit), recipe.game->name)});
    }
    return std::nullopt;
}

} // namespace

std::optional<quint64> sizeLimitOf(const Recipe &recipe)
{
    const std::optional<quint64> gameLimit = recipe.game->sizeLimitWith(recipe.options);
    if (recipe.splitSize)
        return std::min(*recipe.splitSize, gameLimit.value_or(*recipe.splitSize));
    return gameLimit;
}

Result<std::vector<Part>> divide(Draft draft, const Recipe &recipe, ProblemLog &log, JobContext &context)
{
    const Game &game = *recipe.game;
    const std::optional<quint64> limit = sizeLimitOf(recipe);
    const quint64 cutAt = limit.value_or(usualFormatLimit);
    const bool maySplit = recipe.splitSize || log.decisions().fixes(Rule::TooLarge);
    const bool splits = maySplit && largestArchiveSize(draft) > cutAt;
    if (splits) {
        const QString cause = Tr::tr("the files may not fit into one archive of up to %1");
        const Error reason{ErrorCode::LimitExceeded, cause.arg(sizeText(cutAt))};
        log.add({Rule::TooLarge, Finding::advice(reason), Fix::Split, true, !recipe.splitSize});
    }

    // A plugin that loads only certain names loads two archives if one is for textures, which saves plugins.
    const bool savesPlugins =
        splits && game.loading.suffixes.contains(game.loading.textureSuffix) && !game.loading.textureSuffix.isEmpty();
    const bool separatesTextures =
        recipe.separateTextures || (!recipe.options.ignoreAdvice && (game.textureCompression || savesPlugins));

    std::vector<Part> parts;
    for (Part &group : separate(std::move(draft), separatesTextures, recipe)) {
        if (splits) {
            cut(std::move(group), cutAt, parts);
            continue;
        }
        if (limit && largestArchiveSize(group.draft) > *limit) {
            COFFER_LET(finding, judgeSize(group.draft, *limit, recipe, context));
            if (finding)
                log.raise(Rule::TooLarge, *finding, Fix::Split);
        }
        parts.push_back(std::move(group));
    }
    return parts;
}

} // namespace coffer::packing
