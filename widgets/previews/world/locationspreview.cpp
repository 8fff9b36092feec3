#include "widgets/previews/world/locationspreview.h"

#include "core/base/tr.h"
#include "core/base/wording.h"
#include "core/content/daggerfall/neighbours.h"
#include "core/content/daggerfall/recordname.h"
#include "widgets/common/plaintext.h"
#include "widgets/previews/controls.h"
#include "widgets/previews/factsbar.h"
#include "widgets/previews/neighbour.h"
#include "widgets/previews/noticeline.h"
#include "widgets/previews/sheet/recordtable.h"
#include "widgets/previews/world/worldmap.h"

#include <QAction>
#include <QLabel>
#include <QLineEdit>
#include <QSplitter>
#include <QToolButton>

namespace coffer {

using namespace daggerfall;

LocationsPreview::LocationsPreview(QWidget *parent)
    : Preview(parent)
    , m_title(makeHeadingLabel({}))
    , m_notice(new NoticeLine(this))
    , m_map(new WorldMap(this))
    , m_filter(new QLineEdit(this))
    , m_table(new RecordTable(this))
    , m_blocksPart(new QWidget(this))
    , m_blocksTitle(makePlainLabel({}, this))
    , m_blocks(new RecordTable(this))
    , m_facts(new FactsBar(tr("Export as CSV…"), this))
{
    m_filter->setAccessibleName(tr("Filter locations"));
    m_filter->setPlaceholderText(tr("Filter by name or type"));
    m_filter->setClearButtonEnabled(true);
    QAction *wholeWorld = addViewAction(m_map, {}, tr("Whole World"), {Qt::Key_W});
    const QList<QWidget *> controls = QList<QWidget *>{m_title, makeButton(wholeWorld, Qt::ToolButtonTextOnly)}
        << m_map->makeZoomButtons(m_map, tr("Fit the Locations"));

    auto *tablePart = new QWidget(this);
    stackWidgets(tablePart, {makeBar({m_filter}), m_table}, m_table);
    stackWidgets(m_blocksPart, {makeBar({m_blocksTitle}), m_blocks}, m_blocks);
    // Both tables share the lower half, so that the map stays put when the blocks appear.
    auto *tables = new QSplitter(Qt::Vertical, this);
    tables->addWidget(tablePart);
    tables->addWidget(m_blocksPart);
    tables->setSizes({3000, 2000});
    auto *splitter = new QSplitter(Qt::Vertical, this);
    splitter->addWidget(m_map);
    splitter->addWidget(tables);
    splitter->setSizes({4000, 5000});
    stackWidgets(this, {makeBar(controls, m_title), m_notice, splitter, m_facts}, splitter);
    setFocusProxy(m_table);

    connect(wholeWorld, &QAction::triggered, m_map, &WorldMap::showWholeWorld);
    connect(m_filter, &QLineEdit::textChanged, this, &LocationsPreview::applyFilter);
    connect(m_map, &WorldMap::locationClicked, this, &LocationsPreview::select);
    connect(m_blocks, &RecordTable::linkActivated, this, &Preview::linkActivated);
    connect(
        m_table->selectionModel(), &QItemSelectionModel::selectionChanged, this, [this](const QItemSelection &rows) {
            showCurrent(rows.isEmpty() ? std::nullopt
                                       : std::optional(m_table->tableModel()->shownRecords().at(rows.first().top())));
        });
}

void LocationsPreview::load(const Source &source, ContentFormat)
{
    m_reading.start([source](JobContext &context) { return prepare(readRegion(source, context), source, false); },
                    std::bind_front(&LocationsPreview::finishLoading, this));
}

void LocationsPreview::loadOverview(const ArchivePtr &archive)
{
    m_reading.start(
        [archive](JobContext &context) {
            return prepare(readWorld(archive, context), Source::fromEntry(archive, 0), true);
        },
        std::bind_front(&LocationsPreview::finishLoading, this));
}

void LocationsPreview::stopWork()
{
    m_reading.abandon();
}

void LocationsPreview::clear()
{
    stopWork();
    showContent({.locations = std::make_shared<Locations>()});
}

bool LocationsPreview::startFind()
{
    m_filter->setFocus(Qt::ShortcutFocusReason);
    m_filter->selectAll();
    return true;
}

Result<LocationsPreview::Loaded> LocationsPreview::prepare(Result<Locations> locations, const Source &anyRecord,
                                                           bool isWorld)
{
    COFFER_TRY(locations);
    Table table = locationTable(*locations, isWorld);
    return Loaded{isWorld ? tr("All regions") : explainRecordName(pathOf(anyRecord)), isWorld,
                  std::make_shared<Locations>(std::move(*locations)),
                  BlockCatalogue(diskFolderOf(anyRecord), openNeighbour), std::move(table)};
}

void LocationsPreview::finishLoading(Result<Loaded> content)
{
    if (!content) {
        Q_EMIT failed(content.error());
        return;
    }
    showContent(std::move(*content));
    Q_EMIT loaded();
}

void LocationsPreview::showContent(Loaded content)
{
    showCurrent(std::nullopt);
    m_content = std::move(content);
    m_title->setText(m_content.title);
    m_notice->showCauses(m_content.locations->warnings);
    m_facts->setExportable(!m_content.isWorld);
    m_map->setLocations(m_content.locations);
    m_table->setTable(std::move(m_content.table));
    applyFilter();
}

void LocationsPreview::applyFilter()
{
    TableModel *model = m_table->tableModel();
    model->setFilter(m_filter->text());
    m_map->setShown(model->shownRecords());
    if (m_current && model->indexOfRecord(*m_current).isValid())
        select(*m_current);
    else
        showCurrent(std::nullopt);

    QStringList facts{model->rowCount() == model->recordCount()
                          ? tr("%Ln location(s)", nullptr, model->recordCount())
                          : tr("%L1 of %Ln location(s)", nullptr, model->recordCount()).arg(model->rowCount())};
    if (m_content.isWorld)
        facts << tr("%n region(s)", nullptr, m_content.locations->regionCount);
    m_facts->setFacts(facts);
}

void LocationsPreview::select(int location)
{
    const QModelIndex index = m_table->tableModel()->indexOfRecord(location);
    m_table->setCurrentIndex(index);
    m_table->scrollTo(index, QAbstractItemView::PositionAtCenter);
}

void LocationsPreview::showCurrent(std::optional<int> location)
{
    m_current = location;
    m_map->setCurrent(location);
    const Location *shown = location ? &m_content.locations->all.at(*location) : nullptr;
    m_blocksPart->setVisible(shown && shown->plan);
    if (!shown || !shown->plan)
        return;
    QStringList facts{printable(shown->name),
                      tr("%1 × %2 blocks").arg(shown->plan->size.width()).arg(shown->plan->size.height()),
                      tr("%n building(s)", nullptr, shown->plan->buildingCount)};
    if (m_content.catalogue.archivePath().isEmpty())
        facts << tr("no %1 beside the archive").arg(blockArchiveName);
    m_blocksTitle->setText(joinFacts(facts));
    m_blocks->setTable(blockTable(*shown, m_content.catalogue));
    // The blocks may have taken the room where the row was.
    m_table->scrollTo(m_table->tableModel()->indexOfRecord(*location, m_table->columnAt(0)));
}

} // namespace coffer
