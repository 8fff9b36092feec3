#pragma once

#include <QStringList>

#include <functional>
#include <memory>
#include <span>
#include <vector>

namespace coffer {

/// A list of paths as folders and files in natural order. Folders that differ only in case are one.
/// It never changes, so it can be built off the GUI thread and then shared.
class PathTree
{
public:
    /// Folders are numbered first, each after its parent. Files follow in the order in which they were given.
    using Node = quint32;
    static constexpr Node root = 0;

    explicit PathTree(std::vector<QString> paths = {});

    Node folderCount() const { return static_cast<Node>(m_folderPaths.size()); }
    Node nodeCount() const { return static_cast<Node>(m_parents.size()); }
    bool isFolder(Node node) const { return node < folderCount(); }

    Node nodeOfFile(size_t file) const { return folderCount() + static_cast<Node>(file); }
    /// The position of a file's path among those given.
    quint32 fileOfNode(Node node) const { return node - folderCount(); }

    Node parent(Node node) const { return m_parents[node]; }
    QStringView path(Node node) const { return isFolder(node) ? m_folderPaths[node] : m_pathOf(fileOfNode(node)); }
    QStringView name(Node node) const;

    /// All but the root: the folders by path, then the files by folder and name.
    std::span<const Node> naturalOrder() const { return m_order; }

protected:
    using PathOf = std::function<QStringView(quint32 file)>;

    /// For paths that are kept elsewhere. They must live as long as `pathOf` does.
    PathTree(size_t fileCount, PathOf pathOf, QStringList emptyFolders);

private:
    explicit PathTree(const std::shared_ptr<const std::vector<QString>> &paths);

    void link(size_t fileCount);
    /// Each folder's place in a walk of the tree in natural order; the root's is 0.
    std::vector<Node> rankFolders() const;
    void putInOrder();

    PathOf m_pathOf;
    QStringList m_emptyFolders;
    std::vector<QStringView> m_folderPaths; ///< Each is the start of a file's or an empty folder's path.
    std::vector<Node> m_parents;
    std::vector<Node> m_order;
};

} // namespace coffer
