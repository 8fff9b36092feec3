#include "widgets/window/viewbinding.h"

#include "widgets/browser/archivetab.h"
#include "widgets/browser/entryview.h"
#include "widgets/window/windowactions.h"
#include "widgets/window/workspace.h"

#include <QActionGroup>
#include <QSettings>

namespace coffer {

namespace {

using ViewMode = ArchiveTab::ViewMode;

constexpr QLatin1StringView flatKey("browser/flat");

ViewMode rememberedMode()
{
    return QSettings().value(flatKey).toBool() ? ViewMode::List : ViewMode::Tree;
}

void chooseMode(const Workspace &workspace, ArchiveTab &current, ViewMode mode)
{
    current.setViewMode(mode);
    if (mode == ViewMode::Thumbnails)
        return;
    QSettings().setValue(flatKey, mode == ViewMode::List);
    for (ArchiveTab *tab : workspace.findChildren<ArchiveTab *>()) {
        if (tab->viewMode() != ViewMode::Thumbnails)
            tab->setViewMode(mode);
    }
}

} // namespace

void bindViewModes(const WindowActions &actions, Workspace *workspace)
{
    const QList<QAction *> byMode{actions.showTree, actions.showFlat, actions.showThumbnails};
    for (const ViewMode mode : {ViewMode::Tree, ViewMode::List, ViewMode::Thumbnails}) {
        workspace->onCurrentTab(byMode.at(int(mode)),
                                [workspace, mode](ArchiveTab &tab) { chooseMode(*workspace, tab, mode); });
    }
    byMode.at(int(rememberedMode()))->setChecked(true);
    QObject::connect(workspace, &Workspace::tabAdded, workspace,
                     [](ArchiveTab *tab) { tab->setViewMode(rememberedMode()); });
    QObject::connect(workspace, &Workspace::currentStateChanged, workspace, [&actions, workspace, byMode] {
        const ArchiveTab *tab = workspace->currentTab();
        if (tab)
            byMode.at(int(tab->viewMode()))->setChecked(true);
        for (QAction *action : {actions.expandAll, actions.collapseAll})
            action->setEnabled(tab && tab->viewMode() == ViewMode::Tree);
    });
    workspace->onCurrentTab(actions.expandAll, [](ArchiveTab &tab) { tab.view()->expandAll(); });
    workspace->onCurrentTab(actions.collapseAll, [](ArchiveTab &tab) { tab.view()->collapseAll(); });
}

} // namespace coffer
