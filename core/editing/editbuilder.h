#pragma once

#include "core/editing/edit.h"
#include "core/editing/snapshot.h"

#include <QHash>

#include <map>

namespace coffer {

/// Gathers changes to a snapshot into an Edit, and keeps its paths a proper tree: unique, and never both a file and a
/// folder. Indices and look-ups refer to the snapshot, whatever has been gathered since.
class EditBuilder
{
public:
    explicit EditBuilder(const Snapshot &snapshot);

    const Snapshot &snapshot() const { return m_snapshot; }
    const ArchiveEditor &editor() const { return *m_snapshot.editor(); }

    std::optional<EntryIndex> findFile(const QString &path) const;
    bool isFolder(const QString &path) const;
    /// The files that the paths name, and those below the folders that they name, each once.
    Result<std::vector<EntryIndex>> select(const QStringList &paths) const;

    /// As the format spells a new path.
    Result<QString> spellFile(const QString &path) const;
    Result<QString> spellFolder(const QString &folder) const;

    /// The entry with the changes gathered so far, for more. Refuses the format's own special files.
    Result<RevisedEntry *> change(EntryIndex index);
    Result<void> remove(EntryIndex index);
    void append(RevisedEntry entry) { m_appended.push_back(std::move(entry)); }
    /// Only for an edit that changes nothing but this entry.
    void reposition(size_t position) { m_newPosition = position; }
    QStringList &emptyFolders() { return m_emptyFolders; }

    Result<Edit> finish() const;

private:
    Result<void> checkPaths(const Edit::Side &after) const;

    const Snapshot &m_snapshot;
    QHash<QString, EntryIndex> m_indexByKey;
    std::map<EntryIndex, std::optional<RevisedEntry>> m_changed;
    Revision m_appended;
    std::optional<size_t> m_newPosition;
    QStringList m_emptyFolders;
};

/// Whether `path` lies in `folder` or deeper, ignoring case. Both are normalized, and "" is the top.
bool isBelow(QStringView path, QStringView folder);

} // namespace coffer
