#pragma once

#include "core/jobs/gameview/copycontent.h"
#include "core/models/pathtree.h"

namespace coffer {

enum class GameColumn { Name, Winner, Hides, Why, Size, Count };

/// Which of a game's files to show, and in what order.
struct GameQuery {
    enum class Scope { All, Conflicts, Differing };

    Scope scope = Scope::All;
    QString filterText{};
    std::optional<LayerIndex> layer{}; ///< Only what this one has a copy of, even if it is off.
    GameColumn sortColumn = GameColumn::Name;
    Qt::SortOrder sortOrder = Qt::AscendingOrder;

    bool isNarrowed() const { return scope != Scope::All || !filterText.isEmpty() || layer; }
};

/// The answer to a query. It takes time for each file, so make it off the GUI thread.
class GameRows
{
public:
    using Node = PathTree::Node;

    struct Totals {
        quint32 files = 0;
        quint32 conflicts = 0;
        quint64 size = 0;
    };

    /// `tree` is that of the folder's paths. Without `content`, every conflict counts as differing.
    GameRows(std::shared_ptr<const PathTree> tree, GameViewPtr gameView, const CopyContent *content, GameQuery query);

    const std::shared_ptr<const PathTree> &tree() const { return m_tree; }
    const GameViewPtr &gameView() const { return m_gameView; }
    const GameQuery &query() const { return m_query; }
    /// The rows below each folder, folders first.
    const std::vector<std::vector<Node>> &children() const { return m_children; }
    /// A folder's cover the files that are shown.
    Totals totals(Node node) const;

private:
    bool isInScope(FileIndex file, const CopyContent *content) const;
    quint64 sortKey(Node node, std::span<const quint64> layerRanks) const;
    void sortRows();

    std::shared_ptr<const PathTree> m_tree;
    GameViewPtr m_gameView;
    GameQuery m_query;
    std::vector<std::vector<Node>> m_children;
    std::vector<Totals> m_folderTotals;
};

} // namespace coffer
