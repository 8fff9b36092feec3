#include "core/models/pathtree.h"

#include "core/archive/entrypath.h"
#include "core/archive/naturalsort.h"

#include <numeric>

namespace coffer {

namespace {

struct FolderKey {
    PathTree::Node parent;
    QStringView name;

    bool operator==(const FolderKey &other) const
    {
        return parent == other.parent && name.compare(other.name, Qt::CaseInsensitive) == 0;
    }
};

size_t qHash(const FolderKey &key, size_t seed)
{
    return qHashMulti(seed, key.parent, key.name.toString().toCaseFolded());
}

} // namespace

PathTree::PathTree(std::vector<QString> paths, QStringList emptyFolders)
    : m_paths(std::move(paths))
    , m_emptyFolders(std::move(emptyFolders))
    , m_folderPaths(1)
    , m_parents{root}
{
    link();
    putInOrder();
}

QStringView PathTree::name(Node node) const
{
    return entrypath::fileName(path(node));
}

void PathTree::link()
{
    QHash<FolderKey, Node> folders;
    const auto findFolder = [&](QStringView folderPath) {
        Node above = root;
        for (const QStringView part : folderPath.tokenize(u'/', Qt::SkipEmptyParts)) {
            Node &folder = folders[{above, part}];
            if (folder == root) {
                folder = folderCount();
                m_folderPaths.emplace_back(folderPath.begin(), part.end());
                m_parents.push_back(above);
            }
            above = folder;
        }
        return above;
    };

    QHash<QStringView, Node> bySpelling;
    std::vector<Node> parentsOfFiles;
    parentsOfFiles.reserve(m_paths.size());
    for (const QString &filePath : m_paths) {
        const QStringView folderPath = entrypath::folder(filePath);
        Node &folder = bySpelling[folderPath];
        if (folder == root)
            folder = findFolder(folderPath);
        parentsOfFiles.push_back(folder);
    }
    for (const QString &folderPath : std::as_const(m_emptyFolders))
        findFolder(folderPath);
    m_parents.insert(m_parents.end(), parentsOfFiles.begin(), parentsOfFiles.end());
}

std::vector<PathTree::Node> PathTree::rankFolders() const
{
    // Only siblings are compared, and by name: whole paths would cost their depth each time.
    std::vector<Node> bySibling(folderCount() - 1);
    std::iota(bySibling.begin(), bySibling.end(), 1);
    std::ranges::sort(bySibling, [this](Node a, Node b) {
        return parent(a) != parent(b) ? parent(a) < parent(b) : entrypath::compareNaturally(name(a), name(b)) < 0;
    });
    std::vector<Node> subtreeSizes(folderCount(), 1);
    for (Node folder = folderCount() - 1; folder != root; --folder)
        subtreeSizes[parent(folder)] += subtreeSizes[folder];

    std::vector<Node> ranks(folderCount());
    std::vector<Node> ranksTakenBelow(folderCount());
    for (const Node folder : bySibling) {
        ranks[folder] = ranks[parent(folder)] + 1 + ranksTakenBelow[parent(folder)];
        ranksTakenBelow[parent(folder)] += subtreeSizes[folder];
    }
    return ranks;
}

void PathTree::putInOrder()
{
    m_order.resize(nodeCount() - 1);
    const std::vector<Node> folderRanks = rankFolders();
    for (Node folder = 1; folder < folderCount(); ++folder)
        m_order[folderRanks[folder] - 1] = folder;

    // A counting sort gathers each folder's files, so that only siblings are compared.
    std::vector<Node> ends(folderCount());
    for (Node file = folderCount(); file < nodeCount(); ++file)
        ++ends[folderRanks[parent(file)]];
    std::exclusive_scan(ends.begin(), ends.end(), ends.begin(), folderCount() - 1);
    for (Node file = folderCount(); file < nodeCount(); ++file)
        m_order[ends[folderRanks[parent(file)]]++] = file;

    const std::function nameOf = [this](Node file) { return name(file); };
    for (Node start = folderCount() - 1; const Node end : ends) {
        sortNaturally(std::span(m_order).subspan(start, end - start), nameOf);
        start = end;
    }
}

} // namespace coffer
