#include "app/cli/create/planreport.h"

#include "app/cli/console.h"
#include "core/base/tr.h"
#include "core/base/wording.h"
#include "core/jobs/packing/nextsteps.h"

namespace coffer::cli {

using namespace packing;

namespace {

QJsonArray problemsAsJson(const ModPlan &plan)
{
    const QJsonArray outcomes = toJson(plan.findings());
    QJsonArray array;
    for (const Problem &problem : plan.problems) {
        QJsonObject object = outcomes[array.size()].toObject();
        object.insert(u"rule", ruleId(problem.rule));
        object.insert(u"fix", fixId(problem.fix));
        object.insert(u"fixed", problem.isFixed);
        array.append(object);
    }
    return array;
}

QJsonArray stepsAsJson(const ModPlan &plan)
{
    QJsonArray steps;
    for (const Step &step : nextSteps(plan))
        steps.append(QJsonObject{{u"text"_s, step.text}, {u"lines"_s, QJsonArray::fromStringList(step.lines)}});
    return steps;
}

QJsonArray filesAsJson(const ModPlan &plan)
{
    QJsonArray files;
    for (const Part &part : plan.parts) {
        for (const DraftEntry &entry : part.draft) {
            files.append(QJsonObject{
                {u"path"_s, entry.path},
                {u"source"_s, fileOf(entry.source)},
                {u"size"_s, qint64(entry.source.size())},
                {u"compression"_s, compressionId(entry.compression)},
                {u"archive"_s, part.path},
            });
        }
    }
    return files;
}

QStringList newPlugins(const ModPlan &plan)
{
    QStringList paths;
    for (const LoadingPlugin &plugin : plan.plugins) {
        if (plugin.state == LoadingPlugin::State::ToWrite)
            paths << plugin.path;
    }
    return paths;
}

/// Puts each size, and their sum, under `key`.
QJsonObject planWithSizes(const ModPlan &plan, const std::vector<quint64> &sizes, QStringView key)
{
    QJsonObject json = planAsJson(plan);
    QJsonArray archives;
    for (const QJsonValueRef value : json[u"archives"].toArray()) {
        QJsonObject archive = value.toObject();
        archive.insert(key, qint64(sizes.at(archives.size())));
        archives.append(archive);
    }
    json.insert(u"archives", archives);
    json.insert(key, qint64(std::reduce(sizes.begin(), sizes.end())));
    return json;
}

void informOfParts(const ModPlan &plan, const std::vector<quint64> &sizes, const QString &text,
                   const Invocation &invocation)
{
    for (size_t index = 0; index < plan.parts.size(); ++index) {
        const Part &part = plan.parts[index];
        invocation.inform(text.arg(fileCountText(part.draft.size()), sizeText(contentSize(part.draft)), part.path,
                                   sizeText(sizes.at(index))));
    }
}

} // namespace

QJsonObject planAsJson(const ModPlan &plan)
{
    QJsonArray archives;
    for (const Part &part : plan.parts) {
        archives.append(QJsonObject{{u"archive"_s, part.path},
                                    {u"entries"_s, qint64(part.draft.size())},
                                    {u"size"_s, qint64(contentSize(part.draft))}});
    }
    QJsonArray loose;
    for (const DraftEntry &entry : plan.loose)
        loose.append(entry.path);
    return {
        {u"archive"_s, plan.parts.front().path},
        {u"game"_s, plan.game->id},
        {u"entries"_s, qint64(plan.fileCount())},
        {u"size"_s, qint64(plan.contentSize())},
        {u"archives"_s, archives},
        {u"plugins"_s, QJsonArray::fromStringList(newPlugins(plan))},
        {u"loose"_s, loose},
        {u"findings"_s, problemsAsJson(plan)},
        {u"next_steps"_s, stepsAsJson(plan)},
    };
}

ExitStatus reportProblems(const ModPlan &plan, const Invocation &invocation)
{
    Findings findings;
    QMap<Rule, QString> offers;
    std::vector<const Problem *> stored;
    for (const Problem &problem : plan.problems) {
        // A mod may have tens of thousands of voices, and these are packed all the same.
        if (problem.fix == Fix::Store && problem.isFixed && !invocation.has(u"dry-run"_s))
            stored.push_back(&problem);
        else
            findings.push_back(problem.outcome());
        if (problem.fix != Fix::None && !problem.isFixed && !offers.contains(problem.rule)) {
            const QString flag = problem.fix == Fix::Split ? u"--split auto"_s : u"--fix "_s + ruleId(problem.rule);
            offers.insert(problem.rule, u"%1 (%2)"_s.arg(flag, fixCaption(problem.fix).toLower()));
        }
    }
    if (!stored.empty()) {
        Finding summary = stored.front()->outcome();
        if (stored.size() > 1)
            summary.detail.entry = fileCountText(stored.size());
        findings.push_back(summary);
    }

    const ExitStatus status = invocation.report(findings);
    if (!offers.isEmpty() && !invocation.has(u"recipe"_s))
        invocation.inform(Tr::tr("fixes on offer: %1").arg(offers.values().join(u", ")));
    return status;
}

Result<void> printDryRun(const ModPlan &plan, const std::vector<quint64> &sizes, const Invocation &invocation)
{
    if (invocation.wantsJson()) {
        QJsonObject json = planWithSizes(plan, sizes, u"expected_size");
        json.insert(u"files", filesAsJson(plan));
        printJson(json);
        return flushOutput();
    }
    for (const Part &part : plan.parts) {
        for (const DraftEntry &entry : part.draft)
            printLine(entry.path);
    }
    COFFER_TRY(flushOutput());
    informOfParts(plan, sizes, Tr::tr("would pack %1, %2, into %3 (about %4)"), invocation);
    for (const QString &plugin : newPlugins(plan))
        invocation.inform(Tr::tr("would write the empty plugin %1").arg(plugin));
    return {};
}

void printBuilt(const ModPlan &plan, const std::vector<quint64> &sizes, const Invocation &invocation)
{
    if (invocation.wantsJson()) {
        printJson(planWithSizes(plan, sizes, u"archive_size"));
        return;
    }
    informOfParts(plan, sizes, Tr::tr("packed %1, %2, into %3 (%4)"), invocation);
    for (const QString &plugin : newPlugins(plan))
        invocation.inform(Tr::tr("wrote the empty plugin %1").arg(plugin));
    for (const Step &step : nextSteps(plan)) {
        invocation.inform(step.text);
        for (const QString &line : step.lines)
            invocation.inform(u"    "_s + line);
    }
}

} // namespace coffer::cli
