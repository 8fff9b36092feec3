#include "core/models/pathtree.h"

#include "core/archive/entrypath.h"
#include "core/archive/naturalsort.h"
#include "core/base/parallel.h"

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

PathTree::PathTree(std::vector<QString> paths)
    : PathTree(std::make_shared<const std::vector<QString>>(std::move(paths)))
{
}

PathTree::PathTree(const std::shared_ptr<const std::vector<QString>> &paths)
    : PathTree(paths->size(), [paths](quint32 file) { return QStringView((*paths)[file]); }, {})
{
}

PathTree::PathTree(size_t fileCount, PathOf pathOf, QStringList emptyFolders)
    : m_pathOf(std::move(pathOf))
    , m_emptyFolders(std::move(emptyFolders))
    , m_folderPaths(1)
    , m_parents{root}
{
    link(fileCount);
    putInOrder();
}

QStringView PathTree::name(Node node) const
{
    return entrypath::fileName(path(node));
}

void PathTree::link(size_t fileCount)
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
    parentsOfFiles.reserve(fileCount);
    QStringView lastPath;
    Node lastFolder = root;
    for (quint32 file = 0; file < fileCount; ++file) {
        if (const QStringView folderPath = entrypath::folder(m_pathOf(file)); folderPath != lastPath) {
            Node &folder = bySpelling[folderPath];
            if (folder == root)
                folder = findFolder(folderPath);
            lastPath = folderPath;
            lastFolder = folder;
        }
        parentsOfFiles.push_back(lastFolder);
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
    const auto sortFolder = [&](size_t rank) -> Result<void> {
        const Node start = rank == 0 ? folderCount() - 1 : ends[rank - 1];
        sortNaturally(std::span(m_order).subspan(start, ends[rank] - start), nameOf);
        return {};
    };
    JobContext context;
    std::ignore = parallelFor(ends.size(), context, sortFolder);
}

} // namespace coffer
