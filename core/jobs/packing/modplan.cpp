#include "core/jobs/packing/modplan.h"

#include "core/base/tr.h"
#include "core/formats/registry.h"
#include "core/games/plugin.h"
#include "core/jobs/packing/filechecks.h"
#include "core/jobs/packing/sizeestimate.h"

#include <QFileInfo>

namespace coffer::packing {

namespace {

/// The largest first, as a mod's main plugin is larger than its patches.
QStringList pluginsAtTop(const Draft &draft)
{
    Draft plugins;
    std::ranges::copy_if(draft, std::back_inserter(plugins), [](const DraftEntry &entry) {
        return !entry.path.contains(u'/') && isPluginName(entry.path);
    });
    std::ranges::stable_sort(plugins, std::greater(), [](const DraftEntry &entry) { return entry.source.size(); });
    QStringList names;
    std::ranges::transform(plugins, std::back_inserter(names), &DraftEntry::path);
    return names;
}

void adviseOnWhole(const Draft &draft, const Game &game, ProblemLog &log)
{
    if (draft.empty()) {
        const QString cause = Tr::tr("there are no files to pack, so the archive will be empty");
        log.raise(Rule::NotPacked, Finding::advice({ErrorCode::NotFound, cause}));
    }
    if (game.findsByPosition && draft.size() > 1) {
        const QString cause =
            Tr::tr("the records are packed in the order of their names, but %1 finds some by position; "
                   "to change one of the game's own archives, edit it instead of repacking it");
        log.raise(Rule::Format, Finding::advice({ErrorCode::InvalidName, cause.arg(game.name)}));
    }
}

/// Gives the part its writer, and adds what that finds wrong with it as a whole.
Result<void> equip(Part &part, const Recipe &recipe, PackOptions options, ProblemLog &log)
{
    options.texturesOnly = part.holdsTextures;
    COFFER_LET(writer, recipe.game->makeWriter(options, sizeLimitOf(recipe)));
    part.writer = writer;
    // An open fault is either one that the writer would repeat, or is to be settled first.
    if (log.isBlocked())
        return {};
    // A split cures too many bytes, but not too many records.
    const bool maySplit = !recipe.splitSize && !log.decisions().fixes(Rule::TooLarge)
        && largestArchiveSize(part.draft) > sizeLimitOf(recipe).value_or(usualFormatLimit);
    for (const Finding &finding : writer->check(part.draft)) {
        const bool isOfWhole = finding.detail.entry.isEmpty();
        if (maySplit && isOfWhole && finding.isFault() && finding.detail.code == ErrorCode::LimitExceeded)
            log.raise(Rule::TooLarge, finding, Fix::Split);
        else if (isOfWhole || finding.isFault())
            log.raise(Rule::Format, finding);
    }
    return {};
}

} // namespace

quint64 ModPlan::fileCount() const
{
    return std::transform_reduce(parts.begin(), parts.end(), quint64(0), std::plus(),
                                 [](const Part &part) { return part.draft.size(); });
}

quint64 ModPlan::contentSize() const
{
    return std::transform_reduce(parts.begin(), parts.end(), quint64(0), std::plus(),
                                 [](const Part &part) { return coffer::contentSize(part.draft); });
}

Findings ModPlan::findings() const
{
    Findings outcomes;
    std::ranges::transform(problems, std::back_inserter(outcomes), &Problem::outcome);
    return outcomes;
}

Result<ModPlan> planMod(const Recipe &recipe, const Gathered &gathered, JobContext &context)
{
    COFFER_TRY(checkRecipe(recipe));
    ProblemLog log(recipe.decisions);
    Merged merged = merge(gathered, recipe, log);
    const QStringList ownPlugins = pluginsAtTop(merged.draft);
    COFFER_LET(selection, selectFiles(std::move(merged), recipe, log, context));
    adviseOnWhole(selection.packed, *recipe.game, log);

    COFFER_LET(parts, divide(std::move(selection.packed), recipe, log, context));
    std::vector<LoadingPlugin> plugins = placeParts(parts, ownPlugins, recipe, log);
    for (Part &part : parts)
        COFFER_TRY(equip(part, recipe, selection.options, log));
    return ModPlan{recipe.game,        selection.options,          std::move(parts),
                   std::move(plugins), std::move(selection.loose), log.take()};
}

Result<std::vector<quint64>> expectedSizes(const ModPlan &plan, JobContext &context)
{
    std::vector<quint64> sizes;
    for (const Part &part : plan.parts) {
        COFFER_LET(size, estimateArchiveSize(part.draft, plan.options.level, context));
        sizes.push_back(size.expected);
    }
    return sizes;
}

Result<void> checkDestinations(const ModPlan &plan, IfExists ifExists)
{
    for (const Part &part : plan.parts)
        COFFER_TRY(checkDestination(part.path, ifExists));
    return {};
}

IfExists ifExistsOnRebuild(const ModPlan &plan)
{
    const auto isFreeOrArchive = [](const Part &part) {
        return !QFileInfo::exists(part.path) || openArchive(part.path);
    };
    return std::ranges::all_of(plan.parts, isFreeOrArchive) ? IfExists::Replace : IfExists::Refuse;
}

} // namespace coffer::packing
