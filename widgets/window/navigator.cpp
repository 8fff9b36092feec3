#include "widgets/window/navigator.h"

#include "core/formats/registry.h"
#include "core/jobs/nested/nestedarchive.h"
#include "widgets/browser/archivetab.h"
#include "widgets/common/messagebar.h"
#include "widgets/common/tooltab.h"
#include "widgets/previews/previewpane.h"
#include "widgets/window/workspace.h"

namespace coffer {

Navigator::Navigator(Workspace *workspace)
    : QObject(workspace)
    , m_workspace(workspace)
{
    connect(workspace, &Workspace::tabAdded, this, &Navigator::adoptTab);
    connect(workspace, &Workspace::toolAdded, this, &Navigator::adoptTool);
}

void Navigator::adoptTab(ArchiveTab *tab)
{
    followLinksIn(*tab);
    connect(tab, &ArchiveTab::archiveActivated, this,
            [this, tab](const ExtractItem &item) { openNested(item.source, tab->openOptions()); });
}

void Navigator::adoptTool(ToolTab *tool)
{
    followLinksIn(*tool);
    connect(tool, &ToolTab::revealRequested, this,
            [this](const ArchivePtr &archive, EntryIndex index, ByteRange match) {
                reveal({archive, index}, [match](ArchiveTab &tab) {
                    if (match.size > 0)
                        tab.preview()->revealRange(match);
                });
            });
    for (const PreviewPane *preview : tool->findChildren<PreviewPane *>()) {
        connect(preview, &PreviewPane::textEditRequested, this, [this, preview](std::optional<TextEncoding> encoding) {
            if (const std::optional<ExtractItem> item = preview->shownItem())
                editInArchive(*item, encoding);
        });
    }
}

void Navigator::followLinksIn(const QWidget &tab) const
{
    for (const PreviewPane *preview : tab.findChildren<PreviewPane *>())
        connect(preview, &PreviewPane::linkActivated, this, &Navigator::followLink);
}

void Navigator::reveal(const Source::EntryOrigin &entry, const Sequel &sequel)
{
    // If a snapshot's tab has been closed, its pending changes have gone with it.
    const auto *snapshot = dynamic_cast<const Snapshot *>(entry.archive.get());
    m_workspace->visit(
        entry.archive->file().path(),
        [stored = snapshot ? snapshot->original() : entry.archive](JobContext &) -> Result<ArchivePtr> {
            return stored->file().hasChanged() ? openArchive(stored->file().path()) : stored;
        },
        [this, path = entry.archive->entry(entry.index).path, sequel](ArchiveTab &tab) {
            if (select(tab, path))
                sequel(tab);
        });
}

void Navigator::editInArchive(const ExtractItem &item, std::optional<TextEncoding> encoding)
{
    if (const Source::EntryOrigin *entry = item.source.entryOrigin()) {
        reveal(*entry, [encoding](ArchiveTab &tab) { Q_EMIT tab.preview()->textEditRequested(encoding); });
        return;
    }
    m_workspace->services().messages->showError(
        {ErrorCode::Unsupported, tr("Coffer edits text only inside archives"), item.source.filePath(), item.path});
}

void Navigator::followLink(const QString &archivePath, const QString &entryPath)
{
    m_workspace->visit(
        archivePath, [archivePath](JobContext &) { return openArchive(archivePath); },
        [this, entryPath](ArchiveTab &tab) { select(tab, entryPath); });
}

void Navigator::openNested(const Source &entry, const OpenOptions &options)
{
    m_workspace->visit(nestedPath(entry),
                       [entry, options](JobContext &context) { return openNestedArchive(entry, options, context); });
}

bool Navigator::select(ArchiveTab &tab, const QString &entryPath)
{
    if (tab.selectEntry(entryPath))
        return true;
    m_workspace->services().messages->showError(
        {ErrorCode::NotFound, tr("there is no such file in the archive"), tab.document().path(), entryPath});
    return false;
}

} // namespace coffer
