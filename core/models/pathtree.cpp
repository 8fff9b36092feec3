#include "core/models/pathtree.h"

#include "core/archive/entrypath.h"

#include <numeric>

namespace coffer {

PathTree::PathTree(std::vector<QString> paths)
    : m_paths(std::move(paths))
    , m_folderPaths(1)
    , m_parents{root}
{
    link();
    sortNaturally();
}

QStringView PathTree::name(Node node) const
{
    return entrypath::fileName(path(node));
}

void PathTree::link()
{
    QHash<QStringView, Node> bySpelling;
    QHash<std::pair<Node, QString>, Node> byParentAndName;
    const std::function<Node(QStringView)> folderAt = [&](QStringView folderPath) {
        if (folderPath.isEmpty())
            return root;
        if (const Node known = bySpelling.value(folderPath, root); known != root)
            return known;
        const Node above = folderAt(entrypath::folder(folderPath));
        Node &folder = byParentAndName[{above, entrypath::fileName(folderPath).toString().toCaseFolded()}];
        if (folder == root) {
            folder = folderCount();
            m_folderPaths.push_back(folderPath);
            m_parents.push_back(above);
        }
        bySpelling.insert(folderPath, folder);
        return folder;
    };

    std::vector<Node> parentsOfFiles;
    parentsOfFiles.reserve(m_paths.size());
    for (const QString &filePath : m_paths)
        parentsOfFiles.push_back(folderAt(entrypath::folder(filePath)));
    m_parents.insert(m_parents.end(), parentsOfFiles.begin(), parentsOfFiles.end());
}

void PathTree::sortNaturally()
{
    m_order.resize(nodeCount() - 1);
    std::iota(m_order.begin(), m_order.end(), 1);
    const std::span<Node> folders = std::span(m_order).first(folderCount() - 1);
    std::ranges::sort(folders, [this](Node a, Node b) { return entrypath::compareNaturally(path(a), path(b)) < 0; });

    std::vector<Node> folderRanks(folderCount());
    for (Node rank = 0; rank < folders.size(); ++rank)
        folderRanks[folders[rank]] = rank + 1;
    const auto nameOfFile = [this](Node node) {
        const qsizetype folderLength = path(parent(node)).size();
        return path(node).sliced(std::min(folderLength, path(node).size()));
    };
    std::ranges::stable_sort(std::span(m_order).subspan(folders.size()), [&](Node a, Node b) {
        if (parent(a) != parent(b))
            return folderRanks[parent(a)] < folderRanks[parent(b)];
        return entrypath::compareNaturally(nameOfFile(a), nameOfFile(b)) < 0;
    });
}

} // namespace coffer
