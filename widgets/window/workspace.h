#pragma once

#include "core/models/entrytree.h"
#include "widgets/editing/editservices.h"

#include <QStackedWidget>

class QTabWidget;

namespace coffer {

class ArchiveTab;
class RecentFiles;
class StartPage;
class ToolTab;
struct SampleArchive;

/// The open archives and tools, a tab each, or the start page while there are none.
class Workspace : public QStackedWidget
{
    Q_OBJECT

public:
    /// Runs in the background.
    using Opener = std::function<Result<ArchivePtr>(JobContext &)>;

    Workspace(JobMonitor *jobs, MessageBar *messages, QWidget *parent = nullptr);

    /// Opens in the background. An archive that is open already is read again in its tab, by default as before,
    /// unless it has unsaved changes.
    void open(const QString &path, const std::optional<OpenOptions> &options = {});
    /// The next open() of this absolute path takes its archive from `opener`.
    void offer(const QString &path, const Opener &opener) { m_offer = {path, opener}; }
    void openSample(const SampleArchive &sample);
    /// Goes to the tab of the archive at `path` as it is, or else to a new one with what `opener` gives.
    void visit(const QString &path, const Opener &opener, const std::function<void(ArchiveTab &)> &sequel = {});
    /// Reads a tab's archive again, after asking about its unsaved changes.
    void reload(ArchiveTab &tab, const OpenOptions &options);

    /// Takes the tool, unless it has a tab already, and shows it.
    void showTool(ToolTab *tool);

    /// At most one of these two is not null.
    ArchiveTab *currentTab() const;
    ToolTab *currentTool() const;
    /// Makes `action` run `slot` if the current tab is of that kind.
    void onCurrentTab(QAction *action, const std::function<void(ArchiveTab &)> &slot);
    void onCurrentTool(QAction *action, const std::function<void(ToolTab &)> &slot);
    /// As their tabs show them, with any pending changes.
    std::vector<ArchivePtr> openArchives() const;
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
    void toolAdded(coffer::ToolTab *tool);
    /// Another tab is current, or the current one shows something else.
    void currentStateChanged();

private:
    struct Offer {
        QString path;
        Opener opener;
    };

    using OpenedTree = Result<std::shared_ptr<const EntryTree>>;
    /// The states of documents that the user has answered for.
    using Settled = QList<SnapshotPtr>;

    /// `expendable` is the state of the archive's tab that the user has agreed to lose, if any.
    void read(const QString &path, const OpenOptions &options, const SnapshotPtr &expendable);
    void startOpening(const QString &path, const Opener &opener,
                      const std::function<void(const OpenedTree &)> &done) const;
    /// Null if the archive could not be opened.
    ArchiveTab *present(const OpenedTree &tree, const OpenOptions &options, const SnapshotPtr &expendable = {});
    void bringForward(QWidget *tab);
    ArchiveTab *addTab(const std::shared_ptr<const EntryTree> &tree, const OpenOptions &options);
    void updateCaption(ArchiveTab *tab);
    void reportLimits(const ArchiveTab &tab) const;
    QList<ArchiveTab *> tabs() const;
    ArchiveTab *tabOf(const QString &path) const;
    void settleRest(const Settled &settled, const QString &occasion, const std::function<void()> &sequel);
    void closeTab(int index);
    void removeTab(QWidget *tab);

    EditServices m_services;
    RecentFiles *m_recentFiles;
    StartPage *m_startPage;
    QTabWidget *m_tabs;
    Offer m_offer;
};

} // namespace coffer
