#include "core/editing/reapply.h"

#include "core/archive/archiveeditor.h"
#include "core/base/tr.h"

namespace coffer {

namespace {

void copyOptions(const RevisedEntry &from, RevisedEntry &to, const ArchiveEditor &editor)
{
    for (const auto &[key, value] : from.options.asKeyValueRange()) {
        if (std::ranges::count(editor.options(to), key, &EntryOption::key) > 0)
            editor.setOption(to, key, value);
    }
}

/// False if the entry is gone and the change has no content of its own.
Result<bool> reapplyTo(EditBuilder &builder, std::optional<EntryIndex> target, const RevisedEntry &change)
{
    if (!target && !change.content)
        return false;
    RevisedEntry added{change.path, std::nullopt, change.content};
    COFFER_LET(entry, target ? builder.change(*target) : &added);
    if (change.content)
        entry->content = change.content;
    if (!target || change.isRenamed) {
        COFFER_LET(spelled, builder.spellFile(change.path));
        entry->path = spelled;
        entry->isRenamed = target.has_value();
    }
    copyOptions(change, *entry, builder.editor());
    if (!target)
        builder.append(std::move(added));
    return true;
}

} // namespace

Result<std::vector<Error>> reapplyChanges(const Snapshot &saved, const Snapshot &pending, EditBuilder &builder)
{
    if (pending.original() != saved.original()) {
        return Error{ErrorCode::Unsupported,
                     Tr::tr("changes that undo an earlier save cannot be made again; save under another name")};
    }

    // The entries of the new file that the pending ones descend from.
    const auto heirOf = [&](EntryIndex origin) { return builder.findFile(saved.entry(origin).path); };
    std::vector<bool> isKept(saved.entries().size());
    std::vector<bool> isVacated(builder.snapshot().entries().size());
    for (const RevisedEntry &entry : pending.revision()) {
        if (!entry.origin)
            continue;
        isKept[*entry.origin] = true;
        if (const std::optional<EntryIndex> heir = heirOf(*entry.origin))
            isVacated[*heir] = entry.isRenamed;
    }
    for (EntryIndex origin = 0; origin < isKept.size(); ++origin) {
        if (const std::optional<EntryIndex> heir = heirOf(origin); heir && !isKept[origin]) {
            COFFER_TRY(builder.remove(*heir));
            isVacated[*heir] = true;
        }
    }

    std::vector<Error> dropped;
    for (EntryIndex index = 0; const RevisedEntry &entry : pending.revision()) {
        if (!pending.changes(index++))
            continue;
        std::optional<EntryIndex> target = entry.origin ? heirOf(*entry.origin) : builder.findFile(entry.path);
        if (!entry.origin && target && isVacated[*target])
            target.reset();
        COFFER_LET(applies, reapplyTo(builder, target, entry));
        if (!applies)
            dropped.push_back({ErrorCode::NotFound, Tr::tr("the archive no longer has this file"), {}, entry.path});
        else if (entry.isRepositioned)
            dropped.push_back({ErrorCode::Unsupported, Tr::tr("its position has to be set again"), {}, entry.path});
    }
    builder.emptyFolders() = pending.emptyFolders();
    return dropped;
}

} // namespace coffer
