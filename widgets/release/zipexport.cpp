#include "widgets/release/zipexport.h"

#include "core/base/tr.h"
#include "core/base/wording.h"
#include "core/io/safename.h"
#include "core/jobs/nested/nestedarchive.h"
#include "core/jobs/release/release.h"
#include "widgets/common/filedialogs.h"
#include "widgets/common/jobmonitor.h"
#include "widgets/common/messagebar.h"

#include <QSettings>

namespace coffer {

namespace {

constexpr QLatin1StringView zipFolderKey("release/exportFolder");

QString suggestedZipName(const std::vector<ExtractItem> &items, const QString &archivePath)
{
    const QString top = items.front().path.section(u'/', 0, 0);
    const bool haveOneFolder =
        std::ranges::all_of(items, [&](const ExtractItem &item) { return item.path.startsWith(top + u'/'); });
    QString stem = top;
    if (!haveOneFolder)
        stem = QFileInfo(items.size() == 1 ? top : innermostName(archivePath)).completeBaseName();
    return safeFileName(stem.isEmpty() ? Tr::tr("Files") : stem) + u".zip"_s;
}

void showExported(const Result<PackageSummary> &summary, const QString &path, MessageBar *messages)
{
    if (!summary) {
        messages->showError(summary.error());
        return;
    }
    QString text =
        Tr::tr("Exported %1 to %2 (%3).")
            .arg(fileCountText(summary->fileCount), QDir::toNativeSeparators(path), sizeText(summary->packageSize));
    if (const auto leftOut = std::ranges::count_if(summary->findings, &Finding::isFault); leftOut > 0)
        text += u' ' + Tr::tr("%Ln file(s) could not be read.", nullptr, static_cast<int>(leftOut));
    messages->showOutcome(text, summary->findings, QFileInfo(path).path());
}

} // namespace

void exportAsZip(std::vector<ExtractItem> items, const QString &archivePath, JobMonitor *jobs, MessageBar *messages,
                 QWidget *window)
{
    if (items.empty())
        return;
    const QDir folder(QSettings().value(zipFolderKey, QDir::homePath()).toString());
    const QString suggestion = folder.filePath(suggestedZipName(items, archivePath));
    const auto write = [chosen = std::move(items), jobs, messages](const QString &path) {
        QSettings().setValue(zipFolderKey, QFileInfo(path).path());
        jobs->newTask(Tr::tr("Exporting"), messages)
            ->start([chosen,
                     path](JobContext &context) { return exportAsPackage(chosen, path, IfExists::Replace, context); },
                    [path, messages](const Result<PackageSummary> &summary) { showExported(summary, path, messages); });
    };
    chooseNewFile(window, Tr::tr("Export as Zip"), suggestion, write);
}

} // namespace coffer
