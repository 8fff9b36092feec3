#pragma once

#include "core/jobs/export/exportsurvey.h"

#include <QObject>
#include <QPointer>

namespace coffer {

class ArkExtractService;
class JobMonitor;
class MessageBar;
class StagedFiles;
class StagingArea;

/// Every way for entries to leave the window: extracting, exporting, dragging and copying.
/// Each takes a snapshot of its items, runs in the background and reports in the message bar.
class Transfers : public QObject
{
    Q_OBJECT

public:
    Transfers(JobMonitor *jobs, MessageBar *messages, QWidget *window);

    /// Asks where to; `archivePath` inspires the suggestion.
    void extractWithDialog(std::vector<ExtractItem> items, const QString &archivePath);
    /// Asks only about conflicts.
    void extractTo(std::vector<ExtractItem> items, const ExtractOptions &options);
    /// Converts to common formats. Asks for a file's name where the items give one file, and otherwise for a folder.
    void exportWithDialog(std::vector<ExtractItem> items, const QString &archivePath);
    void exportWithDialog(const ExtractItem &item);
    /// `origin` is the tab whose selection the items are.
    void drag(std::vector<ExtractItem> items, QObject *origin);
    /// The clipboard is filled once the files are whole.
    void copy(std::vector<ExtractItem> items);

    static bool soundsLeaveAsWav();
    static void setSoundsLeaveAsWav(bool asWav);

private:
    void resolveAndRun(ExtractPlan plan);
    void run(ExtractPlan plan);
    void showReport(const ExtractReport &report, const QString &folder);
    void exportGroups(std::vector<ExportGroup> groups, const QString &archivePath);
    void exportFile(const ExtractItem &item);
    void exportAs(const ExtractItem &item, const QString &suggestedName);
    StagedFiles *stage(std::vector<ExtractItem> items, const QString &activity);

    JobMonitor *m_jobs;
    MessageBar *m_messages;
    QWidget *m_window;
    std::shared_ptr<StagingArea> m_staging;
    ArkExtractService *m_ark;
    /// A receiver may ask for these after the gesture has ended.
    std::vector<ExtractItem> m_draggedItems;
    QPointer<StagedFiles> m_dragged;
    QPointer<StagedFiles> m_copied;
};

} // namespace coffer
