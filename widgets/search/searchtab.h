#pragma once

#include "core/jobs/search/search.h"
#include "widgets/search/filelisttab.h"

#include <QTimer>

namespace coffer {

class HitQueue;
class PreviewPane;
class SearchForm;
class SearchModel;

/// Finds files by name or content, in the open archives or below a folder. Hits are listed as they are found.
class SearchTab : public FileListTab
{
    Q_OBJECT

public:
    SearchTab(OpenArchives openArchives, JobMonitor *jobs, MessageBar *messages, QWidget *parent = nullptr);

    /// Makes this the place to search.
    void setFolder(const QString &folder);

    QString title() const override;
    QString iconName() const override;
    QString statusText() const override;
    void reload() override;

private:
    SearchModel *hits() const;
    Result<std::vector<Place>> places() const;
    Result<void> start();
    void showColumnsFor(SearchQuery::Target target);
    void takeHits();
    void finish(const SearchReport &report);
    QString placeholder() const;

    std::optional<ExtractItem> itemOf(size_t file) const override;
    ByteRange matchOf(const QModelIndex &row) const override;
    void showRow(const QModelIndex &row) override;

    OpenArchives m_openArchives;
    SearchForm *m_form;
    PreviewPane *m_preview;
    QAction *m_extractAll;
    QString m_searchedText;
    std::shared_ptr<HitQueue> m_queue;
    QTimer m_intake;
    std::optional<SearchReport> m_report;
    std::optional<size_t> m_previewed;
};

} // namespace coffer
