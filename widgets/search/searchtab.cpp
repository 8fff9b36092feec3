#include "widgets/search/searchtab.h"

#include "core/base/tr.h"
#include "core/base/wording.h"
#include "core/jobs/search/whereabouts.h"
#include "core/models/search/hitqueue.h"
#include "core/models/search/searchmodel.h"
#include "widgets/common/icons.h"
#include "widgets/common/messagebar.h"
#include "widgets/previews/controls.h"
#include "widgets/previews/previewpane.h"
#include "widgets/search/filelistview.h"
#include "widgets/search/matchdelegate.h"
#include "widgets/search/searchform.h"

#include <QAction>
#include <QHeaderView>
#include <QToolButton>

namespace coffer {

using namespace std::chrono_literals;

SearchTab::SearchTab(OpenArchives openArchives, JobMonitor *jobs, MessageBar *messages, QWidget *parent)
    : FileListTab(new SearchModel, jobs, messages, parent)
    , m_openArchives(std::move(openArchives))
    , m_form(new SearchForm(!m_openArchives().empty()))
    , m_preview(new PreviewPane)
    , m_extractAll(new QAction(namedIcon(u"extract-all"_s), tr("Extract All Found…"), this))
{
    view()->setAccessibleName(tr("Files found"));
    view()->setItemDelegate(new MatchDelegate(hits(), view()->itemDelegate(), view()));
    view()->addAction(m_extractAll);
    QWidget *footer = makeBar({makeButton(revealAction(), Qt::ToolButtonTextBesideIcon), nullptr,
                               makeButton(m_extractAll, Qt::ToolButtonTextBesideIcon)});
    arrange(m_form, footer, m_preview, 60);
    showColumnsFor(SearchQuery::Target::Names);

    m_intake.setInterval(100ms);
    connect(&m_intake, &QTimer::timeout, this, &SearchTab::takeHits);
    connect(m_form, &SearchForm::startRequested, this, &SearchTab::reload);
    connect(m_form, &SearchForm::stopRequested, this, &SearchTab::cancelTask);
    connect(view(), &FileListView::playRequested, m_preview, &PreviewPane::togglePlayback);
    connect(m_extractAll, &QAction::triggered, this,
            [this] { Q_EMIT extractRequested(itemsOf(hits()->shownFiles())); });
    connect(this, &ToolTab::stateChanged, this, [this] {
        m_extractAll->setEnabled(hits()->rowCount() > 0);
        view()->setPlaceholderText(placeholder());
    });
    followSelection();
}

void SearchTab::setFolder(const QString &folder)
{
    m_form->setFolder(folder);
}

QString SearchTab::title() const
{
    return m_searchedText.isEmpty() ? tr("Search") : tr("Search: %1").arg(m_searchedText);
}

QString SearchTab::iconName() const
{
    return u"search"_s;
}

QString SearchTab::statusText() const
{
    if (!m_queue)
        return {};
    const size_t count = hits()->hitCount();
    return statusWith(m_report ? m_report->summary() : tr("Searching… %1 so far").arg(fileCountText(count)), count);
}

void SearchTab::reload()
{
    if (const Result<void> started = start(); !started)
        m_form->showProblem(started.error().cause);
}

SearchModel *SearchTab::hits() const
{
    return static_cast<SearchModel *>(model());
}

Result<std::vector<Place>> SearchTab::places() const
{
    if (const std::optional<QString> folder = m_form->folder()) {
        if (folder->isEmpty())
            return Error{ErrorCode::InvalidOption, tr("choose the folder to search")};
        return std::vector<Place>{{*folder}};
    }
    std::vector<Place> open;
    std::ranges::transform(m_openArchives(), std::back_inserter(open), Place::of);
    if (open.empty())
        return Error{ErrorCode::InvalidOption, tr("no archive is open; open one, or search a folder")};
    return open;
}

Result<void> SearchTab::start()
{
    const SearchQuery query = m_form->query();
    COFFER_LET(search, Search::compile(query));
    COFFER_LET(where, places());

    m_searchedText = query.text;
    m_report.reset();
    m_queue = std::make_shared<HitQueue>(HitQueue::Capacity());
    hits()->clear();
    showColumnsFor(query.target);
    newTask(tr("Searching"))
        ->start(
            [search, where, options = OpenOptions{query.codePage}, queue = m_queue](JobContext &context) {
                return search.run(where, options, std::bind_front(&HitQueue::push, queue), context);
            },
            [this](const SearchReport &report) { finish(report); });
    m_intake.start();
    m_form->setRunning(true);
    followSelection();
    return {};
}

void SearchTab::showColumnsFor(SearchQuery::Target target)
{
    const bool isByName = target == SearchQuery::Target::Names;
    view()->setRootIsDecorated(!isByName);
    view()->setColumnHidden(SearchModel::MatchColumn, isByName);
    view()->setColumnHidden(SearchModel::CountColumn, isByName);
    view()->setColumnHidden(SearchModel::SizeColumn, !isByName);
    view()->setColumnWidths({0, 0, 8, isByName ? 28 : 20, 11});
}

void SearchTab::takeHits()
{
    const bool wasEmpty = hits()->rowCount() == 0;
    hits()->addHits(m_queue->take());
    if (wasEmpty)
        view()->setCurrentIndex(hits()->index(0, 0));
    Q_EMIT stateChanged();
}

void SearchTab::finish(const SearchReport &report)
{
    m_intake.stop();
    m_report = report;
    m_form->setRunning(false);
    takeHits();
    if (const QHeaderView *header = view()->header(); header->sortIndicatorSection() >= 0)
        hits()->sort(header->sortIndicatorSection(), header->sortIndicatorOrder());
    if (report.interruption && !report.interruption->isCancelled())
        m_form->showProblem(report.interruption->cause);
    if (hasFault(report.findings))
        messages()->showOutcome(tr("Not everything could be searched."), report.findings);
    else if (!report.findings.empty())
        messages()->showOutcome(tr("The search is done, with remarks."), report.findings);
}

QString SearchTab::placeholder() const
{
    if (!m_queue)
        return tr("Find files by name, or by the text or bytes in them.");
    if (hits()->hitCount() > 0)
        return tr("No file matches the filter.");
    return m_report ? tr("Nothing was found.") : tr("Searching…");
}

std::optional<ExtractItem> SearchTab::itemOf(size_t file) const
{
    return ExtractItem{hits()->hit(file).path, hits()->hit(file).source};
}

ByteRange SearchTab::matchOf(const QModelIndex &row) const
{
    const ContentMatch *match = hits()->matchAt(row);
    return match ? match->range : ByteRange{0, 0};
}

void SearchTab::showRow(const QModelIndex &row)
{
    if (!row.isValid()) {
        m_previewed.reset();
        m_preview->showDetails({}, {});
        return;
    }
    const size_t file = hits()->fileAt(row);
    if (std::exchange(m_previewed, file) != file)
        m_preview->showEntry(hits()->hit(file).source, hits()->pathOf(file), whereabouts(hits()->hit(file).source));
    if (const ByteRange match = matchOf(row); match.size > 0)
        m_preview->revealRange(match);
}

} // namespace coffer
