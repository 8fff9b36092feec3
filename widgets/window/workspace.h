#pragma once

#include "core/models/entrytree.h"
#include "widgets/editing/editservices.h"

#include <QStackedWidget>

class QTabWidget;

namespace coffer {

class ArchiveTab;
class RecentFiles;
class StartPage;
struct SampleArchive;

/// The open archives, a tab each, or the start page while there are none.
class Workspace : public QStackedWidget
{
    Q_OBJECT

public:
    Workspace(JobMonitor *jobs, MessageBar *messages, QWidget *parent = nullptr);

    /// Opens in the background. An archive that is open already is read again in its tab, by default as before,
    /// unless it has unsaved changes.
    void open(const QString &path, const std::optional<OpenOptions> &options = {});
    void openSample(const SampleArchive &sample);
    /// Reads a tab's archive again, after asking about its unsaved changes.
    void reload(ArchiveTab &tab, const OpenOptions &options);

    /// Null while the start page shows.
    ArchiveTab *currentTab() const;
    /// Makes `action` run `slot` on the current tab.
    void onCurrentTab(QAction *action, const std::function<void(ArchiveTab &)> &slot);
    /// Asks about its unsaved changes.
    void closeCurrentTab();

    bool hasUnsavedWork() const;
    /// Asks about each tab's unsaved changes in turn, and calls `sequel` unless the user cancels.
    void settleAll(const QString &occasion, const std::function<void()> &sequel);

    const EditServices &services() const { return m_services; }
    StartPage *startPage() const { return m_startPage; }
    RecentFiles *recentFiles() const { return m_recentFiles; }

Q_SIGNALS:
    void tabAdded(coffer::ArchiveTab *tab);
    /// Another tab is current, or the current one shows something else.
    void currentStateChanged();

private:
    using OpenedTree = Result<std::shared_ptr<const EntryTree>>;
    /// The states of documents that the user has answered for.
    using Settled = QList<SnapshotPtr>;

    /// `expendable` is the state of the archive's tab that the user has agreed to lose, if any.
    void read(const QString &path, const OpenOptions &options, const SnapshotPtr &expendable);
    void present(const OpenedTree &tree, const OpenOptions &options, const SnapshotPtr &expendable = {});
    ArchiveTab *addTab(const std::shared_ptr<const EntryTree> &tree, const OpenOptions &options);
    void updateCaption(ArchiveTab *tab);
    void reportLimits(const ArchiveTab &tab) const;
    QList<ArchiveTab *> tabs() const;
    ArchiveTab *tabOf(const QString &path) const;
    void settleRest(const Settled &settled, const QString &occasion, const std::function<void()> &sequel);
    void closeTab(int index);
    void removeTab(ArchiveTab *tab);

    EditServices m_services;
    RecentFiles *m_recentFiles;
    StartPage *m_startPage;
    QTabWidget *m_tabs;
};

} // namespace coffer
