#include "core/models/entrytree.h"

namespace coffer {

namespace {

std::vector<QString> entryPaths(const Archive &archive)
{
    std::vector<QString> paths(archive.entries().size());
    std::ranges::transform(archive.entries(), paths.begin(), &Entry::path);
    return paths;
}

} // namespace

EntryTree::EntryTree(ArchivePtr archive)
    : PathTree(entryPaths(*archive))
    , m_archive(std::move(archive))
    , m_kinds(m_archive->entries().size())
{
    std::ranges::transform(m_archive->entries(), m_kinds.begin(),
                           [](const Entry &listed) { return contentKind(listed.path, listed.hint); });
}

} // namespace coffer
