#pragma once

#include "core/archive/archive.h"
#include "core/content/contenttype.h"
#include "core/models/pathtree.h"

namespace coffer {

/// All that ArchiveModel needs to know of an archive in advance. For a large one, build it off the GUI thread.
class EntryTree : public PathTree
{
public:
    EntryTree() = default;
    explicit EntryTree(ArchivePtr archive);

    const ArchivePtr &archive() const { return m_archive; }
    /// These take a file's node.
    const Entry &entry(Node node) const { return m_archive->entries()[fileOfNode(node)]; }
    ContentKind kind(Node node) const { return m_kinds[fileOfNode(node)]; }

private:
    ArchivePtr m_archive;
    std::vector<ContentKind> m_kinds;
};

} // namespace coffer
