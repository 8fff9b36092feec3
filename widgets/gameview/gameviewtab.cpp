#include "widgets/gameview/gameviewtab.h"

#include "core/base/tr.h"
#include "core/base/wording.h"
#include "widgets/common/jobmonitor.h"
#include "widgets/common/messagebar.h"
#include "widgets/gameview/copiespane.h"
#include "widgets/gameview/gamefilesview.h"
#include "widgets/gameview/gamefolderdialog.h"
#include "widgets/gameview/gameviewbar.h"
#include "widgets/gameview/loadorderpanel.h"
#include "widgets/previews/controls.h"

#include <QAction>
#include <QHeaderView>
#include <QSettings>
#include <QSplitter>

namespace coffer {

namespace {

bool isAtWork(const BackgroundTask *task)
{
    return task && task->isRunning();
}

QSplitter *makeRememberedSplitter(Qt::Orientation orientation, const QWidgetList &parts, const QList<int> &sizes,
                                  const QString &key)
{
    auto *splitter = new QSplitter(orientation);
    splitter->setChildrenCollapsible(false);
    for (QWidget *part : parts)
        splitter->addWidget(part);
    if (!splitter->restoreState(QSettings().value(key).toByteArray()))
        splitter->setSizes(sizes);
    QObject::connect(splitter, &QSplitter::splitterMoved, splitter,
                     [splitter, key] { QSettings().setValue(key, splitter->saveState()); });
    return splitter;
}

QString textForNoRows(const GameQuery &query)
{
    if (!query.filterText.isEmpty())
        return GameViewTab::tr("No file matches the filter.");
    if (query.scope == GameQuery::Scope::All)
        return GameViewTab::tr("The game finds no files here.");
    return query.scope == GameQuery::Scope::Conflicts
        ? GameViewTab::tr("There are no conflicts.")
        : GameViewTab::tr("There are no conflicts whose content differs.");
}

} // namespace

GameViewTab::GameViewTab(GameViewRequest request, JobMonitor *jobs, MessageBar *messages, QWidget *parent)
    : ToolTab(parent)
    , m_request(std::move(request))
    , m_jobs(jobs)
    , m_messages(messages)
    , m_files(new GameFilesModel(this))
    , m_order(new LoadOrderModel(this))
    , m_bar(new GameViewBar)
    , m_orderPanel(new LoadOrderPanel(m_order))
    , m_view(new GameFilesView(m_files))
    , m_copies(new CopiesPane)
    , m_revealAction(m_view->addAction(tr("Show in Its Archive")))
{
    layOut();
    connectParts();
    m_revealAction->setEnabled(false);
    read(m_request);
}

void GameViewTab::layOut()
{
    QSplitter *files = makeRememberedSplitter(Qt::Vertical, {m_view, m_copies}, {4000, 6000}, u"gameview/files"_s);
    QSplitter *all = makeRememberedSplitter(Qt::Horizontal, {m_orderPanel, files}, {2400, 7600}, u"gameview/order"_s);
    stackWidgets(this, {m_bar, all}, all);
    setFocusProxy(m_view);
}

void GameViewTab::connectParts()
{
    connect(m_bar, &GameViewBar::scopeChanged, this, &GameViewTab::updateRows);
    connect(m_bar, &GameViewBar::setupRequested, this, &GameViewTab::chooseSetup);
    connect(m_bar, &GameViewBar::localeChosen, this, [this](const QString &locale) {
        GameViewRequest changed = m_request;
        changed.locale = locale;
        read(changed);
    });
    connect(m_order, &LoadOrderModel::rearranged, this, &GameViewTab::updateRows);
    connect(m_order, &LoadOrderModel::rearranged, this, &GameViewTab::describeFolder);
    connect(m_orderPanel, &LoadOrderPanel::isolationChanged, this, &GameViewTab::updateRows);

    connect(m_view->header(), &QHeaderView::sortIndicatorChanged, this, &GameViewTab::updateRows);
    connect(m_view, &GameFilesView::selectionSettled, this, &GameViewTab::followSelection);
    connect(m_view, &GameFilesView::dragRequested, this, [this] {
        const auto items = m_files->items(m_view->selectionModel()->selection(), GameFilesModel::Paths::FromSelection);
        if (!items.empty())
            Q_EMIT dragRequested(items);
    });
    connect(m_view, &GameFilesView::activated, m_revealAction, &QAction::trigger);
    connect(m_revealAction, &QAction::triggered, this, [this] {
        const GameView &gameView = *m_files->gameRows()->gameView();
        reveal(gameView.folder().sourceOf(*gameView.outcome(*m_view->selectedFile()).first));
    });

    connect(m_copies, &CopiesPane::dragRequested, this, &ToolTab::dragRequested);
    connect(m_copies, &CopiesPane::copyActivated, this, &GameViewTab::reveal);
    connect(m_copies, &CopiesPane::comparisonFailed, m_messages, &MessageBar::showError);
}

bool GameViewTab::isBusy() const
{
    return isAtWork(m_reading) || m_arranging.isRunning()
        || (isAtWork(m_comparing) && m_bar->scope() == GameQuery::Scope::Differing);
}

QString GameViewTab::title() const
{
    const Result<const LoadRules *> rules = findLoadRules(m_request.gameId);
    const QString folder = QDir(m_loaded.folder ? m_loaded.folder->order.dataFolder : m_request.dataFolder).dirName();
    return tr("%1: %2").arg(rules ? (*rules)->gameName() : m_request.gameId, folder);
}

QString GameViewTab::iconName() const
{
    return u"game-view"_s;
}

QString GameViewTab::statusText() const
{
    const std::shared_ptr<const GameRows> &rows = m_files->gameRows();
    if (!rows)
        return {};
    const GameView &gameView = *rows->gameView();
    const auto archiveCount = std::ranges::count_if(gameView.arrangement(), [&](const LayerPlace &place) {
        return place.isOn && !gameView.folder().order.layers[place.layer].isLoose();
    });
    QStringList parts{u"%1, %2, %3"_s.arg(tr("%Ln archive(s)", nullptr, int(archiveCount)),
                                          fileCountText(gameView.fileCount()),
                                          tr("%Ln conflict(s)", nullptr, int(gameView.conflictCount())))};
    if (rows->query().isNarrowed())
        parts << tr("%L1 shown").arg(rows->totals(PathTree::root).files);
    return parts.join(u"   ·   ");
}

void GameViewTab::setFilterText(const QString &text)
{
    if (std::exchange(m_filterText, text) != text)
        updateRows();
}

QWidget *GameViewTab::fileView() const
{
    return m_view;
}

bool GameViewTab::hasSelection() const
{
    if (const std::optional<FileIndex> file = m_view->selectedFile()) {
        const GameView &gameView = *m_files->gameRows()->gameView();
        return gameView.content(gameView.ranking(*file), 0).has_value();
    }
    return m_view->selectionModel()->hasSelection();
}

std::vector<ExtractItem> GameViewTab::selectedItems() const
{
    return m_files->items(m_view->selectionModel()->selection(), GameFilesModel::Paths::Whole);
}

void GameViewTab::reload()
{
    read(m_request);
}

BackgroundTask *GameViewTab::taskFor(QPointer<BackgroundTask> &task, const QString &activity)
{
    if (!isAtWork(task))
        task = m_jobs->newTask(activity, this);
    return task;
}

void GameViewTab::read(const GameViewRequest &request)
{
    m_view->setPlaceholderText(tr("Reading the archives…"));
    taskFor(m_reading, tr("Reading %1").arg(QDir(request.dataFolder).dirName()))
        ->start(
            [request](JobContext &context) -> Result<Loaded> {
                COFFER_LET(folder, readGameFolder(request, context));
                return Loaded{folder, std::make_shared<PathTree>(folder->paths)};
            },
            [this, request](const Result<Loaded> &loaded) { adopt(request, loaded); });
}

void GameViewTab::adopt(const GameViewRequest &request, const Result<Loaded> &loaded)
{
    if (!loaded) {
        m_view->setPlaceholderText(loaded.error().isCancelled() ? tr("Reading was cancelled.")
                                                                : printable(loaded.error().message()));
        m_messages->showError(loaded.error());
        describeFolder();
        Q_EMIT stateChanged();
        return;
    }
    m_request = request;
    m_loaded = *loaded;
    m_order->setFolder(m_loaded.folder);
    describeFolder();
    if (const auto faults = detailsOf(m_loaded.folder->findings, Finding::Severity::Fault); faults.size() == 1)
        m_messages->showError(faults.front());
    else if (!faults.empty())
        m_messages->showOutcome(tr("Some of the game's files cannot be read."), m_loaded.folder->findings);

    // A comparison that is under way is of the old folder.
    if (isAtWork(m_comparing))
        compareContent();
    updateRows();
}

void GameViewTab::describeFolder()
{
    if (m_loaded.folder)
        m_bar->describe(m_loaded.folder, m_order->isArrangedByHand());
}

void GameViewTab::compareContent()
{
    taskFor(m_comparing, tr("Comparing copies"))
        ->start([folder = m_loaded.folder](JobContext &context) { return CopyContent::compareAll(*folder, context); },
                [this](Result<CopyContent> content) {
                    if (!content) {
                        m_messages->showError(content.error());
                        if (m_bar->scope() == GameQuery::Scope::Differing)
                            m_bar->setScope(GameQuery::Scope::Conflicts);
                        return;
                    }
                    if (!content->findings().empty())
                        m_messages->showOutcome(tr("Copies that cannot be read count as different."),
                                                content->findings());
                    m_loaded.content = std::make_shared<const CopyContent>(std::move(*content));
                    updateRows();
                });
}

void GameViewTab::updateRows()
{
    if (!m_loaded.folder)
        return;
    const QHeaderView *header = m_view->header();
    const GameQuery query{m_bar->scope(), m_filterText, m_orderPanel->isolatedLayer(),
                          GameColumn(header->sortIndicatorSection()), header->sortIndicatorOrder()};
    if (query.scope == GameQuery::Scope::Differing && !m_loaded.content && !isAtWork(m_comparing))
        compareContent();

    GameViewPtr known = m_files->gameRows() ? m_files->gameRows()->gameView() : nullptr;
    if (known && (&known->folder() != m_loaded.folder.get() || known->arrangement() != m_order->arrangement()))
        known.reset();
    m_arranging.start(
        [loaded = m_loaded, known, arrangement = m_order->arrangement(), query](JobContext &) {
            const GameViewPtr gameView = known ? known : std::make_shared<GameView>(loaded.folder, arrangement);
            return std::make_shared<const GameRows>(loaded.tree, gameView, loaded.content.get(), query);
        },
        [this](const std::shared_ptr<const GameRows> &rows) { showRows(rows); });
}

void GameViewTab::showRows(const std::shared_ptr<const GameRows> &rows)
{
    m_view->setPlaceholderText(textForNoRows(rows->query()));
    m_order->setGameView(rows->gameView());
    m_view->showRows(rows);
}

void GameViewTab::followSelection()
{
    const GameViewPtr &gameView = m_files->gameRows()->gameView();
    const std::optional<FileIndex> file = m_view->selectedFile();
    m_copies->showFile(gameView, file);
    m_revealAction->setEnabled(file && !gameView->folder().layerOf(*gameView->outcome(*file).first).isLoose());
    Q_EMIT stateChanged();
}

void GameViewTab::chooseSetup()
{
    auto *dialog = new GameFolderDialog(this, m_request.home);
    dialog->setRequest(m_request);
    connect(dialog, &GameFolderDialog::chosen, this, &GameViewTab::read);
    dialog->open();
}

void GameViewTab::reveal(const Source &stored)
{
    if (const Source::EntryOrigin *origin = stored.entryOrigin())
        Q_EMIT revealRequested(origin->archive, origin->index, {0, 0});
}

} // namespace coffer
