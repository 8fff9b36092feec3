#include "app/cli/console.h"
#include "app/cli/create/planreport.h"
#include "app/cli/create/recipeoptions.h"
#include "app/cli/package/packagecommands.h"
#include "app/cli/packoptions.h"
#include "core/base/tr.h"
#include "core/jobs/packing/modbuild.h"
#include "core/jobs/packing/recipefile.h"

namespace coffer::cli {

namespace {

using namespace packing;

Result<ModPlan> planRecipe(const Recipe &recipe, Invocation &invocation)
{
    // Before the sources are read, which may take a while.
    COFFER_TRY(checkDestination(recipe.archive, IfExists::Replace));
    return invocation.supervise({}, [&]() -> Result<ModPlan> {
        COFFER_LET(gathered, gather(recipe.sources, recipe.options.codePage, invocation.context()));
        return planMod(recipe, gathered, invocation.context());
    });
}

Result<IfExists> readPlanDestinations(const ModPlan &plan, const Invocation &invocation)
{
    if (invocation.has(u"recipe"_s) && ifExistsOnRebuild(plan) == IfExists::Replace)
        return IfExists::Replace;
    for (const Part &part : plan.parts)
        COFFER_TRY(readDestination(invocation, part.path));
    return readDestination(invocation, plan.parts.front().path);
}

Result<void> saveRecipeIfAsked(const Recipe &recipe, const Invocation &invocation)
{
    if (!invocation.has(u"save-recipe"_s))
        return {};
    const QString path = invocation.value(u"save-recipe"_s);
    COFFER_TRY(readDestination(invocation, path));
    return saveRecipe(recipe, path);
}

Result<ExitStatus> runCreate(Invocation &invocation)
{
    COFFER_LET(recipe, readRecipe(invocation));
    COFFER_TRY(checkReleaseOption(invocation));
    COFFER_LET(plan, planRecipe(recipe, invocation));
    COFFER_LET(ifExists, readPlanDestinations(plan, invocation));
    if (!plan.isBlocked())
        COFFER_TRY(saveRecipeIfAsked(recipe, invocation));

    if (invocation.has(u"dry-run"_s)) {
        COFFER_LET(sizes, expectedSizes(plan, invocation.context()));
        COFFER_TRY(printDryRun(plan, sizes, invocation));
        return reportProblems(plan, invocation);
    }
    if (reportProblems(plan, invocation) != ExitStatus::Done) {
        if (invocation.wantsJson())
            printJson(planAsJson(plan));
        return Error{ErrorCode::InvalidName, Tr::tr("nothing was written"), recipe.archive};
    }

    const ModBuildOptions options{ifExists, invocation.has(u"verify"_s) || invocation.has(u"recipe"_s)};
    COFFER_LET(sizes,
               invocation.supervise(Tr::tr("Packing"), [&] { return buildMod(plan, options, invocation.context()); }));
    printBuilt(plan, sizes, invocation);
    COFFER_TRY(writeReleaseIfAsked(releaseFiles(plan), invocation));
    return ExitStatus::Done;
}

} // namespace

Command createCommand()
{
    const QList<QCommandLineOption> options{
        {u"dry-run"_s, Tr::tr("List what would be packed and what is wrong, and write no archive.")},
        {u"verify"_s, Tr::tr("Read each archive back and compare it with the sources.")},
        {u"recipe"_s, Tr::tr("Build as this recipe says, replacing the archives of an earlier build."), u"FILE"_s},
        {u"save-recipe"_s, Tr::tr("Save the choices as a recipe."), u"FILE"_s},
        releaseOption(),
    };
    return {u"create"_s,
            u"ARCHIVE SOURCE... --game GAME | --recipe FILE"_s,
            Tr::tr("Pack folders, files and archives into a new archive."),
            0,
            anyNumber,
            options + recipeOptions() + packOptions(),
            runCreate};
}

} // namespace coffer::cli
