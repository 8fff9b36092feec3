#pragma once

#include "core/models/pathtree.h"

#include <QAbstractItemModel>
#include <QItemSelection>

#include <memory>

namespace coffer {

/// The rows of a PathTree, or of a part of it. Subclasses add the columns.
class PathTreeModel : public QAbstractItemModel
{
    Q_OBJECT

public:
    using Node = PathTree::Node;

    enum Role {
        PathRole = Qt::UserRole, ///< QString
        IsFolderRole, ///< bool
        ContentKindRole, ///< int: a ContentKind
        BadgeRole, ///< QString: a word to show beside the name, if any
    };

    QModelIndex index(int row, int column, const QModelIndex &parent = {}) const override;
    QModelIndex parent(const QModelIndex &child) const override;
    using QObject::parent;
    int rowCount(const QModelIndex &parent = {}) const override;
    bool hasChildren(const QModelIndex &parent = {}) const override;

    /// A node stays the same through sorting and filtering. The invalid index stands for the root.
    static Node nodeAt(const QModelIndex &index) { return static_cast<Node>(index.internalId()); }
    /// Invalid if the node is not shown.
    QModelIndex indexOf(Node node, int column = 0) const;
    /// Ignores case and the kind of slash.
    QModelIndex indexOfPath(const QString &path) const;
    /// The rows of those paths that are shown, in as few ranges as possible. Ignores case.
    QItemSelection selectionOf(const QStringList &paths) const;

protected:
    /// The rows below each folder.
    using Children = std::vector<std::vector<Node>>;

    explicit PathTreeModel(QObject *parent);

    const PathTree &paths() const { return *m_paths; }
    std::span<const Node> childrenOf(Node node) const;

    /// Call this within a reset or a layout change.
    void setRows(std::shared_ptr<const PathTree> tree, Children children);
    /// Answers PathRole and IsFolderRole.
    QVariant pathData(Node node, int role) const;

private:
    struct Position {
        Node parent = PathTree::root;
        int row = -1;
    };

    std::shared_ptr<const PathTree> m_paths;
    Children m_children;
    std::vector<Position> m_positions;
};

} // namespace coffer
