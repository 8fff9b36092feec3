#pragma once

#include "core/jobs/compare/linediff.h"
#include "core/jobs/search/contentmatch.h"

#include <QAbstractTableModel>

namespace coffer {

/// The lines of a unified diff, each with its number on both sides.
class LineDiffModel : public QAbstractTableModel
{
    Q_OBJECT

public:
    enum Column { OldNumberColumn, NewNumberColumn, TextColumn, ColumnCount };

    using QAbstractTableModel::QAbstractTableModel;

    void setLines(std::vector<DiffLine> lines);
    const std::vector<DiffLine> &lines() const { return m_lines; }
    /// The line with its sign, split at the part that changed. A very long one is cut down to what is around that.
    Excerpt shownLine(int row) const;

    int rowCount(const QModelIndex &parent = {}) const override;
    int columnCount(const QModelIndex &parent = {}) const override;
    QVariant data(const QModelIndex &index, int role = Qt::DisplayRole) const override;
    QVariant headerData(int section, Qt::Orientation orientation, int role = Qt::DisplayRole) const override;

private:
    std::vector<DiffLine> m_lines;
};

} // namespace coffer
