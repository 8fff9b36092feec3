#include "core/models/gameview/gamerows.h"

#include "core/archive/pathfilter.h"

namespace coffer {

GameRows::GameRows(std::shared_ptr<const PathTree> tree, GameViewPtr gameView, const CopyContent *content,
                   GameQuery query)
    : m_tree(std::move(tree))
    , m_gameView(std::move(gameView))
    , m_query(std::move(query))
    , m_children(m_tree->folderCount())
    , m_folderTotals(m_tree->folderCount())
{
    const PathFilter filter = PathFilter::typed(m_query.filterText);
    std::vector<bool> isShown(m_tree->nodeCount());
    // Backwards, each node comes before its parent.
    for (Node node = m_tree->nodeCount() - 1; node != PathTree::root; --node) {
        isShown[node] = m_tree->isFolder(node)
            ? m_folderTotals[node].files > 0
            : filter.matches(m_tree->path(node)) && isInScope(m_tree->fileOfNode(node), content);
        if (!isShown[node])
            continue;
        const Totals own = totals(node);
        Totals &above = m_folderTotals[m_tree->parent(node)];
        above = {above.files + own.files, above.conflicts + own.conflicts, above.size + own.size};
    }
    for (const Node node : m_tree->naturalOrder()) {
        if (isShown[node])
            m_children[m_tree->parent(node)].push_back(node);
    }
    sortRows();
}

GameRows::Totals GameRows::totals(Node node) const
{
    if (m_tree->isFolder(node))
        return m_folderTotals[node];
    const FileOutcome &outcome = m_gameView->outcome(m_tree->fileOfNode(node));
    return {1, outcome.isConflict() ? 1U : 0U, outcome.hasContent() ? outcome.first->size : 0};
}

bool GameRows::isInScope(FileIndex file, const CopyContent *content) const
{
    const FileOutcome &outcome = m_gameView->outcome(file);
    if (m_query.layer ? std::ranges::count(m_gameView->folder().copiesOf(file), *m_query.layer, &FileCopy::layer) == 0
                      : outcome.state == FileOutcome::State::Absent)
        return false;
    if (m_query.scope == GameQuery::Scope::All)
        return true;
    return outcome.isConflict()
        && (m_query.scope == GameQuery::Scope::Conflicts || !content || content->differs(m_gameView->ranking(file)));
}

quint64 GameRows::sortKey(Node node, std::span<const quint64> layerRanks) const
{
    if (m_query.sortColumn == GameColumn::Size)
        return totals(node).size;
    if (m_tree->isFolder(node))
        return m_query.sortColumn == GameColumn::Hides ? totals(node).conflicts : 0;
    const FileOutcome &outcome = m_gameView->outcome(m_tree->fileOfNode(node));
    if (m_query.sortColumn == GameColumn::Winner)
        return layerRanks[outcome.first->layer];
    return m_query.sortColumn == GameColumn::Hides ? outcome.hiddenCount : quint64(outcome.reason);
}

void GameRows::sortRows()
{
    const Arrangement &arrangement = m_gameView->arrangement();
    std::vector<quint64> layerRanks(arrangement.size());
    for (size_t position = 0; position < arrangement.size(); ++position)
        layerRanks[arrangement[position].layer] = position;

    const bool isDescending = m_query.sortOrder == Qt::DescendingOrder;
    const auto sort = [&](std::span<Node> rows) {
        if (m_query.sortColumn != GameColumn::Name) {
            std::ranges::stable_sort(rows, {}, [&](Node node) {
                return isDescending ? ~sortKey(node, layerRanks) : sortKey(node, layerRanks);
            });
        } else if (isDescending) {
            std::ranges::reverse(rows);
        }
    };
    for (std::vector<Node> &rows : m_children) {
        const auto firstFile = std::ranges::partition_point(rows, [this](Node node) { return m_tree->isFolder(node); });
        sort({rows.begin(), firstFile});
        sort({firstFile, rows.end()});
    }
}

} // namespace coffer
