#include "core/models/entrytree.h"

#include "core/archive/entrypath.h"
#include "core/content/daggerfall/recordname.h"

#include <QSet>

namespace coffer {

namespace {

auto pathsOf(const ArchivePtr &archive)
{
    return [archive, entries = archive->entries()](quint32 file) { return QStringView(entries[file].path); };
}

ContentKind kindOfEntry(const Entry &entry)
{
    // Numbered records have no extension; those that are not marked as sound are meshes.
    const bool isMesh = entry.hint == ContentHint::None && daggerfall::parseRecordId(entry.path);
    return isMesh ? ContentKind::Mesh : contentKind(entry.path, entry.hint);
}

} // namespace

EntryTree::EntryTree(ArchivePtr archive, QStringList emptyFolders)
    : PathTree(archive->entries().size(), pathsOf(archive), std::move(emptyFolders))
    , m_archive(std::move(archive))
    , m_kinds(m_archive->entries().size())
{
    // An archive has few extensions, and looking one up makes a copy of it.
    QHash<QStringView, ContentKind> known;
    std::ranges::transform(m_archive->entries(), m_kinds.begin(), [&](const Entry &listed) {
        const QStringView extension = entrypath::extension(listed.path);
        if (extension.isEmpty() || listed.hint != ContentHint::None)
            return kindOfEntry(listed);
        const auto found = known.constFind(extension);
        return found != known.cend() ? *found : *known.insert(extension, kindOfEntry(listed));
    });
}

EntryTree::EntryTree(const SnapshotPtr &snapshot, const Archive &onDisk)
    : EntryTree(snapshot, snapshot->emptyFolders())
{
    m_changes.resize(nodeCount());
    quint64 keptCount = 0;
    bool hasMoves = false;
    for (Node file = folderCount(); file < nodeCount(); ++file) {
        m_changes[file] = snapshot->changes(fileOfNode(file));
        m_changedFileCount += m_changes[file] ? 1 : 0;
        keptCount += m_changes[file].testFlag(Change::Added) || entry(file).isSpecial ? 0 : 1;
        hasMoves = hasMoves || m_changes[file].testFlag(Change::Renamed);
    }
    const quint64 savedCount = std::ranges::count(onDisk.entries(), false, &Entry::isSpecial);
    m_removedFileCount = savedCount - std::min(keptCount, savedCount);
    if (m_removedFileCount > 0 || hasMoves)
        markFoldersThatLostFiles(onDisk);
    // Backwards, each node comes before its parent.
    for (Node node = nodeCount() - 1; node != root; --node)
        m_changes[parent(node)] |= m_changes[node];
}

void EntryTree::markFoldersThatLostFiles(const Archive &onDisk)
{
    QHash<QString, Node> folders;
    for (Node folder = root; folder < folderCount(); ++folder)
        folders.insert(entrypath::key(path(folder).toString()), folder);
    QSet<QStringView> present;
    for (const Entry &listed : m_archive->entries())
        present.insert(listed.path);

    for (const Entry &saved : onDisk.entries()) {
        if (present.contains(saved.path))
            continue;
        QStringView folder = entrypath::folder(saved.path);
        while (!folders.contains(entrypath::key(folder.toString())))
            folder = entrypath::folder(folder);
        m_changes[folders.value(entrypath::key(folder.toString()))] |= Change::Replaced;
    }
}

} // namespace coffer
