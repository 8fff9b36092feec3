#pragma once

#include "core/jobs/search/search.h"
#include "core/models/search/filelistmodel.h"

namespace coffer {

/// The files that a search has found. A file's row shows its first match; if it has several, all are listed below it.
class SearchModel : public FileListModel
{
    Q_OBJECT

public:
    enum Column { PathColumn, MatchColumn, CountColumn, PlaceColumn, SizeColumn, ColumnCount };

    explicit SearchModel(QObject *parent = nullptr);

    void clear();
    void addHits(std::vector<SearchHit> hits);

    size_t hitCount() const { return m_hits.size(); }
    const SearchHit &hit(size_t file) const { return m_hits.at(file); }
    /// Null in a search of names.
    const ContentMatch *matchAt(const QModelIndex &index) const;

    const QString &pathOf(size_t file) const override { return hit(file).path; }
    int columnCount(const QModelIndex &parent = {}) const override;
    QVariant data(const QModelIndex &index, int role = Qt::DisplayRole) const override;
    QVariant headerData(int section, Qt::Orientation orientation, int role = Qt::DisplayRole) const override;

private:
    int rowCountBelow(size_t file) const override;
    bool comesBefore(int column, size_t left, size_t right) const override;
    QString textAt(const QModelIndex &index) const;

    std::vector<SearchHit> m_hits;
};

} // namespace coffer
