#include "app/cli/create/recipeoptions.h"

#include "app/cli/packoptions.h"
#include "core/base/tr.h"
#include "core/jobs/packing/recipefile.h"

namespace coffer::cli {

using namespace packing;

namespace {

Result<Recipe> readRecipeFile(const Invocation &invocation)
{
    QStringList choices{u"codepage"_s};
    for (const QCommandLineOption &option : recipeOptions() + packOptions())
        choices << option.names().first();
    for (const QString &name : std::as_const(choices)) {
        if (invocation.has(name) && name != u"json" && name != u"overwrite")
            return wrongUsage(Tr::tr("--%1 does not go with --recipe; change the recipe instead").arg(name));
    }
    if (!invocation.arguments().isEmpty())
        return wrongUsage(Tr::tr("--recipe takes no archive or sources, as the recipe names them"));
    return loadRecipe(invocation.value(u"recipe"_s));
}

Result<void> readDecisions(const Invocation &invocation, Decisions &decisions)
{
    for (const auto &[option, fixes] : {std::pair(u"fix"_s, true), std::pair(u"overrule"_s, false)}) {
        for (const QString &id : invocation.values(option).join(u',').split(u',', Qt::SkipEmptyParts)) {
            COFFER_LET(rule, fixableRule(id.trimmed()));
            if (decisions.byRule().value(rule, {fixes}).fixes != fixes)
                return wrongUsage(Tr::tr("\"%1\" cannot be both fixed and overruled").arg(id));
            decisions.decide(rule, {fixes});
        }
    }
    return {};
}

Result<void> readSplit(const Invocation &invocation, Recipe &recipe)
{
    if (invocation.value(u"split"_s) == u"auto") {
        recipe.decisions.decide(Rule::TooLarge, {true});
    } else if (invocation.has(u"split"_s)) {
        COFFER_LET(size, parseSplitSize(invocation.value(u"split"_s)));
        recipe.splitSize = size;
    }
    return {};
}

} // namespace

QList<QCommandLineOption> recipeOptions()
{
    return {
        {u"include"_s, Tr::tr("Pack only the files that match. May be repeated."), u"GLOB"_s},
        {u"exclude"_s, Tr::tr("Leave out the files that match. May be repeated."), u"GLOB"_s},
        {u"split"_s, Tr::tr("Split into archives of up to this size, such as 1500M; auto is the game's limit."),
         u"SIZE"_s},
        {u"separate-textures"_s, Tr::tr("Give textures an archive of their own.")},
        {u"fix"_s, Tr::tr("Apply a rule's fix. May be repeated. One of: %1.").arg(fixableRuleIds().join(u", ")),
         u"RULE"_s},
        {u"overrule"_s, Tr::tr("Do not apply a rule's fix. May be repeated."), u"RULE"_s},
    };
}

Result<Recipe> readRecipe(const Invocation &invocation)
{
    if (invocation.has(u"recipe"_s))
        return readRecipeFile(invocation);
    const QStringList arguments = invocation.arguments();
    if (arguments.size() < 2)
        return wrongUsage(Tr::tr("create needs an archive and at least one source, or --recipe FILE"));
    if (!invocation.has(u"game"_s))
        return wrongUsage(Tr::tr("create needs a game: --game GAME"));

    COFFER_LET(game, findGame(invocation.value(u"game"_s)));
    COFFER_LET(options, readPackOptions(invocation, *game));
    Recipe recipe{.game = game,
                  .archive = arguments.first(),
                  .include = invocation.values(u"include"_s),
                  .exclude = invocation.values(u"exclude"_s),
                  .options = options,
                  .separateTextures = invocation.has(u"separate-textures"_s),
                  .file = invocation.value(u"save-recipe"_s)};
    for (const QString &path : arguments.mid(1))
        recipe.sources.push_back({path});
    COFFER_TRY(readDecisions(invocation, recipe.decisions));
    COFFER_TRY(readSplit(invocation, recipe));
    COFFER_TRY(checkRecipe(recipe));
    return recipe;
}

} // namespace coffer::cli
