#include "core/editing/operations.h"

#include "core/archive/archiveeditor.h"
#include "core/archive/entrypath.h"
#include "core/archive/pathfilter.h"
#include "core/base/tr.h"
#include "core/games/game.h"

#include <QSet>

namespace coffer::operations {

namespace {

bool isAtOrBelow(const QString &path, const QString &folder)
{
    return isBelow(QString(path + u'/'), folder);
}

/// The files that the archive's game cannot read if they are compressed.
std::vector<PathFilter> neverCompressed(const ArchiveEditor &editor)
{
    std::vector<PathFilter> globs;
    if (const Result<const Game *> game = findGame(editor.traits().gameId))
        std::ranges::transform((*game)->neverCompressed, std::back_inserter(globs), PathFilter::glob);
    return globs;
}

Result<void> renameFile(EditBuilder &builder, EntryIndex index, const QString &newPath)
{
    if (newPath == builder.snapshot().entry(index).path)
        return {};
    COFFER_LET(entry, builder.change(index));
    // A name that comes back is the old one, with its old bytes.
    const bool isOldName = entry->origin && builder.snapshot().original()->entry(*entry->origin).path == newPath;
    COFFER_LET(spelled, isOldName ? newPath : builder.spellFile(newPath));
    if (spelled != entry->path) {
        entry->path = spelled;
        entry->isRenamed = entry->origin && !isOldName;
    }
    return {};
}

Result<void> moveFile(EditBuilder &builder, EntryIndex index, const QString &newPath)
{
    const Entry &entry = builder.snapshot().entry(index);
    if (entry.hasName || newPath == entry.path)
        return renameFile(builder, index, newPath);
    const QString cause = Tr::tr("its name is not known, and moving it would lose the hash that the game finds it by");
    return Error{ErrorCode::InvalidName, cause, {}, entry.path};
}

Result<void> moveFolder(EditBuilder &builder, const QString &from, const QString &to)
{
    COFFER_LET(files, builder.select({from}));
    if (isBelow(to, from))
        return Error{ErrorCode::InvalidName, Tr::tr("a folder cannot be moved into itself"), {}, from};
    COFFER_TRY(builder.spellFolder(to));
    for (const EntryIndex index : files)
        COFFER_TRY(moveFile(builder, index, to + builder.snapshot().entry(index).path.sliced(from.size())));
    for (QString &empty : builder.emptyFolders()) {
        if (!isAtOrBelow(empty, from))
            continue;
        COFFER_LET(spelled, builder.spellFolder(to + empty.sliced(from.size())));
        empty = spelled;
    }
    return {};
}

/// The value in the option's own type.
Result<QVariant> checkedValue(const EntryOption &option, const QVariant &value)
{
    if (option.kind == EntryOption::Kind::Number) {
        bool isNumber = false;
        const qint64 number = value.toLongLong(&isNumber);
        if (isNumber && number >= option.minimum && number <= option.maximum)
            return QVariant(number);
        const QString cause = Tr::tr("the %1 must be a number from %2 to %3").arg(option.key);
        return Error{ErrorCode::InvalidOption, cause.arg(option.minimum).arg(option.maximum)};
    }
    QStringList ids;
    std::ranges::transform(option.choices, std::back_inserter(ids), &EntryOption::Choice::id);
    if (ids.contains(value.toString()))
        return QVariant(value.toString());
    const QString cause = Tr::tr("unknown choice \"%1\" for %2; use one of: %3");
    return Error{ErrorCode::InvalidOption, cause.arg(value.toString(), option.key, ids.join(u' '))};
}

Result<void> setFileOptions(EditBuilder &builder, EntryIndex index, const QVariantMap &values, bool isOnlyFile)
{
    const QList<EntryOption> offered = builder.snapshot().options(index);
    COFFER_LET(entry, builder.change(index));
    for (const auto &[key, given] : values.asKeyValueRange()) {
        const auto option = std::ranges::find(offered, key, &EntryOption::key);
        if (option == offered.end())
            return Error{ErrorCode::InvalidOption, Tr::tr("this file has no option \"%1\"").arg(key)};
        if (option->isPerEntry && !isOnlyFile)
            return Error{ErrorCode::InvalidOption, Tr::tr("the %1 can be set for one file at a time").arg(key)};
        COFFER_LET(value, checkedValue(*option, given));
        if (value == option->value)
            continue;
        if (key == positionKey) {
            builder.reposition(value.toULongLong());
            entry->isRepositioned = true;
        } else {
            builder.editor().setOption(*entry, key, value);
        }
    }
    return {};
}

} // namespace

Result<void> add(EditBuilder &builder, std::span<const Addition::File> files)
{
    const std::vector<PathFilter> exceptions = neverCompressed(builder.editor());
    QHash<QString, const Addition::File *> taken;
    for (const Addition::File &file : files) {
        std::optional<EntryIndex> existing = builder.findFile(file.path);
        COFFER_LET(path, existing ? file.path : builder.spellFile(file.path));
        if (const Addition::File *other = std::exchange(taken[entrypath::key(path)], &file)) {
            const auto nameOf = [](const Addition::File &added) {
                return added.content->source.filePath().isEmpty() ? added.path : added.content->source.filePath();
            };
            const QString cause = Tr::tr(R"(both "%1" and "%2" would get this name; add one of the two)");
            return Error{ErrorCode::NameCollision, cause.arg(nameOf(*other), nameOf(file)), {}, path};
        }

        existing = builder.findFile(path);
        if (existing) {
            COFFER_LET(entry, builder.change(*existing));
            entry->content = file.content;
            continue;
        }
        RevisedEntry entry{path, std::nullopt, file.content};
        if (builder.editor().compressionOf(entry) != Compression::None
            && std::ranges::any_of(exceptions, [&](const PathFilter &glob) { return glob.matches(path); }))
            builder.editor().setOption(entry, compressionKey.toString(), compressionId(Compression::None));
        builder.append(std::move(entry));
    }
    return {};
}

Result<void> rename(EditBuilder &builder, const QString &oldPath, const QString &newPath)
{
    if (const std::optional<EntryIndex> file = builder.findFile(oldPath))
        return renameFile(builder, *file, entrypath::normalized(newPath));
    return moveFolder(builder, entrypath::normalized(oldPath), entrypath::normalized(newPath));
}

Result<void> move(EditBuilder &builder, const QStringList &paths, const QString &folder)
{
    QSet<QString> keys;
    for (const QString &path : paths)
        keys.insert(entrypath::key(path));
    const auto goesWithItsFolder = [&](const QString &path) {
        QStringView above = entrypath::folder(path);
        while (!above.isEmpty() && !keys.contains(entrypath::key(above.toString())))
            above = entrypath::folder(above);
        return !above.isEmpty();
    };

    for (const QString &given : paths) {
        const QString path = entrypath::normalized(given);
        if (goesWithItsFolder(path))
            continue;
        const QString newPath = entrypath::normalized(folder + u'/' + entrypath::fileName(path).toString());
        const std::optional<EntryIndex> file = builder.findFile(path);
        COFFER_TRY(file ? moveFile(builder, *file, newPath) : moveFolder(builder, path, newPath));
    }
    return {};
}

Result<void> remove(EditBuilder &builder, const QStringList &paths)
{
    COFFER_LET(files, builder.select(paths));
    for (const EntryIndex index : files)
        COFFER_TRY(builder.remove(index));
    builder.emptyFolders().removeIf([&](const QString &empty) {
        return std::ranges::any_of(
            paths, [&](const QString &path) { return isAtOrBelow(empty, entrypath::normalized(path)); });
    });
    return {};
}

Result<void> makeFolder(EditBuilder &builder, const QString &folder)
{
    COFFER_LET(spelled, builder.spellFolder(folder));
    if (builder.isFolder(spelled))
        return Error{ErrorCode::AlreadyExists, Tr::tr("the archive already has a folder of this name"), {}, spelled};
    builder.emptyFolders() << spelled;
    return {};
}

Result<void> setOptions(EditBuilder &builder, const QStringList &paths, const QVariantMap &values)
{
    COFFER_LET(files, builder.select(paths));
    for (const EntryIndex index : files) {
        if (const Result<void> set = setFileOptions(builder, index, values, files.size() == 1); !set)
            return set.error().inEntry(builder.snapshot().entry(index).path);
    }
    return {};
}

} // namespace coffer::operations
