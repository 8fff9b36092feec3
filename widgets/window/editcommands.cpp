#include "widgets/window/editcommands.h"

#include "widgets/browser/archivetab.h"
#include "widgets/common/filedroptarget.h"
#include "widgets/common/messagebar.h"
#include "widgets/common/plaintext.h"
#include "widgets/editing/adder.h"
#include "widgets/editing/arranger.h"
#include "widgets/editing/convertdialog.h"
#include "widgets/editing/externaleditor.h"
#include "widgets/editing/saver.h"
#include "widgets/editing/tabeditor.h"
#include "widgets/window/windowactions.h"
#include "widgets/window/workspace.h"

#include <QAction>
#include <QClipboard>
#include <QGuiApplication>

namespace coffer {

namespace {

/// `step` is what the action would undo or redo; it may name an entry.
void describeStep(QAction *action, const QString &verb, const QString &step, bool isPossible)
{
    action->setEnabled(isPossible);
    const QString joined = EditCommands::tr("%1 %2", "Undo or Redo, then the step");
    action->setText(isPossible ? joined.arg(verb, plainCaption(step)) : verb);
    action->setToolTip(plainToolTip(isPossible ? joined.arg(action->iconText(), step) : action->iconText()));
}

} // namespace

EditCommands::EditCommands(const WindowActions &actions, Workspace *workspace)
    : QObject(workspace)
    , m_actions(actions)
    , m_workspace(workspace)
{
    connectSaving();
    connectEditing();
    connect(workspace, &Workspace::currentStateChanged, this, &EditCommands::updateState);
    updateState();
}

void EditCommands::connectSaving()
{
    onEditor(m_actions.save, [](TabEditor &editor) { editor.saver().save(); });
    onEditor(m_actions.saveAs, [](TabEditor &editor) { editor.saver().saveAs(); });
    onEditor(m_actions.compact, [](TabEditor &editor) { editor.saver().compact(); });
    onEditor(m_actions.convert, [this](TabEditor &editor) { convert(editor); });
    m_workspace->onCurrentTab(m_actions.revert, [](ArchiveTab &tab) { TabEditor::of(tab).revert(); });
    m_workspace->onCurrentTab(m_actions.keepBackup, [this](ArchiveTab &tab) {
        TabEditor::of(tab).saver().setKeepsBackup(m_actions.keepBackup->isChecked());
    });
    m_workspace->onCurrentTab(m_actions.keepDate, [this](ArchiveTab &tab) {
        TabEditor::of(tab).saver().setKeepsDate(m_actions.keepDate->isChecked());
    });
}

void EditCommands::connectEditing()
{
    onEditor(m_actions.undo, [](TabEditor &editor) { editor.tab().document().undoStack()->undo(); });
    onEditor(m_actions.redo, [](TabEditor &editor) { editor.tab().document().undoStack()->redo(); });
    onEditor(m_actions.paste, [this](TabEditor &editor) { paste(editor); });
    onEditor(m_actions.addFiles, [](TabEditor &editor) { editor.adder().addFilesWithDialog(); });
    onEditor(m_actions.addFolder, [](TabEditor &editor) { editor.adder().addFolderWithDialog(); });
    onEditor(m_actions.newFolder, [](TabEditor &editor) { editor.arranger().makeFolderWithDialog(); });
    onEditor(m_actions.rename, [](TabEditor &editor) { editor.arranger().renameWithDialog(); });
    onEditor(m_actions.remove, [](TabEditor &editor) { editor.arranger().remove(); });
    onEditor(m_actions.entryOptions, [](TabEditor &editor) { editor.arranger().setOptionsWithDialog(); });
    onEditor(m_actions.replace, [](TabEditor &editor) {
        if (const std::optional<ExtractItem> item = editor.tab().previewedItem())
            editor.adder().replaceWithDialog(item->path);
    });
    onEditor(m_actions.openWith, [](TabEditor &editor) {
        if (const std::optional<ExtractItem> item = editor.tab().previewedItem())
            editor.externalEditor().openWithDialog(item->path);
    });
}

void EditCommands::onEditor(QAction *action, const std::function<void(TabEditor &)> &slot)
{
    m_workspace->onCurrentTab(action, [slot](const ArchiveTab &tab) {
        TabEditor &editor = TabEditor::of(tab);
        editor.applyText([&editor, slot] { slot(editor); });
    });
}

void EditCommands::paste(const TabEditor &editor)
{
    const QMimeData *data = QGuiApplication::clipboard()->mimeData();
    if (const QStringList paths = data ? offeredPaths(*data) : QStringList(); !paths.isEmpty())
        editor.adder().addFromDisk(paths, editor.tab().selectedFolder());
    else
        m_workspace->services().messages->showError({ErrorCode::NotFound, tr("The clipboard holds no files")});
}

void EditCommands::convert(const TabEditor &editor)
{
    ArchiveTab &tab = editor.tab();
    auto *dialog = new ConvertDialog(tab.document().snapshot(), tab.document().path(), tab.openOptions().codePage,
                                     m_workspace->services(), &tab);
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    connect(dialog, &ConvertDialog::converted, this,
            [this](const QString &path, const OpenOptions &options) { m_workspace->open(path, options); });
    dialog->open();
}

void EditCommands::updateState()
{
    const ArchiveTab *tab = m_workspace->currentTab();
    const TabEditor *editor = tab ? &TabEditor::of(*tab) : nullptr;
    const QUndoStack *history = tab ? tab->document().undoStack() : nullptr;
    describeStep(m_actions.undo, tr("&Undo"), tab ? history->undoText() : QString(), tab && history->canUndo());
    describeStep(m_actions.redo, tr("R&edo"), tab ? history->redoText() : QString(), tab && history->canRedo());

    const bool isEditable = tab && tab->document().checkEditable();
    const qsizetype selected = tab ? tab->selectedPaths().size() : 0;
    const bool isOnFile = tab && tab->previewedItem();
    for (QAction *action : {m_actions.saveAs, m_actions.keepBackup, m_actions.keepDate, m_actions.paste,
                            m_actions.addFiles, m_actions.addFolder})
        action->setEnabled(isEditable);
    m_actions.save->setEnabled(isEditable && editor->isModified());
    m_actions.revert->setEnabled(isEditable && editor->isModified() && !editor->saver().isSaving());
    m_actions.compact->setEnabled(isEditable && tab->document().keepsFreeSpace());
    m_actions.newFolder->setEnabled(isEditable && tab->document().hasFolders());
    m_actions.rename->setEnabled(isEditable && selected == 1);
    m_actions.remove->setEnabled(isEditable && selected > 0);
    m_actions.entryOptions->setEnabled(isEditable && selected > 0);
    m_actions.replace->setEnabled(isEditable && isOnFile);
    m_actions.openWith->setEnabled(isOnFile);
    m_actions.keepBackup->setChecked(isEditable && editor->saver().keepsBackup());
    m_actions.keepDate->setChecked(isEditable && editor->saver().keepsDate());
}

} // namespace coffer
