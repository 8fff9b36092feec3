#include "widgets/browser/archivetab.h"

#include "core/archive/entrypath.h"
#include "core/base/tr.h"
#include "core/base/wording.h"
#include "core/jobs/nested/nestedarchive.h"
#include "core/jobs/select.h"
#include "widgets/browser/entryview.h"
#include "widgets/browser/thumbnails/thumbnailpage.h"
#include "widgets/browser/thumbnails/thumbnailview.h"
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
    , m_thumbnails(new ThumbnailPage(m_model))
    , m_views(new QStackedWidget)
    , m_preview(new PreviewPane)
    , m_side(new QStackedWidget)
    , m_openOptions(options)
{
    m_side->addWidget(m_preview);
    m_views->addWidget(m_view);
    m_views->addWidget(m_thumbnails);
    addWidget(m_views);
    addWidget(m_side);
    setChildrenCollapsible(false);
    setFocusProxy(m_view);
    restoreLayout();

    connectViews();
    connect(m_document, &Document::changed, this, &ArchiveTab::followDocument);
    adopt(*tree);
    m_view->setEntryTree(std::move(tree));
}

void ArchiveTab::connectViews()
{
    connect(m_view->selectionModel(), &QItemSelectionModel::selectionChanged, this, &ArchiveTab::updatePreview);
    connect(m_view, &EntryView::rowsReplaced, this, &ArchiveTab::updatePreview);
    const auto connectView = [this]<typename View>(View *view) {
        connect(view, &View::playRequested, m_preview, &PreviewPane::togglePlayback);
        connect(view, &View::activated, this, &ArchiveTab::activate);
        connect(view, &View::dragRequested, this, &ArchiveTab::dragRequested);
        connect(view, &View::customContextMenuRequested, this,
                [this, view](const QPoint &at) { Q_EMIT contextMenuRequested(view->viewport()->mapToGlobal(at)); });
    };
    connectView(m_view);
    connectView(grid());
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

void ArchiveTab::setViewMode(ViewMode mode)
{
    if (std::exchange(m_viewMode, mode) == mode)
        return;
    const bool hadFocus = m_views->isAncestorOf(focusWidget());
    if (mode == ViewMode::Thumbnails) {
        m_view->setShape(EntryView::Shape::FlatWhileFiltered);
        m_views->setCurrentWidget(m_thumbnails);
        grid()->attach(m_view->selectionModel());
    } else {
        grid()->detach();
        m_view->setShape(mode == ViewMode::List ? EntryView::Shape::Flat : EntryView::Shape::Tree);
        m_views->setCurrentWidget(m_view);
        m_view->scrollTo(m_view->currentIndex());
    }
    setFocusProxy(shownView());
    if (hadFocus)
        setFocus();
}

ThumbnailView *ArchiveTab::grid() const
{
    return m_thumbnails->view();
}

QAbstractItemView *ArchiveTab::shownView() const
{
    return m_viewMode == ViewMode::Thumbnails ? static_cast<QAbstractItemView *>(grid()) : m_view;
}

void ArchiveTab::addViewActions(const QList<QAction *> &actions)
{
    m_view->addActions(actions);
    grid()->addActions(actions);
}

void ArchiveTab::coverPreview(QWidget *editor)
{
    m_side->setCurrentIndex(m_side->addWidget(editor));
}

bool ArchiveTab::selectEntry(const QString &path)
{
    if (!m_model->indexOfPath(path).isValid() && archive()->find(path))
        m_view->setFilterText({});
    const QModelIndex index = m_model->indexOfPath(path);
    if (!index.isValid())
        return false;
    m_view->selectionModel()->setCurrentIndex(index, QItemSelectionModel::ClearAndSelect | QItemSelectionModel::Rows);
    shownView()->scrollTo(index, QAbstractItemView::PositionAtCenter);
    return true;
}

void ArchiveTab::selectFirstFile()
{
    if (m_viewMode == ViewMode::Thumbnails)
        grid()->setCurrentIndex(m_model->index(0, 0, grid()->rootIndex()));
    else
        m_view->selectFirstFile();
}

void ArchiveTab::selectAll()
{
    shownView()->selectAll();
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
        return grid()->folder();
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
    return ExtractItem{archive()->entry(*m_previewed).path, Source::fromEntry(archive(), *m_previewed),
                       m_preview->imposedFormat()};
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
        m_preview->showArchive(archive(), fileName(), archive()->details());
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
        setSizes({6200, 3800});
    m_view->header()->restoreState(settings.value(columnsKey).toByteArray());
    m_view->sortByColumn(ArchiveModel::NameColumn, Qt::AscendingOrder);
}

} // namespace coffer
