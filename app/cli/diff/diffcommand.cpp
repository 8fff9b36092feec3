#include "app/cli/diff/diffcommand.h"

#include "app/cli/console.h"
#include "app/cli/diff/difflisting.h"
#include "app/cli/packoptions.h"
#include "core/base/tr.h"
#include "core/base/wording.h"
#include "core/jobs/compare/patch.h"

namespace coffer::cli {

namespace {

struct PatchRequest {
    QString path;
    const Game *game;
    PackOptions options;
    IfExists ifExists;
};

Result<std::optional<PatchRequest>> readPatchRequest(const Invocation &invocation)
{
    if (invocation.has(u"patch"_s) != invocation.has(u"game"_s))
        return wrongUsage(Tr::tr("--patch and --game need each other"));
    if (!invocation.has(u"patch"_s))
        return std::nullopt;
    const QString path = invocation.value(u"patch"_s);
    COFFER_LET(game, findGame(invocation.value(u"game"_s)));
    COFFER_LET(options, readPackOptions(invocation, *game));
    COFFER_LET(ifExists, readDestination(invocation, path));
    return PatchRequest{path, game, options, ifExists};
}

/// One run of the command. Each step adds to the JSON and to the findings.
class DiffRun
{
public:
    DiffRun(Invocation &invocation, const Comparison &comparison)
        : m_invocation(invocation)
        , m_comparison(comparison)
        , m_json(describeComparison(comparison))
        , m_findings(comparison.findings)
    {
    }

    Result<void> list()
    {
        QJsonArray differences;
        for (const Difference &difference : m_comparison.differences) {
            const std::optional<FileDiff> details = detailsOn(difference);
            COFFER_TRY(m_invocation.context().checkCancelled());
            if (m_invocation.wantsJson())
                differences.append(describeDifference(difference, details));
            else
                printDifference(difference, details);
        }
        m_json.insert(u"differences", differences);
        COFFER_TRY(flushOutput());
        m_invocation.inform(m_comparison.summary());
        return {};
    }

    Result<void> extractChanges(const QString &folder)
    {
        JobContext &context = m_invocation.context();
        COFFER_LET(plan, planExtraction(m_comparison.changedItems(), {folder}, context));
        if (!plan.conflicts.empty() && !m_invocation.has(u"overwrite"_s)) {
            return Error{ErrorCode::AlreadyExists, Tr::tr("already there, so nothing was extracted; use --overwrite"),
                         folder, plan.targets[plan.conflicts.front().target].place};
        }
        plan.resolveAll(Resolution::Overwrite);
        COFFER_LET(report, m_invocation.supervise(Tr::tr("Extracting"), [&] { return extract(plan, context); }));
        append(m_findings, report.findings());
        m_json.insert(u"extracted", qint64(report.fileCount));
        m_invocation.inform(Tr::tr("extracted %1 into %2").arg(fileCountText(report.fileCount), folder));
        return context.checkCancelled();
    }

    Result<void> writePatch(const PatchRequest &request)
    {
        COFFER_LET(plan, planPatch(m_comparison, *request.game, request.options));
        append(m_findings, plan.findings());
        m_isPatchPartial = !plan.leftOut.empty();
        if (hasFault(plan.pack.findings)) {
            m_invocation.inform(Tr::tr("no patch was written"));
            return {};
        }
        COFFER_LET(built, m_invocation.supervise(Tr::tr("Packing"), [&] {
            return buildPatch(plan, request.path, request.ifExists, m_invocation.context());
        }));
        m_json.insert(u"patch",
                      QJsonObject{{u"archive"_s, request.path},
                                  {u"entries"_s, qint64(built.fileCount)},
                                  {u"archive_size"_s, qint64(built.archiveSize)},
                                  {u"deletion_markers"_s, QJsonArray::fromStringList(plan.deletionMarkers)},
                                  {u"left_out"_s, toJson(plan.leftOut)}});
        m_invocation.inform(Tr::tr("packed %1 into %2").arg(plan.summary(), request.path));
        return {};
    }

    /// Failed unless all that was asked for has been done in full.
    ExitStatus finish()
    {
        const ExitStatus status = m_invocation.report(m_findings);
        m_json.insert(u"findings", toJson(m_findings));
        if (m_invocation.wantsJson())
            printJson(m_json);
        return m_isPatchPartial ? ExitStatus::Failed : status;
    }

private:
    std::optional<FileDiff> detailsOn(const Difference &difference)
    {
        if (!m_invocation.has(u"content"_s) || difference.kind != Difference::Kind::Changed)
            return std::nullopt;
        Result<FileDiff> diff = diffFiles(difference.before->source, difference.after->source, m_invocation.context());
        if (diff)
            return std::move(*diff);
        m_findings.push_back(Finding::fault(diff.error().inEntry(difference.path)));
        return std::nullopt;
    }

    Invocation &m_invocation;
    const Comparison &m_comparison;
    QJsonObject m_json;
    Findings m_findings;
    bool m_isPatchPartial = false;
};

Result<ExitStatus> runDiff(Invocation &invocation)
{
    COFFER_LET(patch, readPatchRequest(invocation));
    const bool extracts = invocation.has(u"output"_s);
    if (extracts && invocation.value(u"output"_s).isEmpty())
        return wrongUsage(Tr::tr("-o needs a folder"));
    COFFER_LET(comparison, invocation.supervise(Tr::tr("Comparing"), [&] {
        const QStringList paths = invocation.arguments();
        return compare({paths.first()}, {paths.last()}, invocation.openOptions(), invocation.context());
    }));

    DiffRun steps(invocation, comparison);
    COFFER_TRY(steps.list());
    // The patch comes first, as the extracted files may replace those of a compared folder.
    if (patch)
        COFFER_TRY(steps.writePatch(*patch));
    if (extracts)
        COFFER_TRY(steps.extractChanges(invocation.value(u"output"_s)));
    const ExitStatus status = steps.finish();
    return patch || extracts || comparison.differences.empty() ? status : ExitStatus::Failed;
}

} // namespace

Command diffCommand()
{
    const QList<QCommandLineOption> options{
        {u"content"_s, Tr::tr("Show how each changed file differs: text line by line, images by their pixels.")},
        {{u"o"_s, u"output"_s}, Tr::tr("Extract the added and changed files into this folder."), u"DIR"_s},
        {u"patch"_s, Tr::tr("Pack the differences into this archive, for --game."), u"ARCHIVE"_s},
        namesOption(),
    };
    return {
        u"diff"_s, u"OLD NEW"_s, Tr::tr("Compare two archives or folders by content."), 2, 2, options + packOptions(),
        runDiff};
}

} // namespace coffer::cli
