#include "core/jobs/packing/nextsteps.h"

#include "core/base/tr.h"
#include "core/base/wording.h"

#include <QFileInfo>

namespace coffer::packing {

namespace {

QStringList archiveNamesOf(const ModPlan &plan)
{
    QStringList names;
    for (const Part &part : plan.parts)
        names << QFileInfo(part.path).fileName();
    return names;
}

Step listStep(const ModPlan &plan)
{
    const LoadingRules &rules = plan.game->loading;
    Step step{Tr::tr("Add to %1, after the lines of that kind:").arg(rules.listFile)};
    if (!rules.listSection.isEmpty())
        step.text = Tr::tr("Add to %1 under %2. The numbers must follow those that are there without a gap; these "
                           "suit a game with both expansions:")
                        .arg(rules.listFile, rules.listSection);
    // Tribunal and Bloodmoon have 0 and 1.
    int number = 2;
    // The user pastes these, and a line break in a name must not add a setting of its own.
    for (const QString &name : archiveNamesOf(plan))
        step.lines << QString(rules.listLine)
                          .replace(u"{n}"_s, QString::number(number++))
                          .replace(u"{archive}"_s, printable(name));
    return step;
}

void addPluginSteps(const ModPlan &plan, std::vector<Step> &steps)
{
    QStringList present;
    QStringList missing;
    for (const LoadingPlugin &plugin : plan.plugins)
        (plugin.state == LoadingPlugin::State::Wanted ? missing : present) << plugin.name;
    if (!present.isEmpty())
        steps.push_back({Tr::tr("Put there too, and activate in the launcher or mod manager:"), present});
    if (!missing.isEmpty())
        steps.push_back(
            {Tr::tr("The game loads an archive only with an active plugin of its name. Still missing:"), missing});
    if (plan.plugins.empty())
        steps.push_back({Tr::tr("Name the archive after an active plugin, or list it in the game's ini file.")});
}

/// The loose files, or their top folders if they are many.
QStringList looseNames(const ModPlan &plan)
{
    QStringList names;
    for (const DraftEntry &entry : plan.loose) {
        const bool isListed = std::ranges::find(plan.plugins, entry.path, &LoadingPlugin::name) != plan.plugins.end();
        if (!isListed)
            names << entry.path;
    }
    if (constexpr qsizetype fewFiles = 8; names.size() > fewFiles) {
        for (QString &name : names)
            name = name.section(u'/', 0, 0, QString::SectionIncludeTrailingSep);
        names.removeDuplicates();
    }
    return names;
}

} // namespace

std::vector<Step> nextSteps(const ModPlan &plan)
{
    using enum LoadingRules::Method;
    const LoadingRules &rules = plan.game->loading;
    std::vector<Step> steps;
    if (rules.method == Unknown)
        return steps;

    const QString place = rules.method == FixedName
        ? Tr::tr("Keep a copy of the game's own archive, then replace it in the folder \"%1\" with:")
        : Tr::tr("Put into the game's folder \"%1\":");
    steps.push_back({place.arg(rules.dataFolder), archiveNamesOf(plan)});
    if (rules.method == List)
        steps.push_back(listStep(plan));
    else if (rules.method == Plugin)
        addPluginSteps(plan, steps);

    if (const QStringList loose = looseNames(plan); !loose.isEmpty())
        steps.push_back({Tr::tr("Ship what was kept loose beside the archive:"), loose});
    const auto isInFolder = [](const DraftEntry &entry) { return entry.path.contains(u'/'); };
    if (!rules.looseFilesIni.isEmpty() && std::ranges::any_of(plan.loose, isInFolder)) {
        steps.push_back({Tr::tr("For the game to read loose files, add to %1:").arg(rules.looseFilesIni),
                         {u"[Archive]"_s, u"bInvalidateOlderFiles=1"_s, u"sResourceDataDirsFinal="_s}});
    }
    return steps;
}

} // namespace coffer::packing
