#include "widgets/editing/tabeditor.h"

#include "core/formats/registry.h"
#include "widgets/browser/archivetab.h"
#include "widgets/browser/entryview.h"
#include "widgets/browser/thumbnails/thumbnailview.h"
#include "widgets/common/messagebar.h"
#include "widgets/common/question.h"
#include "widgets/editing/adder.h"
#include "widgets/editing/arranger.h"
#include "widgets/editing/externaleditor.h"
#include "widgets/editing/saver.h"
#include "widgets/editing/texteditor.h"
#include "widgets/editing/treedroptarget.h"
#include "widgets/previews/previewpane.h"

#include <QDir>

namespace coffer {

TabEditor::TabEditor(ArchiveTab *tab, const EditServices &services)
    : QObject(tab)
    , m_tab(tab)
    , m_services(services)
    , m_adder(new Adder(tab, services, this))
    , m_arranger(new Arranger(tab, services, this))
    , m_externalEditor(new ExternalEditor(tab, m_adder, services, this))
    , m_saver(new Saver(tab, services, this))
{
    takeDropsOn(tab->view());
    takeDropsOn(tab->grid());
    connect(tab->preview(), &PreviewPane::textEditRequested, this, &TabEditor::editText);
    connect(tab, &ArchiveTab::stateChanged, this, &TabEditor::leaveTextIfDeselected);
    connect(m_saver, &Saver::stateChanged, this, &TabEditor::stateChanged);
    connect(tab->document().undoStack(), &QUndoStack::indexChanged, this, &TabEditor::stateChanged);
    connect(tab->document().undoStack(), &QUndoStack::cleanChanged, this, &TabEditor::stateChanged);
}

void TabEditor::takeDropsOn(QAbstractItemView *view)
{
    const auto *drops = new TreeDropTarget(m_tab, view, this);
    connect(drops, &TreeDropTarget::filesDropped, this, &TabEditor::receiveFiles);
    connect(drops, &TreeDropTarget::entriesDropped, this, [this](const ArchiveTab *origin, const QString &folder) {
        if (origin == m_tab)
            m_arranger->moveTo(folder);
        else
            m_adder->addItems(origin->selectedItems(ArchiveModel::Paths::FromSelection), folder);
    });
}

TabEditor &TabEditor::of(const ArchiveTab &tab)
{
    return *tab.findChild<TabEditor *>(QString(), Qt::FindDirectChildrenOnly);
}

bool TabEditor::isModified() const
{
    return m_tab->document().isModified() || (m_textEditor && m_textEditor->isModified());
}

bool TabEditor::hasUnsavedWork() const
{
    return isModified() || m_saver->isSaving() || m_adder->isBusy();
}

void TabEditor::settle(const QString &occasion, const Sequel &sequel)
{
    m_saver->whenIdle([this, occasion, sequel] {
        if (!hasUnsavedWork()) {
            sequel();
            return;
        }
        // Once more after the save, as editing may have gone on meanwhile.
        const Sequel again = [this, occasion, sequel] { settle(occasion, sequel); };
        const Sequel save = [this, again] { applyText([this, again] { m_saver->save(again); }); };
        ask(m_tab,
            {.title = occasion,
             .text = tr("Save the changes to %1?").arg(m_tab->fileName()),
             .answers = {{tr("&Save"), QMessageBox::AcceptRole, save},
                         {tr("&Discard"), QMessageBox::DestructiveRole, sequel}}});
    });
}

void TabEditor::revert()
{
    const auto discard = [this] {
        discardText();
        m_tab->document().revert();
    };
    ask(m_tab,
        {.title = tr("Revert"),
         .text = tr("Discard the unsaved changes to %1? This cannot be undone.").arg(m_tab->fileName()),
         .answers = {{tr("&Discard"), QMessageBox::DestructiveRole, discard}}});
}

void TabEditor::receiveFiles(const QStringList &paths, const QString &folder)
{
    const bool areArchives = std::ranges::all_of(paths, [](const QString &path) {
        return QDir::match(archiveNamePatterns(), QFileInfo(path).fileName()) && QFileInfo(path).isFile();
    });
    const auto add = [this, paths, folder] { m_adder->addFromDisk(paths, folder); };
    const auto open = [this, paths] { Q_EMIT openRequested(paths); };
    if (!areArchives) {
        add();
    } else if (!m_tab->document().checkEditable()) {
        open();
    } else {
        // Mostly an archive is dropped to be opened, but one may hold another.
        const QString what =
            paths.size() == 1 ? QFileInfo(paths.first()).fileName() : tr("%L1 archives").arg(paths.size());
        ask(m_tab,
            {.title = tr("Open or Add"),
             .text = tr("Open %1, or add to %2?").arg(what, m_tab->fileName()),
             .answers = {{tr("&Open"), QMessageBox::AcceptRole, open}, {tr("&Add"), QMessageBox::ActionRole, add}}});
    }
}

void TabEditor::editText(std::optional<TextEncoding> encoding)
{
    const std::optional<ExtractItem> item = m_tab->previewedItem();
    if (!item || m_textEditor)
        return;
    if (const Result<void> editable = m_tab->document().checkEditable(); !editable) {
        m_services.messages->showError(editable.error());
        return;
    }
    m_textEditor = new TextEditor(*item, encoding,
                                  [this, path = item->path](const Source &text) { return m_adder->put(path, text); });
    connect(m_textEditor, &TextEditor::modificationChanged, this, &TabEditor::stateChanged);
    connect(m_textEditor, &QObject::destroyed, this, [this] { m_tab->setFocus(); }, Qt::QueuedConnection);
    m_tab->coverPreview(m_textEditor);
    m_textEditor->setFocus();
}

void TabEditor::leaveTextIfDeselected()
{
    if (!m_textEditor)
        return;
    // Applying can be undone, and discarding could not.
    if (const std::optional<ExtractItem> item = m_tab->previewedItem();
        !item || item->path != m_textEditor->entryPath())
        m_textEditor->apply();
}

void TabEditor::applyText(const Sequel &sequel)
{
    if (m_textEditor)
        m_textEditor->apply(sequel);
    else
        sequel();
}

void TabEditor::discardText()
{
    if (m_textEditor)
        m_textEditor->discard();
}

} // namespace coffer
