#include "core/models/search/filelistmodel.h"

#include "core/archive/entrypath.h"
#include "core/base/wording.h"
#include "core/content/contenttype.h"
#include "core/models/pathtreemodel.h"

namespace coffer {

// The id of an index is 0 for a file, and for a row below one that file's number plus 1.

QModelIndex FileListModel::index(int row, int column, const QModelIndex &parent) const
{
    if (!hasIndex(row, column, parent))
        return {};
    return createIndex(row, column, parent.isValid() ? fileAt(parent) + 1 : 0);
}

QModelIndex FileListModel::parent(const QModelIndex &child) const
{
    return child.internalId() == 0 ? QModelIndex() : indexOf(fileAt(child));
}

int FileListModel::rowCount(const QModelIndex &parent) const
{
    if (!parent.isValid())
        return static_cast<int>(m_shown.size());
    return parent.column() == 0 && parent.internalId() == 0 ? rowCountBelow(fileAt(parent)) : 0;
}

QVariant FileListModel::data(const QModelIndex &index, int role) const
{
    if (!index.isValid())
        return {};
    const QString &path = pathOf(fileAt(index));
    switch (role) {
    case Qt::DisplayRole:
        return index.column() == 0 ? printable(path) : QVariant();
    case Qt::TextAlignmentRole:
        return headerData(index.column(), Qt::Horizontal, role);
    case PathTreeModel::PathRole:
        return path;
    case PathTreeModel::ContentKindRole:
        return int(contentKind(path));
    default:
        return {};
    }
}

Qt::ItemFlags FileListModel::flags(const QModelIndex &index) const
{
    return index.isValid() ? QAbstractItemModel::flags(index) | Qt::ItemIsDragEnabled : Qt::NoItemFlags;
}

void FileListModel::sort(int column, Qt::SortOrder order)
{
    m_sortColumn = column;
    m_sortOrder = order;
    Q_EMIT layoutAboutToBeChanged({}, VerticalSortHint);
    const std::vector<size_t> formerlyShown = m_shown;
    arrangeRows();
    const QModelIndexList before = persistentIndexList();
    QModelIndexList after = before;
    for (QModelIndex &moved : after) {
        if (moved.internalId() == 0)
            moved = createIndex(m_rowOfFile[formerlyShown[moved.row()]], moved.column());
    }
    changePersistentIndexList(before, after);
    Q_EMIT layoutChanged({}, VerticalSortHint);
}

void FileListModel::setFilter(const PathFilter &filter)
{
    beginResetModel();
    m_filter = filter;
    setFileCount(m_rowOfFile.size());
    endResetModel();
}

size_t FileListModel::fileAt(const QModelIndex &index) const
{
    return index.internalId() == 0 ? m_shown.at(index.row()) : index.internalId() - 1;
}

QModelIndex FileListModel::indexOf(size_t file) const
{
    return file < m_rowOfFile.size() && m_rowOfFile[file] >= 0 ? createIndex(m_rowOfFile[file], 0) : QModelIndex();
}

std::vector<size_t> FileListModel::filesIn(const QItemSelection &selection) const
{
    std::vector<bool> isSelected(m_shown.size());
    for (const QItemSelectionRange &range : selection) {
        if (range.parent().isValid())
            isSelected[range.parent().row()] = true;
        else
            std::fill_n(isSelected.begin() + range.top(), range.height(), true);
    }
    std::vector<size_t> files;
    std::ranges::copy_if(m_shown, std::back_inserter(files),
                         [&](size_t file) { return isSelected[m_rowOfFile[file]]; });
    return files;
}

void FileListModel::setFileCount(size_t count)
{
    m_rowOfFile.assign(count, -1);
    m_shown = passingFiles(0, count);
    arrangeRows();
}

void FileListModel::growFileCount(size_t count)
{
    const std::vector<size_t> added = passingFiles(m_rowOfFile.size(), count);
    m_rowOfFile.resize(count, -1);
    if (added.empty())
        return;
    beginInsertRows({}, rowCount(), rowCount() + static_cast<int>(added.size()) - 1);
    for (const size_t file : added) {
        m_rowOfFile[file] = rowCount();
        m_shown.push_back(file);
    }
    endInsertRows();
}

std::vector<size_t> FileListModel::passingFiles(size_t first, size_t end) const
{
    std::vector<size_t> files;
    for (size_t file = first; file < end; ++file) {
        if (isWanted(file) && m_filter.matches(pathOf(file)))
            files.push_back(file);
    }
    return files;
}

void FileListModel::arrangeRows()
{
    std::ranges::sort(m_shown);
    if (m_sortColumn >= 0) {
        std::ranges::stable_sort(m_shown, [this](size_t left, size_t right) {
            if (m_sortOrder == Qt::DescendingOrder)
                std::swap(left, right);
            return m_sortColumn == 0 ? entrypath::compareNaturally(pathOf(left), pathOf(right)) < 0
                                     : comesBefore(m_sortColumn, left, right);
        });
    }
    int row = 0;
    for (const size_t file : m_shown)
        m_rowOfFile[file] = row++;
}

} // namespace coffer
