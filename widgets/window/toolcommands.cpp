#include "widgets/window/toolcommands.h"

#include "widgets/browser/archivetab.h"
#include "widgets/compare/comparetab.h"
#include "widgets/gameview/gamefolderdialog.h"
#include "widgets/gameview/gameviewtab.h"
#include "widgets/search/searchtab.h"
#include "widgets/window/startpage.h"
#include "widgets/window/windowactions.h"
#include "widgets/window/workspace.h"

#include <QAbstractItemView>
#include <QMenu>

namespace coffer {

ToolCommands::ToolCommands(const WindowActions &actions, Workspace *workspace)
    : QObject(workspace)
    , m_actions(actions)
    , m_workspace(workspace)
{
    connect(actions.gameView, &QAction::triggered, this, &ToolCommands::chooseGameFolder);
    connect(actions.search, &QAction::triggered, this, &ToolCommands::showSearch);
    connect(actions.compare, &QAction::triggered, this, &ToolCommands::showComparison);
    connect(workspace, &Workspace::toolAdded, this, &ToolCommands::adoptTool);
    workspace->onCurrentTool(actions.reload, &ToolTab::reload);
    workspace->onCurrentTool(actions.selectAll, [](ToolTab &tool) {
        if (auto *view = qobject_cast<QAbstractItemView *>(tool.fileView()))
            view->selectAll();
    });
    offerInstalledGames();
}

void ToolCommands::offerInstalledGames()
{
    StartPage *page = m_workspace->startPage();
    connect(page, &StartPage::gameViewRequested, this, &ToolCommands::chooseGameFolder);
    connect(page, &StartPage::gameChosen, this,
            [this](const InstalledGame &game) { showGameView({game.gameId, game.dataFolder}); });
    m_gameFinding.start([](JobContext &) { return findInstalledGames(); },
                        [page](std::vector<InstalledGame> games) { page->setInstalledGames(std::move(games)); });
}

void ToolCommands::chooseGameFolder()
{
    auto *dialog = new GameFolderDialog(m_workspace->window());
    connect(dialog, &GameFolderDialog::chosen, this, &ToolCommands::showGameView);
    dialog->open();
}

void ToolCommands::showGameView(const GameViewRequest &request)
{
    m_workspace->showTool(new GameViewTab(request, m_workspace->services().jobs, m_workspace->services().messages));
}

void ToolCommands::showSearch()
{
    // Asked from a search, it gives another, so that the first one's hits stay.
    auto *tab = m_workspace->findChild<SearchTab *>();
    if (!tab || qobject_cast<SearchTab *>(m_workspace->currentTool())) {
        tab = new SearchTab(std::bind_front(&Workspace::openArchives, m_workspace), m_workspace->services().jobs,
                            m_workspace->services().messages);
    }
    m_workspace->showTool(tab);
}

void ToolCommands::showComparison()
{
    auto *tab = new CompareTab(std::bind_front(&Workspace::openArchives, m_workspace), m_workspace->services().jobs,
                               m_workspace->services().messages);
    if (const ArchiveTab *current = m_workspace->currentTab())
        tab->setPaths(current->document().path());
    m_workspace->showTool(tab);
}

void ToolCommands::adoptTool(ToolTab *tool)
{
    QWidget *view = tool->fileView();
    view->setContextMenuPolicy(Qt::CustomContextMenu);
    connect(view, &QWidget::customContextMenuRequested, this,
            [this, view, own = view->actions()](const QPoint &position) { showContextMenu(view, own, position); });
    view->addActions({m_actions.copy, m_actions.selectAll});
}

void ToolCommands::showContextMenu(QWidget *view, const QList<QAction *> &ownActions, const QPoint &position) const
{
    auto *menu = new QMenu(view);
    menu->setAttribute(Qt::WA_DeleteOnClose);
    menu->addActions(ownActions);
    menu->addSeparator();
    menu->addActions({m_actions.extract, m_actions.exportAs, m_actions.exportZip, m_actions.copy, m_actions.copyPaths});
    menu->addSeparator();
    menu->addAction(m_actions.selectAll);
    const auto *area = qobject_cast<QAbstractScrollArea *>(view);
    menu->popup((area ? area->viewport() : view)->mapToGlobal(position));
}

} // namespace coffer
