#include "widgets/transfer/transfers.h"

#include "core/archive/entrypath.h"
#include "core/base/tr.h"
#include "core/base/wording.h"
#include "core/io/safename.h"
#include "widgets/common/filedialogs.h"
#include "widgets/common/icons.h"
#include "widgets/common/jobmonitor.h"
#include "widgets/common/messagebar.h"
#include "widgets/common/samplesfolder.h"
#include "widgets/transfer/arkextractservice.h"
#include "widgets/transfer/conflictdialog.h"
#include "widgets/transfer/dragout.h"
#include "widgets/transfer/exportdialog.h"
#include "widgets/transfer/extractdialog.h"

#include <QClipboard>
#include <QGuiApplication>
#include <QSettings>
#include <QTimer>

namespace coffer {

namespace {

constexpr QLatin1StringView soundsAsWavKey("transfer/soundsAsWav");
constexpr QLatin1StringView extractFolderKey("transfer/extractFolder");
constexpr QLatin1StringView exportFolderKey("transfer/exportFolder");

Convert soundConversion()
{
    return Transfers::soundsLeaveAsWav() ? Convert::RawSound : Convert::Nothing;
}

/// Beside the last extraction or else the archive, in a folder named after the archive.
QString suggestedFolder(const QString &archivePath)
{
    const QFileInfo archive(archivePath);
    const QString name =
        archive.suffix().isEmpty() ? Transfers::tr("%1 files").arg(archive.fileName()) : archive.completeBaseName();
    return QSettings()
               .value(extractFolderKey, isSample(archivePath) ? QDir::homePath() : archive.absolutePath())
               .toString()
        + u'/' + safeFileName(name);
}

QMimeData *clipboardData(const QList<QUrl> &urls)
{
    auto *data = new QMimeData;
    data->setUrls(urls);
    // GTK's file managers paste only this.
    QByteArray copiedFiles = "copy";
    for (const QUrl &url : urls)
        copiedFiles += '\n' + url.toEncoded();
    data->setData(u"x-special/gnome-copied-files"_s, copiedFiles);
    return data;
}

QIcon dragIcon(const std::vector<ExtractItem> &items)
{
    const ExtractItem &first = items.front();
    if (first.path.contains(u'/'))
        return namedIcon(u"folder"_s);
    return items.size() == 1 ? kindIcon(contentKind(first.path, first.source.hint())) : namedIcon(u"copy"_s);
}

} // namespace

Transfers::Transfers(JobMonitor *jobs, MessageBar *messages, QWidget *window)
    : QObject(window)
    , m_jobs(jobs)
    , m_messages(messages)
    , m_window(window)
    , m_staging(std::make_shared<StagingArea>())
    , m_ark(new ArkExtractService(this))
{
    const auto sweep = [](JobContext &) {
        StagingArea::sweep();
        return true;
    };
    (new BackgroundTask(this))->start(sweep, [](bool) {});

    connect(m_ark, &ArkExtractService::extractionRequested, this, [this](const QString &folder) {
        if (m_dragged)
            m_dragged->cancel();
        if (!m_draggedItems.empty() && QDir::isAbsolutePath(folder))
            extractTo(std::exchange(m_draggedItems, {}), {.folder = folder, .convert = soundConversion()});
    });
}

bool Transfers::soundsLeaveAsWav()
{
    return QSettings().value(soundsAsWavKey, true).toBool();
}

void Transfers::setSoundsLeaveAsWav(bool asWav)
{
    QSettings().setValue(soundsAsWavKey, asWav);
}

void Transfers::extractWithDialog(std::vector<ExtractItem> items, const QString &archivePath)
{
    const bool isRawSound = !items.empty() && items.front().source.hint() == ContentHint::RawSound;
    const ExtractOptions suggestion{suggestedFolder(archivePath), false,
                                    isRawSound ? soundConversion() : Convert::Nothing};
    auto *dialog = new ExtractDialog(items, suggestion, m_window);
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    connect(dialog, &QDialog::accepted, this, [this, dialog, chosen = std::move(items)]() mutable {
        QSettings().setValue(extractFolderKey, QFileInfo(dialog->options().folder).path());
        extractTo(std::move(chosen), dialog->options());
    });
    dialog->open();
}

void Transfers::extractTo(std::vector<ExtractItem> items, const ExtractOptions &options)
{
    m_jobs->newTask(tr("Preparing"))
        ->start([chosen = std::move(items),
                 options](JobContext &context) mutable { return planExtraction(std::move(chosen), options, context); },
                [this](Result<ExtractPlan> plan) {
                    if (plan)
                        resolveAndRun(std::move(*plan));
                    else
                        m_messages->showError(plan.error());
                });
}

void Transfers::resolveAndRun(ExtractPlan plan)
{
    if (plan.conflicts.empty()) {
        run(std::move(plan));
        return;
    }
    auto *dialog = new ConflictDialog(std::move(plan), m_window);
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    connect(dialog, &QDialog::accepted, this, [this, dialog] { run(dialog->takePlan()); });
    dialog->open();
}

void Transfers::run(ExtractPlan plan)
{
    const QString folder = plan.folder;
    m_jobs->newTask(tr("Extracting"))
        ->start([resolved = std::move(plan)](JobContext &context) { return extract(resolved, context); },
                [this, folder](const Result<ExtractReport> &report) {
                    if (report)
                        showReport(*report, folder);
                    else
                        m_messages->showError(report.error());
                });
}

void Transfers::showReport(const ExtractReport &report, const QString &folder)
{
    const QString done = report.wasCancelled ? tr("Cancelled after extracting %1 to %2.") : tr("Extracted %1 to %2.");
    QStringList sentences{done.arg(fileCountText(report.fileCount), QDir::toNativeSeparators(folder))};
    if (!report.failures.empty())
        sentences << tr("%Ln file(s) failed.", nullptr, static_cast<int>(report.failures.size()));
    if (!report.skipped.empty())
        sentences << tr("%Ln file(s) skipped.", nullptr, static_cast<int>(report.skipped.size()));
    m_messages->showOutcome(sentences.join(u' '), report.findings(), folder);
}

void Transfers::exportWithDialog(std::vector<ExtractItem> items, const QString &archivePath)
{
    if (items.empty())
        return;
    m_jobs->newTask(tr("Preparing"))
        ->start([chosen = std::move(items)](
                    JobContext &context) mutable { return surveyExport(std::move(chosen), context); },
                [this, archivePath](Result<std::vector<ExportGroup>> groups) {
                    if (groups)
                        exportGroups(std::move(*groups), archivePath);
                    else
                        m_messages->showError(groups.error());
                });
}

void Transfers::exportWithDialog(const ExtractItem &item)
{
    const Source::EntryOrigin *origin = item.source.entryOrigin();
    const ExtractItem withoutFolders{entrypath::fileName(item.path).toString(), item.source, item.format};
    exportWithDialog({withoutFolders}, origin ? origin->archive->file().path() : item.source.filePath());
}

void Transfers::exportGroups(std::vector<ExportGroup> groups, const QString &archivePath)
{
    const ExportGroup &first = groups.front();
    if (groups.size() == 1 && first.items.size() == 1 && !first.hasCompanions && !first.extension.isEmpty()) {
        exportFile(first.items.front());
        return;
    }
    auto *dialog = new ExportDialog(std::move(groups), suggestedFolder(archivePath), m_window);
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    connect(dialog, &QDialog::accepted, this, [this, dialog] {
        QSettings().setValue(extractFolderKey, QFileInfo(dialog->options().folder).path());
        extractTo(dialog->takeItems(), dialog->options());
    });
    dialog->open();
}

void Transfers::exportFile(const ExtractItem &item)
{
    m_jobs->newTask(tr("Preparing"))
        ->start([item](JobContext &context) { return convertedName(item, context); },
                [this, item](const QString &name) { exportAs(item, name); });
}

void Transfers::exportAs(const ExtractItem &item, const QString &suggestedName)
{
    const QString folder = QSettings().value(exportFolderKey, QDir::homePath()).toString();
    chooseNewFile(m_window, tr("Export"), folder + u'/' + suggestedName, [this, item](const QString &path) {
        QSettings().setValue(exportFolderKey, QFileInfo(path).path());
        m_jobs->newTask(tr("Exporting"))
            ->start([item, path](JobContext &context) { return exportItem(item, path, context); },
                    [this, path](const Result<void> &exported) {
                        if (exported)
                            m_messages->showOutcome(tr("Exported %1.").arg(QDir::toNativeSeparators(path)), {},
                                                    QFileInfo(path).path());
                        else
                            m_messages->showError(exported.error());
                    });
    });
}

StagedFiles *Transfers::stage(std::vector<ExtractItem> items, const QString &activity)
{
    auto *files = new StagedFiles(std::move(items), soundConversion(), m_staging, m_jobs->newTask(activity), this);
    connect(files, &StagedFiles::finished, this, [this](const Result<ExtractReport> &report) {
        if (!report)
            m_messages->showError(report.error());
        else if (!report->failures.empty())
            m_messages->showOutcome(
                tr("%Ln file(s) could not be extracted.", nullptr, static_cast<int>(report->failures.size())),
                report->findings());
        else if (!report->notices.empty())
            m_messages->showOutcome(tr("The files are ready, with remarks."), report->findings());
    });
    return files;
}

void Transfers::drag(std::vector<ExtractItem> items, QObject *origin)
{
    using namespace std::chrono_literals;
    if (items.empty())
        return;
    m_draggedItems = items;
    m_dragged = stage(std::move(items), tr("Preparing files (Esc cancels)"));
    auto *data = new StagedMimeData(m_dragged, dragAnswer());
    data->setOrigin(origin);
    m_ark->advertise(*data);
    // The items keep their archive open, so they must outlast neither their tab nor the receiver's interest.
    const auto release = [this, files = m_dragged] {
        if (files == m_dragged)
            m_draggedItems = {};
    };
    connect(origin, &QObject::destroyed, this, release);
    // The window, not the view, is the source: a tab may close while the drag's own event loop runs.
    dragOut(*m_dragged, data, m_window, dragIcon(m_draggedItems));
    QTimer::singleShot(30s, this, release);
}

void Transfers::copy(std::vector<ExtractItem> items)
{
    if (m_copied)
        m_copied->cancel();
    delete m_copied;
    // Until then, pasting must not deliver whatever was copied before.
    QGuiApplication::clipboard()->clear();
    m_copied = stage(std::move(items), tr("Copying"));
    connect(m_copied, &StagedFiles::finished, this, [this] {
        if (m_copied->isUsable())
            QGuiApplication::clipboard()->setMimeData(clipboardData(m_copied->urls()));
    });
}

} // namespace coffer
