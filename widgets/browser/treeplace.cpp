#include "widgets/browser/treeplace.h"

#include "core/archive/entrypath.h"

namespace coffer {

TreePlace::TreePlace(const ArchiveModel &model, const QSet<PathTree::Node> &expanded,
                     const QItemSelectionModel &selection)
    : m_selected(model.outermostPaths(selection.selection()))
{
    for (const PathTree::Node folder : expanded)
        m_expanded << entrypath::key(model.entryTree().path(folder).toString());
    for (QModelIndex index = selection.currentIndex(); index.isValid(); index = index.parent())
        m_wayToCurrent.prepend({index.data(ArchiveModel::PathRole).toString(), index.row()});
}

void TreePlace::followMoves(const QStringList &from, const QStringList &to)
{
    QHash<QString, QString> moves;
    for (qsizetype index = 0; index < from.size(); ++index)
        moves.insert(entrypath::key(from.at(index)), entrypath::key(to.at(index)));
    for (QString &folder : m_expanded) {
        QStringView moved = folder;
        while (!moved.isEmpty() && !moves.contains(moved.toString()))
            moved = entrypath::folder(moved);
        if (!moved.isEmpty())
            folder = moves.value(moved.toString()) + folder.sliced(moved.size());
    }
}

QSet<PathTree::Node> TreePlace::expandedIn(const PathTree &tree) const
{
    const QSet<QString> keys(m_expanded.begin(), m_expanded.end());
    QSet<PathTree::Node> folders;
    for (PathTree::Node folder = 1; folder < tree.folderCount(); ++folder) {
        if (keys.contains(entrypath::key(tree.path(folder).toString())))
            folders.insert(folder);
    }
    return folders;
}

QModelIndex TreePlace::currentIn(const ArchiveModel &model) const
{
    QModelIndex reached;
    for (const Step &step : m_wayToCurrent) {
        const QModelIndex same = model.indexOfPath(step.path);
        if (!same.isValid()) {
            const int rows = model.rowCount(reached);
            return rows == 0 ? reached : model.index(std::min(step.row, rows - 1), 0, reached);
        }
        reached = same;
    }
    return reached;
}

QItemSelection TreePlace::selectionIn(const ArchiveModel &model) const
{
    if (m_selected.isEmpty())
        return {};
    if (QItemSelection kept = model.selectionOf(m_selected); !kept.isEmpty())
        return kept;
    const QModelIndex current = currentIn(model);
    return {current, current.siblingAtColumn(ArchiveModel::ColumnCount - 1)};
}

} // namespace coffer
