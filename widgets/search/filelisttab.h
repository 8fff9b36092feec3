#pragma once

#include "widgets/common/backgroundtask.h"
#include "widgets/common/tooltab.h"

#include <QPointer>

namespace coffer {

class FileListModel;
class FileListView;
class JobMonitor;
class MessageBar;

/// Asked when it matters, as tabs come and go.
using OpenArchives = std::function<std::vector<ArchivePtr>()>;

/// What searching and comparing share: a form that starts a job, and below it a list of files beside a preview.
class FileListTab : public ToolTab
{
    Q_OBJECT

public:
    QString filterText() const override { return m_filterText; }
    void setFilterText(const QString &text) override;
    QWidget *fileView() const override;
    bool hasSelection() const override;
    std::vector<ExtractItem> selectedItems() const override;

    bool isRunning() const { return m_task && m_task->isRunning(); }

Q_SIGNALS:
    /// The user wants to choose a folder for these, which are under their whole paths.
    void extractRequested(const std::vector<coffer::ExtractItem> &items);

protected:
    /// Takes ownership of the model.
    FileListTab(FileListModel *model, JobMonitor *jobs, MessageBar *messages, QWidget *parent);

    /// `listShare` is the list's part of the width, in percent.
    void arrange(QWidget *form, QWidget *footer, QWidget *preview, int listShare);
    FileListModel *model() const { return m_model; }
    FileListView *view() const { return m_view; }
    MessageBar *messages() const { return m_messages; }
    QAction *revealAction() const { return m_reveal; }

    /// Drops the job that is running, if any.
    BackgroundTask *newTask(const QString &activity);
    void cancelTask();

    std::vector<ExtractItem> itemsOf(const std::vector<size_t> &files) const;
    /// `summary`, and how many files are shown and selected.
    QString statusWith(const QString &summary, size_t fileCount) const;
    /// Brings the preview and the actions up to date.
    void followSelection();

    /// Nothing if the file has no content.
    virtual std::optional<ExtractItem> itemOf(size_t file) const = 0;
    virtual ByteRange matchOf(const QModelIndex &) const { return {0, 0}; }
    /// `row` is invalid unless exactly one is selected.
    virtual void showRow(const QModelIndex &row) = 0;

private:
    std::optional<Source::EntryOrigin> selectedEntry() const;
    void reveal();
    void drag();

    FileListModel *m_model;
    FileListView *m_view;
    JobMonitor *m_jobs;
    MessageBar *m_messages;
    QAction *m_reveal;
    QPointer<BackgroundTask> m_task;
    QString m_filterText;
};

} // namespace coffer
