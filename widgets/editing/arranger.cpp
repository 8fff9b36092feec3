#include "widgets/editing/arranger.h"

#include "core/archive/entrypath.h"
#include "widgets/browser/archivetab.h"
#include "widgets/browser/entryview.h"
#include "widgets/common/messagebar.h"
#include "widgets/editing/namedialog.h"
#include "widgets/editing/optionsdialog.h"

namespace coffer {

namespace {

QString pathIn(QStringView folder, QStringView name)
{
    return entrypath::normalized(folder.toString() + u'/' + name.toString());
}

void openOnce(QDialog *dialog)
{
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    dialog->open();
}

} // namespace

Arranger::Arranger(ArchiveTab *tab, EditServices services, QObject *parent)
    : QObject(parent)
    , m_tab(tab)
    , m_services(std::move(services))
{
}

void Arranger::renameWithDialog()
{
    const QString path = m_tab->selectedPaths().value(0);
    const QString folder = entrypath::folder(path).toString();
    const auto check = [snapshot = m_tab->document().snapshot(), path, folder](const QString &name) {
        return Document::checkRename(*snapshot, path, pathIn(folder, name));
    };
    const auto apply = [this, path, folder](const QString &name) -> Result<void> {
        if (pathIn(folder, name) == path)
            return {};
        COFFER_TRY(m_tab->document().rename(path, pathIn(folder, name)));
        m_tab->view()->selectAfterUpdate({pathIn(folder, name)}, {path});
        return {};
    };
    openOnce(new NameDialog(
        {tr("Rename"), tr("New name for %1:").arg(path), entrypath::fileName(path).toString(), check, apply}, m_tab));
}

void Arranger::makeFolderWithDialog()
{
    const QString folder = m_tab->selectedFolder();
    const auto check = [snapshot = m_tab->document().snapshot(), folder](const QString &name) {
        return Document::checkNewFolder(*snapshot, pathIn(folder, name));
    };
    const auto apply = [this, folder](const QString &name) -> Result<void> {
        COFFER_TRY(m_tab->document().makeFolder(pathIn(folder, name)));
        m_tab->view()->selectAfterUpdate({pathIn(folder, name)});
        return {};
    };
    const QString prompt = tr("Name of the new folder in %1:").arg(folder.isEmpty() ? m_tab->fileName() : folder);
    openOnce(new NameDialog({tr("New Folder"), prompt, {}, check, apply}, m_tab));
}

void Arranger::setOptionsWithDialog()
{
    const QStringList files = shownFiles();
    const QList<EntryOption> options = OptionsDialog::commonOptions(*m_tab->document().snapshot(), files);
    if (options.isEmpty())
        m_services.messages->showOutcome(
            tr("%1 has no options for this selection.").arg(m_tab->archive()->formatName()));
    else
        openOnce(new OptionsDialog(m_tab->document(), files, options, m_tab));
}

void Arranger::moveTo(const QString &folder)
{
    const QStringList formerPaths = m_tab->selectedPaths();
    const Result<void> moved = m_tab->document().move(formerPaths, folder);
    showIfRefused(moved);
    if (!moved)
        return;
    QStringList newPaths;
    for (const QString &path : formerPaths)
        newPaths << pathIn(folder, entrypath::fileName(path));
    m_tab->view()->selectAfterUpdate(newPaths, formerPaths);
}

void Arranger::remove()
{
    const bool isFiltered = !m_tab->view()->filterText().isEmpty();
    showIfRefused(m_tab->document().remove(isFiltered ? shownFiles() : m_tab->selectedPaths()));
}

QStringList Arranger::shownFiles() const
{
    QStringList files;
    for (const ExtractItem &item : m_tab->selectedItems(ArchiveModel::Paths::Whole))
        files << item.path;
    return files;
}

void Arranger::showIfRefused(const Result<void> &edit) const
{
    if (!edit)
        m_services.messages->showError(edit.error());
}

} // namespace coffer
