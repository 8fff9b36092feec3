#pragma once

#include "core/content/contenttype.h"
#include "core/editing/snapshot.h"
#include "core/models/pathtree.h"

namespace coffer {

/// All that ArchiveModel needs to know of an archive in advance. For a large one, build it off the GUI thread.
class EntryTree : public PathTree
{
public:
    EntryTree() = default;
    explicit EntryTree(ArchivePtr archive, QStringList emptyFolders = {});
    /// With the pending changes marked. `onDisk` tells which folders have lost a file.
    EntryTree(const SnapshotPtr &snapshot, const Archive &onDisk);

    const ArchivePtr &archive() const { return m_archive; }
    /// These take a file's node.
    const Entry &entry(Node node) const { return m_archive->entries()[fileOfNode(node)]; }
    ContentKind kind(Node node) const { return m_kinds[fileOfNode(node)]; }

    /// A folder has the changes of all that is below it, and counts as replaced if it has lost a file.
    Changes changes(Node node) const { return m_changes.empty() ? Changes() : m_changes[node]; }
    quint64 changedFileCount() const { return m_changedFileCount; }
    quint64 removedFileCount() const { return m_removedFileCount; }

private:
    void markFoldersThatLostFiles(const Archive &onDisk);

    ArchivePtr m_archive;
    std::vector<ContentKind> m_kinds;
    std::vector<Changes> m_changes;
    quint64 m_changedFileCount = 0;
    quint64 m_removedFileCount = 0;
};

} // namespace coffer
