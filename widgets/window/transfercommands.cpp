#include "widgets/window/transfercommands.h"

#include "core/archive/entrypath.h"
#include "core/base/wording.h"
#include "widgets/browser/archivetab.h"
#include "widgets/previews/previewpane.h"
#include "widgets/release/zipexport.h"
#include "widgets/search/filelisttab.h"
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
    connect(m_actions.extract, &QAction::triggered, this, [this] { extractWithDialog(selectedItems()); });
    connect(m_actions.exportAs, &QAction::triggered, this, [this] {
        // The previewed entry may be viewed as another type than it looks.
        const ArchiveTab *tab = m_workspace->currentTab();
        if (const std::optional<ExtractItem> item = tab ? tab->previewedItem() : std::nullopt) {
            m_transfers->exportWithDialog(*item);
        } else {
            const std::vector<ExtractItem> items = selectedItems();
            m_transfers->exportWithDialog(items, homeOf(items));
        }
    });
    connect(m_actions.exportZip, &QAction::triggered, this, [this] {
        const std::vector<ExtractItem> items = selectedItems();
        const EditServices &services = m_workspace->services();
        exportAsZip(items, homeOf(items), services.jobs, services.messages, m_workspace->window());
    });
    m_workspace->onCurrentTab(m_actions.extractAll, [this](ArchiveTab &tab) {
        m_transfers->extractWithDialog(tab.allItems(), tab.document().path());
    });
}

void TransferCommands::adoptTab(ArchiveTab *tab)
{
    connect(tab, &ArchiveTab::dragRequested, this,
            [this, tab] { m_transfers->drag(tab->selectedItems(ArchiveModel::Paths::FromSelection), tab); });
    offerExportIn(*tab);
}

void TransferCommands::adoptTool(ToolTab *tool)
{
    connect(tool, &ToolTab::dragRequested, this,
            [this, tool](const std::vector<ExtractItem> &items) { m_transfers->drag(items, tool); });
    if (const auto *list = qobject_cast<FileListTab *>(tool))
        connect(list, &FileListTab::extractRequested, this, &TransferCommands::extractWithDialog);
    offerExportIn(*tool);
}

void TransferCommands::offerExportIn(const QWidget &tab)
{
    for (const PreviewPane *preview : tab.findChildren<PreviewPane *>()) {
        connect(preview, &PreviewPane::exportRequested, this, [this, preview] {
            if (const std::optional<ExtractItem> item = preview->shownItem())
                m_transfers->exportWithDialog(*item);
        });
    }
}

void TransferCommands::extractWithDialog(const std::vector<ExtractItem> &items)
{
    m_transfers->extractWithDialog(items, homeOf(items));
}

void TransferCommands::updateState()
{
    const ArchiveTab *tab = m_workspace->currentTab();
    const ToolTab *tool = m_workspace->currentTool();
    for (QAction *action :
         {m_actions.copy, m_actions.copyPaths, m_actions.extract, m_actions.exportAs, m_actions.exportZip})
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
