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

bool isPackedAllTheSame(const Problem &problem)
{
    if (problem.isFixed)
        return problem.fix == Fix::Store;
    return !problem.blocks() && (problem.fix == Fix::KeepLoose || problem.fix == Fix::LeaveOut);
}

/// A mod may have tens of thousands of voices. Where many files are packed despite one cause, a count stands for them.
Findings briefFindings(const ModPlan &plan)
{
    constexpr size_t mostToList = 10;
    Findings findings;
    QMap<QString, Findings> packedByCause;
    for (const Problem &problem : plan.problems) {
        const Finding outcome = problem.outcome();
        (isPackedAllTheSame(problem) ? packedByCause[outcome.detail.cause] : findings).push_back(outcome);
    }
    for (Findings &alike : packedByCause) {
        if (alike.size() > mostToList) {
            const Error &first = alike.front().detail;
            const QString cause = Tr::tr("%1 (--dry-run lists them)").arg(first.cause);
            alike = {Finding::advice({first.code, cause, {}, fileCountText(alike.size())})};
        }
        append(findings, alike);
    }
    return findings;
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
    QMap<Rule, QString> offers;
    for (const Problem &problem : plan.problems) {
        if (problem.fix != Fix::None && !problem.isFixed && !offers.contains(problem.rule)) {
            const QString flag = problem.fix == Fix::Split ? u"--split auto"_s : u"--fix "_s + ruleId(problem.rule);
            offers.insert(problem.rule, u"%1 (%2)"_s.arg(flag, fixCaption(problem.fix).toLower()));
        }
    }

    const ExitStatus status = invocation.report(invocation.has(u"dry-run"_s) ? plan.findings() : briefFindings(plan));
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
