#pragma once

#include "widgets/window/windowactions.h"

#include <QMainWindow>

class QLabel;

namespace coffer {

class ArchiveTab;
class JobMonitor;
class MessageBar;
class Transfers;
class Workspace;

/// Joins the actions to the workspace, the transfers and the wizard.
class MainWindow : public QMainWindow
{
    Q_OBJECT

public:
    explicit MainWindow(QWidget *parent = nullptr);
    ~MainWindow() override;

    /// Opens the files among them, and begins a new archive of the folders.
    void openPaths(const QStringList &paths);

    const WindowActions &windowActions() const { return m_actions; }

protected:
    void closeEvent(QCloseEvent *event) override;

private:
    void connectWindowActions();
    void connectArchiveActions();
    void connectFilter();
    /// Runs `slot` on the current tab.
    void onTab(QAction *action, const std::function<void(ArchiveTab &)> &slot);
    void adoptTab(ArchiveTab *tab);
    void updateState();
    void fillRecentMenu();

    void showOpenDialog();
    void showNameListDialog(const ArchiveTab &tab);
    void startWizard(const QStringList &folders);
    void showAbout();

    WindowActions m_actions;
    JobMonitor *m_jobs;
    MessageBar *m_messages;
    Workspace *m_workspace;
    Transfers *m_transfers;
    QLabel *m_status;
};

} // namespace coffer
