#include "widgets/transfer/stagedfiles.h"

#include <QDir>
#include <QSet>

namespace coffer {

namespace {

Result<ExtractPlan> planStaging(std::vector<ExtractItem> items, Convert convert, StagingArea &area, JobContext &context)
{
    COFFER_LET(folder, area.newFolder());
    return planExtraction(std::move(items), {.folder = folder, .convert = convert}, context);
}

QList<QUrl> topLevelUrls(const ExtractPlan &plan)
{
    QList<QUrl> urls;
    QSet<QStringView> seen;
    for (const ExtractPlan::Target &target : plan.targets) {
        const QStringView top = QStringView(target.place).left(target.place.indexOf(u'/'));
        if (!seen.contains(top))
            urls << QUrl::fromLocalFile(plan.folder + u'/' + top.toString());
        seen.insert(top);
    }
    return urls;
}

} // namespace

StagedFiles::StagedFiles(std::vector<ExtractItem> items, Convert convert, const std::shared_ptr<StagingArea> &area,
                         BackgroundTask *task, QObject *parent)
    : QObject(parent)
    , m_task(task)
{
    const auto urlsPromise = std::make_shared<std::promise<QList<QUrl>>>();
    m_urls = urlsPromise->get_future();

    auto stage = [selection = std::move(items), convert, area,
                  urlsPromise](JobContext &context) mutable -> Result<ExtractReport> {
        const Result<ExtractPlan> plan = planStaging(std::move(selection), convert, *area, context);
        urlsPromise->set_value(plan ? topLevelUrls(*plan) : QList<QUrl>());
        COFFER_TRY(plan);
        COFFER_LET(report, extract(*plan, context));
        if (!report.wasCancelled)
            return report;
        QDir(plan->folder).removeRecursively();
        return Error::cancelled();
    };
    task->start(std::move(stage), [self = QPointer(this)](const Result<ExtractReport> &report) {
        if (!self)
            return;
        self->m_isFinished = true;
        self->m_isUsable = report && report->fileCount > 0;
        Q_EMIT self->finished(report);
    });
}

void StagedFiles::cancel()
{
    if (m_task)
        m_task->cancel();
}

void StagedFiles::waitUntilFinished(QEventLoop::ProcessEventsFlags flags) const
{
    if (m_isFinished)
        return;
    QEventLoop loop;
    connect(this, &StagedFiles::finished, &loop, &QEventLoop::quit);
    loop.exec(flags);
}

} // namespace coffer
