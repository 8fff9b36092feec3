#pragma once

#include "core/archive/pathfilter.h"

#include <QAbstractItemModel>
#include <QItemSelection>

#include <vector>

namespace coffer {

/// A flat list of files that can be filtered and sorted, each with any number of rows below it. It answers the roles of
/// PathTreeModel. Subclasses keep the files and add the columns.
class FileListModel : public QAbstractItemModel
{
    Q_OBJECT

public:
    QModelIndex index(int row, int column, const QModelIndex &parent = {}) const override;
    QModelIndex parent(const QModelIndex &child) const override;
    using QObject::parent;
    int rowCount(const QModelIndex &parent = {}) const override;
    QVariant data(const QModelIndex &index, int role = Qt::DisplayRole) const override;
    Qt::ItemFlags flags(const QModelIndex &index) const override;
    /// Column -1 is the order in which the files were added.
    void sort(int column, Qt::SortOrder order = Qt::AscendingOrder) override;

    void setFilter(const PathFilter &filter);

    /// The file of a valid index, or the one above it. Its number stays the same through sorting and filtering.
    size_t fileAt(const QModelIndex &index) const;
    /// Invalid if the file is not shown.
    QModelIndex indexOf(size_t file) const;
    /// Each once, from top to bottom.
    std::vector<size_t> filesIn(const QItemSelection &selection) const;
    const std::vector<size_t> &shownFiles() const { return m_shown; }
    virtual const QString &pathOf(size_t file) const = 0;

protected:
    using QAbstractItemModel::QAbstractItemModel;

    /// Call this within a reset.
    void setFileCount(size_t count);
    /// Shows the files from the former count on at the bottom, where they stay until the next sorting.
    void growFileCount(size_t count);

    virtual bool isWanted(size_t) const { return true; }
    virtual int rowCountBelow(size_t) const { return 0; }
    /// For any column but the first, which is the path's.
    virtual bool comesBefore(int column, size_t left, size_t right) const = 0;

private:
    std::vector<size_t> passingFiles(size_t first, size_t end) const;
    void arrangeRows();

    PathFilter m_filter;
    int m_sortColumn = -1;
    Qt::SortOrder m_sortOrder = Qt::AscendingOrder;
    std::vector<size_t> m_shown;
    std::vector<int> m_rowOfFile; ///< -1 where it is not shown.
};

} // namespace coffer
