#pragma once

#include "core/games/installs/installedgames.h"
#include "widgets/common/backgroundtask.h"

namespace coffer {

class ToolTab;
class Workspace;
struct GameViewRequest;
struct WindowActions;

/// Opens the tabs that work across archives, and lends them the window's keys and context menu.
class ToolCommands : public QObject
{
    Q_OBJECT

public:
    ToolCommands(const WindowActions &actions, Workspace *workspace);

private:
    void offerInstalledGames();
    void chooseGameFolder();
    void showGameView(const GameViewRequest &request);
    void showSearch();
    void showComparison();
    void adoptTool(ToolTab *tool);
    void showContextMenu(QWidget *view, const QList<QAction *> &ownActions, const QPoint &position) const;

    const WindowActions &m_actions;
    Workspace *m_workspace;
    BackgroundTask m_gameFinding;
};

} // namespace coffer
