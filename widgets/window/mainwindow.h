#pragma once

#include "widgets/window/windowactions.h"

#include <QMainWindow>

class QLabel;

namespace coffer {

class ArchiveTab;
class BuildWizard;
class JobMonitor;
class MessageBar;
class Workspace;

/// Joins the actions to the workspace and the wizard.
class MainWindow : public QMainWindow
{
    Q_OBJECT

public:
    explicit MainWindow(QWidget *parent = nullptr);
    ~MainWindow() override;

    /// Opens the archives and recipes among them, and begins a new archive of the folders.
    void openPaths(const QStringList &paths);
    BuildWizard *startWizard(const QStringList &folders);

    const WindowActions &windowActions() const { return m_actions; }

protected:
    void closeEvent(QCloseEvent *event) override;
    bool focusNextPrevChild(bool next) override;

private:
    void connectWindowActions();
    void connectArchiveActions();
    void adoptTab(ArchiveTab *tab);
    void updateState();
    void fillRecentMenu();

    void showOpenDialog();
    void showNameListDialog(ArchiveTab &tab);
    void showRecipeDialog();
    void showAbout();

    WindowActions m_actions;
    JobMonitor *m_jobs;
    MessageBar *m_messages;
    Workspace *m_workspace;
    QLabel *m_status;
    bool m_mayLoseChanges = false; ///< The user has answered for every tab; it holds for one attempt to close.
};

} // namespace coffer
