#include "widgets/window/transfercommands.h"

#include "core/archive/entrypath.h"
#include "core/base/wording.h"
#include "widgets/browser/archivetab.h"
#include "widgets/browser/entryview.h"
#include "widgets/common/tooltab.h"
#include "widgets/previews/previewpane.h"
#include "widgets/transfer/transfers.h"
#include "widgets/window/windowactions.h"
#include "widgets/window/workspace.h"

#include <QAction>
#include <QApplication>
#include <QClipboard>

namespace coffer {

namespace {

QString pathsAsText(const std::vector<ExtractItem> &items)
{
    QStringList lines;
    for (const ExtractItem &item : items)
        lines << printable(item.path);
    return lines.join(u'\n');
}

/// As a file manager copies: without the folders that all of them lie in.
std::vector<ExtractItem> withoutCommonFolders(std::vector<ExtractItem> items)
{
    QString common = items.empty() ? QString() : entrypath::folder(items.front().path).toString();
    for (const ExtractItem &item : items) {
        while (!common.isEmpty() && !item.path.startsWith(common + u'/', Qt::CaseInsensitive))
            common = entrypath::folder(common).toString();
    }
    for (ExtractItem &item : items)
        item.path.remove(0, common.isEmpty() ? 0 : common.size() + 1);
    return items;
}

/// What the dialogs base their suggestions on.
QString homeOf(const std::vector<ExtractItem> &items)
{
    if (items.empty())
        return {};
    const Source &first = items.front().source;
    return first.entryOrigin() ? first.entryOrigin()->archive->file().path() : first.filePath();
}

} // namespace

TransferCommands::TransferCommands(const WindowActions &actions, Workspace *workspace)
    : QObject(workspace)
    , m_actions(actions)
    , m_workspace(workspace)
    , m_transfers(new Transfers(workspace->services().jobs, workspace->services().messages, workspace->window()))
{
    connectActions();
    connect(workspace, &Workspace::tabAdded, this, &TransferCommands::adoptTab);
    connect(workspace, &Workspace::toolAdded, this, &TransferCommands::adoptTool);
    connect(workspace, &Workspace::currentStateChanged, this, &TransferCommands::updateState);
    updateState();
}

void TransferCommands::connectActions()
{
    m_actions.soundsAsWav->setChecked(Transfers::soundsLeaveAsWav());
    connect(m_actions.soundsAsWav, &QAction::toggled, this, &Transfers::setSoundsLeaveAsWav);

    m_workspace->onCurrentTab(m_actions.copy, [this](ArchiveTab &tab) {
        m_transfers->copy(tab.selectedItems(ArchiveModel::Paths::FromSelection));
    });
    m_workspace->onCurrentTool(
        m_actions.copy, [this](ToolTab &tool) { m_transfers->copy(withoutCommonFolders(tool.selectedItems())); });
    connect(m_actions.copyPaths, &QAction::triggered, this,
            [this] { QApplication::clipboard()->setText(pathsAsText(selectedItems())); });
    connect(m_actions.extract, &QAction::triggered, this, [this] {
        const std::vector<ExtractItem> items = selectedItems();
        m_transfers->extractWithDialog(items, homeOf(items));
    });
    m_workspace->onCurrentTab(m_actions.extractAll, [this](ArchiveTab &tab) {
        m_transfers->extractWithDialog(tab.allItems(), tab.document().path());
    });
}

void TransferCommands::adoptTab(ArchiveTab *tab)
{
    connect(tab->view(), &EntryView::dragRequested, this,
            [this, tab] { m_transfers->drag(tab->selectedItems(ArchiveModel::Paths::FromSelection), tab); });
    connect(tab->preview(), &PreviewPane::exportRequested, this, [this, tab] {
        if (const std::optional<ExtractItem> item = tab->previewedItem())
            m_transfers->exportWithDialog(*item);
    });
}

void TransferCommands::adoptTool(ToolTab *tool)
{
    connect(tool, &ToolTab::dragRequested, this,
            [this, tool](const std::vector<ExtractItem> &items) { m_transfers->drag(items, tool); });
}

void TransferCommands::updateState()
{
    const ArchiveTab *tab = m_workspace->currentTab();
    const ToolTab *tool = m_workspace->currentTool();
    for (QAction *action : {m_actions.copy, m_actions.copyPaths, m_actions.extract})
        action->setEnabled((tab && tab->hasSelection()) || (tool && tool->hasSelection()));
}

std::vector<ExtractItem> TransferCommands::selectedItems() const
{
    if (const ArchiveTab *tab = m_workspace->currentTab())
        return tab->selectedItems(ArchiveModel::Paths::Whole);
    const ToolTab *tool = m_workspace->currentTool();
    return tool ? tool->selectedItems() : std::vector<ExtractItem>();
}

} // namespace coffer
