#include "core/models/pathtreemodel.h"

#include "core/archive/entrypath.h"

#include <QSet>

namespace coffer {

PathTreeModel::PathTreeModel(QObject *parent)
    : QAbstractItemModel(parent)
{
    setRows(std::make_shared<PathTree>(), Children(1));
}

QModelIndex PathTreeModel::index(int row, int column, const QModelIndex &parent) const
{
    // A view asks this for every row, so it does without hasIndex().
    const std::span<const Node> rows = childrenOf(nodeAt(parent));
    if (row < 0 || row >= std::ssize(rows) || column < 0 || column >= columnCount(parent) || parent.column() > 0)
        return {};
    return createIndex(row, column, rows[row]);
}

QModelIndex PathTreeModel::parent(const QModelIndex &child) const
{
    return indexOf(m_positions[nodeAt(child)].parent);
}

int PathTreeModel::rowCount(const QModelIndex &parent) const
{
    return parent.column() > 0 ? 0 : static_cast<int>(childrenOf(nodeAt(parent)).size());
}

bool PathTreeModel::hasChildren(const QModelIndex &parent) const
{
    return PathTreeModel::rowCount(parent) > 0;
}

QModelIndex PathTreeModel::indexOf(Node node, int column) const
{
    if (node >= m_positions.size() || m_positions[node].row < 0)
        return {};
    return createIndex(m_positions[node].row, column, node);
}

QModelIndex PathTreeModel::indexOfPath(const QString &path) const
{
    const QString wanted = entrypath::normalized(path);
    for (Node node = 0; node < m_paths->nodeCount(); ++node) {
        if (m_paths->path(node).compare(wanted, Qt::CaseInsensitive) == 0)
            return indexOf(node);
    }
    return {};
}

QItemSelection PathTreeModel::selectionOf(const QStringList &paths) const
{
    QSet<QString> wanted;
    QSet<qsizetype> lengths;
    for (const QString &path : paths) {
        wanted.insert(path.toCaseFolded());
        lengths.insert(path.size());
    }
    // The length rules out most paths without a copy of them.
    const auto isWanted = [&](Node node) {
        const QStringView path = m_paths->path(node);
        return lengths.contains(path.size()) && wanted.contains(path.toString().toCaseFolded());
    };

    QItemSelection selection;
    for (const std::vector<Node> &rows : m_children) {
        for (auto first = std::ranges::find_if(rows, isWanted); first != rows.end();) {
            const auto end = std::find_if_not(first, rows.end(), isWanted);
            selection.select(indexOf(*first), indexOf(*std::prev(end), columnCount() - 1));
            first = std::find_if(end, rows.end(), isWanted);
        }
    }
    return selection;
}

std::span<const PathTree::Node> PathTreeModel::childrenOf(Node node) const
{
    return m_paths->isFolder(node) ? m_children[node] : std::span<const Node>();
}

void PathTreeModel::setRows(std::shared_ptr<const PathTree> tree, Children children)
{
    m_paths = std::move(tree);
    m_children = std::move(children);
    m_positions.assign(m_paths->nodeCount(), {});
    for (Node folder = 0; folder < m_children.size(); ++folder) {
        int row = 0;
        for (const Node child : m_children[folder])
            m_positions[child] = {folder, row++};
    }
}

QVariant PathTreeModel::pathData(Node node, int role) const
{
    if (role == PathRole)
        return m_paths->path(node).toString();
    if (role == IsFolderRole)
        return m_paths->isFolder(node);
    return {};
}

} // namespace coffer
