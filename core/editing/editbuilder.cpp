#include "core/editing/editbuilder.h"

#include "core/archive/archiveeditor.h"
#include "core/archive/entrypath.h"
#include "core/base/tr.h"

#include <QSet>

namespace coffer {

namespace {

/// Calls `visit` with each folder above `path`, innermost first, for as long as it returns true.
void forEachFolderAbove(QStringView path, const std::function<bool(const QString &)> &visit)
{
    QStringView folder = entrypath::folder(path);
    while (!folder.isEmpty() && visit(folder.toString()))
        folder = entrypath::folder(folder);
}

void addFoldersAbove(QStringView key, QSet<QString> &folders)
{
    forEachFolderAbove(key, [&](const QString &folder) {
        const qsizetype count = folders.size();
        folders.insert(folder);
        return folders.size() > count;
    });
}

} // namespace

bool isBelow(QStringView path, QStringView folder)
{
    return folder.isEmpty()
        || (path.size() > folder.size() && path[folder.size()] == u'/' && path.startsWith(folder, Qt::CaseInsensitive));
}

EditBuilder::EditBuilder(const Snapshot &snapshot)
    : m_snapshot(snapshot)
    , m_emptyFolders(snapshot.emptyFolders())
{
    m_indexByKey.reserve(std::ssize(snapshot.entries()));
    for (EntryIndex index = 0; const Entry &entry : snapshot.entries())
        m_indexByKey.insert(entry.path.toCaseFolded(), index++);
}

std::optional<EntryIndex> EditBuilder::findFile(const QString &path) const
{
    const auto found = m_indexByKey.constFind(entrypath::key(path));
    return found == m_indexByKey.cend() ? std::nullopt : std::optional(*found);
}

bool EditBuilder::isFolder(const QString &path) const
{
    const auto holds = [&](const QString &inner) { return isBelow(inner, path); };
    return std::ranges::any_of(m_snapshot.entries(), holds, &Entry::path)
        || std::ranges::any_of(m_snapshot.emptyFolders(), [&](const QString &empty) { return holds(empty + u'/'); });
}

Result<std::vector<EntryIndex>> EditBuilder::select(const QStringList &paths) const
{
    std::vector<EntryIndex> selected;
    for (const QString &given : paths) {
        const QString path = entrypath::normalized(given);
        if (const std::optional<EntryIndex> file = findFile(path)) {
            selected.push_back(*file);
            continue;
        }
        if (!path.isEmpty() && !isFolder(path))
            return Error{ErrorCode::NotFound, Tr::tr("there is no such file or folder in the archive"), {}, path};
        for (EntryIndex index = 0; index < m_snapshot.entries().size(); ++index) {
            if (isBelow(m_snapshot.entry(index).path, path) && !m_snapshot.entry(index).isSpecial)
                selected.push_back(index);
        }
    }
    std::ranges::sort(selected);
    selected.erase(std::ranges::unique(selected).begin(), selected.end());
    return selected;
}

Result<QString> EditBuilder::spellFile(const QString &path) const
{
    const QString clean = entrypath::normalized(path);
    const auto refusal = [&](const QString &cause) { return Error{ErrorCode::InvalidName, cause, {}, clean}; };
    if (isBelow(clean, entrypath::unnamedFolder))
        return refusal(Tr::tr("this name is made up, so no game would ask for it; give the file its real name"));
    if (QString(u'/' + clean + u'/').contains(u"/./"))
        return refusal(Tr::tr("a file or folder cannot be called \".\""));
    return editor().spell(clean);
}

Result<QString> EditBuilder::spellFolder(const QString &folder) const
{
    if (entrypath::normalized(folder).isEmpty())
        return Error{ErrorCode::InvalidName, Tr::tr("a folder needs a name")};
    if (!editor().traits().hasFolders)
        return Error{ErrorCode::InvalidName, Tr::tr("archives of this format have no folders"), {}, folder};
    // Formats know only files, so the folder is tried with one in it.
    const Result<QString> path = spellFile(folder + u"/x"_s);
    if (!path)
        return Error{path.error().code, path.error().cause, {}, folder};
    return entrypath::folder(*path).toString();
}

Result<RevisedEntry *> EditBuilder::change(EntryIndex index)
{
    if (const Entry &entry = m_snapshot.entry(index); entry.isSpecial) {
        const QString cause = Tr::tr("this file is the archive's own bookkeeping, which saving keeps up to date");
        return Error{ErrorCode::Unsupported, cause, {}, entry.path};
    }
    std::optional<RevisedEntry> &changed = m_changed[index];
    if (!changed)
        changed = m_snapshot.revision()[index];
    return &*changed;
}

Result<void> EditBuilder::remove(EntryIndex index)
{
    COFFER_TRY(change(index));
    m_changed[index].reset();
    return {};
}

Result<Edit> EditBuilder::finish() const
{
    Edit edit{{{}, m_snapshot.emptyFolders()}, {{}, m_emptyFolders}};
    size_t removed = 0;
    for (const auto &[index, entry] : m_changed) {
        edit.before.entries.push_back({index, m_snapshot.revision()[index]});
        if (entry)
            edit.after.entries.push_back({m_newPosition.value_or(index - removed), *entry});
        else
            ++removed;
    }
    for (size_t position = m_snapshot.entries().size() - removed; const RevisedEntry &entry : m_appended)
        edit.after.entries.push_back({position++, entry});

    QStringList &folders = edit.after.emptyFolders;
    folders.removeDuplicates();
    folders.removeIf([&](const QString &folder) {
        return std::ranges::any_of(
            edit.after.entries, [&](const Edit::Side::Placed &placed) { return isBelow(placed.entry.path, folder); });
    });
    COFFER_TRY(checkPaths(edit.after));
    return edit;
}

Result<void> EditBuilder::checkPaths(const Edit::Side &after) const
{
    QHash<QString, QString> newPaths;
    QSet<QString> folders;
    const auto fileAt = [&](const QString &key) {
        const auto old = m_indexByKey.constFind(key);
        const bool stays = old != m_indexByKey.cend() && !m_changed.contains(*old);
        return stays ? m_snapshot.entry(*old).path : newPaths.value(key);
    };
    const auto refusal = [](const QString &cause, const QString &path) {
        return Error{ErrorCode::NameCollision, cause, {}, path};
    };

    // Only a path that was not there before can be in the way of another.
    QStringList arrivals;
    for (const auto &[position, entry] : after.entries) {
        const QString key = entry.path.toCaseFolded();
        if (const QString other = fileAt(key); !other.isEmpty())
            return refusal(Tr::tr("the archive already has a file \"%1\"").arg(other), entry.path);
        newPaths.insert(key, entry.path);
        addFoldersAbove(key, folders);
        if (!m_indexByKey.contains(key))
            arrivals << entry.path;
    }
    for (const QString &folder : after.emptyFolders) {
        addFoldersAbove(QString(folder.toCaseFolded() + u'/'), folders);
        arrivals << folder + u'/';
    }
    if (arrivals.isEmpty())
        return {};
    for (auto old = m_indexByKey.cbegin(); old != m_indexByKey.cend(); ++old) {
        if (!m_changed.contains(*old))
            addFoldersAbove(old.key(), folders);
    }

    for (const QString &path : std::as_const(arrivals)) {
        const QString key = path.toCaseFolded();
        if (folders.contains(key))
            return refusal(Tr::tr("the archive already has a folder of this name"), path);
        QString blocker;
        forEachFolderAbove(key, [&](const QString &folder) { return (blocker = fileAt(folder)).isEmpty(); });
        if (!blocker.isEmpty())
            return refusal(Tr::tr("\"%1\" is a file, so it cannot be a folder too").arg(blocker), path);
    }
    return {};
}

} // namespace coffer
