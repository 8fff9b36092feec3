#include "widgets/browser/archivetab.h"

#include "core/archive/entrypath.h"
#include "core/base/tr.h"
#include "core/base/wording.h"
#include "core/jobs/nested/nestedarchive.h"
#include "core/jobs/select.h"
#include "widgets/browser/entryview.h"
#include "widgets/previews/previewpane.h"

#include <QFileInfo>
#include <QHeaderView>
#include <QSettings>
#include <QStackedWidget>

namespace coffer {

namespace {

constexpr QLatin1StringView splitterKey("browser/splitter");
constexpr QLatin1StringView columnsKey("browser/columns");

Properties describe(const ArchiveModel::Totals &totals)
{
    return {
        {u"entries"_s, ArchiveTab::tr("Files"), QLocale().toString(totals.files)},
        {u"size"_s, ArchiveTab::tr("Size"), exactSizeText(totals.size)},
        {u"stored_size"_s, ArchiveTab::tr("Packed size"), exactSizeText(totals.storedSize)},
    };
}

} // namespace

ArchiveTab::ArchiveTab(std::shared_ptr<const EntryTree> tree, const OpenOptions &options, QWidget *parent)
    : QSplitter(parent)
    , m_document(new Document(tree->archive(), options, this))
    , m_model(new ArchiveModel(this))
    , m_view(new EntryView(m_model))
    , m_preview(new PreviewPane)
    , m_side(new QStackedWidget)
    , m_openOptions(options)
{
    m_side->addWidget(m_preview);
    addWidget(m_view);
    addWidget(m_side);
    setChildrenCollapsible(false);
    setFocusProxy(m_view);
    restoreLayout();

    connect(m_view->selectionModel(), &QItemSelectionModel::selectionChanged, this, &ArchiveTab::updatePreview);
    connect(m_view, &EntryView::rowsReplaced, this, &ArchiveTab::updatePreview);
    connect(m_view, &EntryView::playRequested, m_preview, &PreviewPane::togglePlayback);
    connect(m_view, &EntryView::activated, this, &ArchiveTab::activate);
    connect(m_document, &Document::changed, this, &ArchiveTab::followDocument);
    adopt(*tree);
    m_view->setEntryTree(std::move(tree));
}

void ArchiveTab::reload(std::shared_ptr<const EntryTree> tree, const OpenOptions &options)
{
    m_openOptions = options;
    m_document->revert(tree->archive(), options);
    m_treeBuilding.abandon();
    adopt(*tree);
    m_view->setEntryTree(std::move(tree));
}

void ArchiveTab::followDocument()
{
    m_treeBuilding.start([snapshot = m_document->snapshot(), saved = savedArchive()](
                             JobContext &) { return std::make_shared<const EntryTree>(snapshot, *saved); },
                         [this](std::shared_ptr<const EntryTree> tree) {
                             adopt(*tree);
                             m_view->updateEntryTree(std::move(tree));
                         });
}

void ArchiveTab::adopt(const EntryTree &tree)
{
    m_unpackedSize = tree.archive()->unpackedSize();
    m_unnamedCount = std::ranges::count(tree.archive()->entries(), false, &Entry::hasName);
    m_previewed.reset();
}

QString ArchiveTab::fileName() const
{
    return QFileInfo(m_document->path()).fileName();
}

void ArchiveTab::coverPreview(QWidget *editor)
{
    m_side->setCurrentIndex(m_side->addWidget(editor));
}

bool ArchiveTab::hasSelection() const
{
    return m_view->selectionModel()->hasSelection();
}

std::vector<ExtractItem> ArchiveTab::selectedItems(ArchiveModel::Paths pathStyle) const
{
    return m_model->items(m_view->selectionModel()->selection(), pathStyle);
}

QStringList ArchiveTab::selectedPaths() const
{
    return m_model->outermostPaths(m_view->selectionModel()->selection());
}

QString ArchiveTab::selectedFolder() const
{
    const QItemSelection selection = m_view->selectionModel()->selection();
    if (selection.isEmpty())
        return {};
    const QModelIndex first = selection.first().topLeft();
    const QString path = first.data(ArchiveModel::PathRole).toString();
    const bool isOneFolder = selection.size() == 1 && selection.first().height() == 1 && !m_model->entryAt(first);
    return isOneFolder ? path : entrypath::folder(path).toString();
}

std::vector<ExtractItem> ArchiveTab::allItems() const
{
    return extractItems(archive(), selectByGlobs(*archive(), {}).entries);
}

std::optional<ExtractItem> ArchiveTab::previewedItem() const
{
    if (!m_previewed)
        return std::nullopt;
    return ExtractItem{archive()->entry(*m_previewed).path, Source::fromEntry(archive(), *m_previewed)};
}

QString ArchiveTab::statusText() const
{
    const size_t count = archive()->entries().size();
    QStringList parts{u"%1, %2, %3"_s.arg(archive()->formatName(), fileCountText(count), sizeText(m_unpackedSize))};
    if (!m_document->checkEditable())
        parts << tr("read-only");
    if (const quint64 changed = m_model->entryTree().changedFileCount(); changed > 0)
        parts << tr("%L1 changed").arg(changed);
    if (const quint64 removed = m_model->entryTree().removedFileCount(); removed > 0)
        parts << tr("%L1 deleted").arg(removed);
    if (m_unnamedCount > 0)
        parts << tr("%L1 without a name").arg(m_unnamedCount);
    if (const quint64 shown = m_model->totals().files; shown != count)
        parts << tr("%L1 shown").arg(shown);
    if (const ArchiveModel::Totals selected = m_model->totals(m_view->selectionModel()->selection());
        selected.files > 0)
        parts << tr("%L1 selected, %2").arg(selected.files).arg(sizeText(selected.size));
    return parts.join(u"   ·   ");
}

void ArchiveTab::showArchiveDetails()
{
    m_view->selectionModel()->clear();
}

void ArchiveTab::updatePreview()
{
    const QItemSelection selection = m_view->selectionModel()->selection();
    const bool isSingle = selection.size() == 1 && selection.first().height() == 1;
    const QModelIndex single = isSingle ? QModelIndex(selection.first().topLeft()) : QModelIndex();
    const std::optional<EntryIndex> entry = m_model->entryAt(single);
    const bool isSame = std::exchange(m_previewed, entry) == entry;

    if (selection.isEmpty()) {
        m_preview->showDetails(fileName(), archive()->details());
    } else if (!entry) {
        const QString title = isSingle ? single.data(ArchiveModel::PathRole).toString() : tr("Selection");
        m_preview->showDetails(title, describe(m_model->totals(selection)));
    } else if (!isSame) {
        m_preview->showEntry(Source::fromEntry(archive(), *entry), archive()->entry(*entry).path,
                             archive()->entryDetails(*entry));
    }
    Q_EMIT stateChanged();
}

void ArchiveTab::activate(const QModelIndex &index)
{
    const std::optional<EntryIndex> entry = m_model->entryAt(index);
    if (!entry)
        return;
    const ExtractItem item{archive()->entry(*entry).path, Source::fromEntry(archive(), *entry)};
    m_activation.start([source = item.source](JobContext &context) { return looksLikeArchive(source, context); },
                       [this, item](bool isArchive) {
                           if (isArchive)
                               Q_EMIT archiveActivated(item);
                       });
}

void ArchiveTab::saveLayout() const
{
    QSettings settings;
    settings.setValue(splitterKey, saveState());
    settings.setValue(columnsKey, m_view->header()->saveState());
}

void ArchiveTab::restoreLayout()
{
    const QSettings settings;
    if (!restoreState(settings.value(splitterKey).toByteArray()))
        setSizes({5800, 4200});
    m_view->header()->restoreState(settings.value(columnsKey).toByteArray());
    m_view->sortByColumn(ArchiveModel::NameColumn, Qt::AscendingOrder);
}

} // namespace coffer
