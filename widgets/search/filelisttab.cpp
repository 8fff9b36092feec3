#include "widgets/search/filelisttab.h"

#include "core/archive/entrypath.h"
#include "core/base/tr.h"
#include "widgets/common/icons.h"
#include "widgets/common/jobmonitor.h"
#include "widgets/previews/controls.h"
#include "widgets/search/filelistview.h"

#include <QAction>
#include <QSplitter>

namespace coffer {

FileListTab::FileListTab(FileListModel *model, JobMonitor *jobs, MessageBar *messages, QWidget *parent)
    : ToolTab(parent)
    , m_model(model)
    , m_view(new FileListView(model, this))
    , m_jobs(jobs)
    , m_messages(messages)
    , m_reveal(new QAction(namedIcon(u"archive"_s), tr("Show in &Archive"), this))
{
    model->setParent(this);
    m_view->addAction(m_reveal);
    connect(m_reveal, &QAction::triggered, this, &FileListTab::reveal);
    connect(m_view, &FileListView::activated, this, &FileListTab::reveal);
    connect(m_view, &FileListView::dragRequested, this, &FileListTab::drag);
    connect(m_view->selectionModel(), &QItemSelectionModel::selectionChanged, this, &FileListTab::followSelection);
}

void FileListTab::arrange(QWidget *form, QWidget *footer, QWidget *preview, int listShare)
{
    auto *rule = new QFrame;
    rule->setFrameStyle(QFrame::HLine | QFrame::Sunken);
    auto *list = new QWidget;
    stackWidgets(list, {m_view, footer}, m_view);
    auto *splitter = new QSplitter;
    splitter->setChildrenCollapsible(false);
    splitter->addWidget(list);
    splitter->addWidget(preview);
    splitter->setSizes({100 * listShare, 100 * (100 - listShare)});
    stackWidgets(this, {form, rule, splitter}, splitter);
    setFocusProxy(form);
}

void FileListTab::setFilterText(const QString &text)
{
    if (std::exchange(m_filterText, text) == text)
        return;
    m_view->keepPlaceDuring([&] { m_model->setFilter(PathFilter::typed(text)); });
    followSelection();
}

QWidget *FileListTab::fileView() const
{
    return m_view;
}

bool FileListTab::hasSelection() const
{
    return m_view->selectionModel()->hasSelection();
}

std::vector<ExtractItem> FileListTab::selectedItems() const
{
    return itemsOf(m_view->selectedFiles());
}

BackgroundTask *FileListTab::newTask(const QString &activity)
{
    if (isRunning()) {
        m_task->abandon();
        // The monitor's row goes only at this signal.
        Q_EMIT m_task->finished();
    }
    m_task = m_jobs->newTask(activity, this);
    return m_task;
}

void FileListTab::cancelTask()
{
    if (m_task)
        m_task->cancel();
}

std::vector<ExtractItem> FileListTab::itemsOf(const std::vector<size_t> &files) const
{
    std::vector<ExtractItem> items;
    for (const size_t file : files) {
        if (std::optional<ExtractItem> item = itemOf(file))
            items.push_back(std::move(*item));
    }
    return items;
}

QString FileListTab::statusWith(const QString &summary, size_t fileCount) const
{
    QStringList parts{summary};
    if (const size_t shown = m_model->shownFiles().size(); shown != fileCount)
        parts << tr("%L1 shown").arg(shown);
    if (hasSelection())
        parts << tr("%L1 selected").arg(m_view->selectedRow().isValid() ? 1 : m_view->selectedFiles().size());
    return parts.join(u"   ·   ");
}

void FileListTab::followSelection()
{
    m_reveal->setEnabled(selectedEntry().has_value());
    showRow(m_view->selectedRow());
    Q_EMIT stateChanged();
}

std::optional<Source::EntryOrigin> FileListTab::selectedEntry() const
{
    const QModelIndex row = m_view->selectedRow();
    const std::optional<ExtractItem> item = row.isValid() ? itemOf(m_model->fileAt(row)) : std::nullopt;
    return item && item->source.entryOrigin() ? std::optional(*item->source.entryOrigin()) : std::nullopt;
}

void FileListTab::reveal()
{
    if (const std::optional<Source::EntryOrigin> entry = selectedEntry())
        Q_EMIT revealRequested(entry->archive, entry->index, matchOf(m_view->selectedRow()));
}

void FileListTab::drag()
{
    std::vector<ExtractItem> items = selectedItems();
    for (ExtractItem &item : items)
        item.path = entrypath::fileName(item.path).toString();
    if (!items.empty())
        Q_EMIT dragRequested(items);
}

} // namespace coffer
