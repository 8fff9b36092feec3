#pragma once

#include "core/models/entrytree.h"

#include <QStackedWidget>

class QTabWidget;

namespace coffer {

class ArchiveTab;
class JobMonitor;
class MessageBar;
class RecentFiles;
class StartPage;
struct SampleArchive;

/// The open archives, a tab each, or the start page while there are none.
class Workspace : public QStackedWidget
{
    Q_OBJECT

public:
    Workspace(JobMonitor *jobs, MessageBar *messages, QWidget *parent = nullptr);

    /// Opens in the background. An archive that is open already is read again in its tab, by default as before.
    void open(const QString &path, const std::optional<OpenOptions> &options = {});
    void openSample(const SampleArchive &sample);

    /// Null while the start page shows.
    ArchiveTab *currentTab() const;
    void closeCurrentTab();

    StartPage *startPage() const { return m_startPage; }
    RecentFiles *recentFiles() const { return m_recentFiles; }

Q_SIGNALS:
    void tabAdded(coffer::ArchiveTab *tab);
    /// Another tab is current, or the current one shows something else.
    void currentStateChanged();

private:
    using OpenedTree = Result<std::shared_ptr<const EntryTree>>;

    void present(const OpenedTree &tree, const OpenOptions &options);
    void reportDamage(const Archive &archive);
    ArchiveTab *tabOf(const QString &path) const;
    void closeTab(int index);

    JobMonitor *m_jobs;
    MessageBar *m_messages;
    RecentFiles *m_recentFiles;
    StartPage *m_startPage;
    QTabWidget *m_tabs;
};

} // namespace coffer
