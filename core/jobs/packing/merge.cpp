#include "core/jobs/packing/merge.h"

#include "core/archive/entrypath.h"
#include "core/base/tr.h"
#include "core/jobs/packing/dataroot.h"

#include <QDir>

namespace coffer::packing {

namespace {

DataRoot settleRoot(const GatheredSource &source, const Recipe &recipe, ProblemLog &log)
{
    const Game &game = *recipe.game;
    DataRoot root = findDataRoot(source, recipe.options.ignoreAdvice ? QStringList() : game.content.folders);
    const auto advice = [&](const QString &cause) {
        return Finding::advice({ErrorCode::InvalidName, cause, QDir::cleanPath(source.choice.path)});
    };
    if (!root.rivals.isEmpty()) {
        const QString cause = Tr::tr("it holds several folders with game data (%1); add those that you want as "
                                     "sources of their own");
        log.raise(Rule::DataRoot, advice(cause.arg(root.rivals.join(u", "))));
    }
    if (!root.moves() || !source.choice.into.isEmpty())
        return root;

    const QString cause = root.above.isEmpty()
        ? Tr::tr("%1 looks for these files under \"%2\"").arg(game.name, root.below)
        : Tr::tr("the game's folders lie in \"%1\", and %2 finds them only at the top").arg(root.above, game.name);
    return log.raise(Rule::DataRoot, advice(cause), Fix::MoveRoot) ? root : DataRoot();
}

void dropOverridden(Merged &merged, const std::function<bool(const DraftEntry &)> &isOverridden, ProblemLog &log)
{
    const QString cause = Tr::tr("a later source has a file of the same path");
    std::erase_if(merged.draft, [&](const DraftEntry &entry) {
        if (!isOverridden(entry))
            return false;
        log.noteLeftOut(Rule::Overridden, {ErrorCode::NameCollision, cause, fileOf(entry.source), entry.path});
        merged.unreadable.remove(entry.path);
        return true;
    });
}

void overlay(Merged &merged, Merged later, ProblemLog &log)
{
    if (merged.draft.empty()) {
        merged = std::move(later);
        return;
    }
    QSet<QString> keys;
    for (const DraftEntry &entry : later.draft)
        keys.insert(entrypath::key(entry.path));
    dropOverridden(merged, [&](const DraftEntry &entry) { return keys.contains(entrypath::key(entry.path)); }, log);
    std::ranges::move(later.draft, std::back_inserter(merged.draft));
    merged.unreadable.insert(later.unreadable);
}

/// The files of the source that `isWanted`, by their path in it.
Merged place(const FolderScan &scan, const DataRoot &root, const std::function<bool(const QString &)> &isWanted)
{
    Merged placed;
    for (const DraftEntry &entry : scan.draft) {
        if (isWanted(entry.path))
            placed.draft.push_back({root.moves() ? root.apply(entry.path) : entry.path, entry.source});
    }
    for (Error fault : detailsOf(scan.findings, Finding::Severity::Fault)) {
        if (!fault.entry.isEmpty() && isWanted(fault.entry)) {
            fault.entry = root.apply(fault.entry);
            placed.unreadable.insert(fault.entry, fault);
        }
    }
    return placed;
}

} // namespace

Merged merge(const Gathered &gathered, const Recipe &recipe, ProblemLog &log)
{
    Merged merged;
    for (const GatheredSource &source : gathered) {
        const DataRoot root = settleRoot(source, recipe, log);
        // What lies beside the data folder gives way to what lies in it.
        const auto isInRoot = [&](const QString &path) { return path.startsWith(root.above); };
        if (!root.above.isEmpty())
            overlay(merged, place(source.scan, root, std::not_fn(isInRoot)), log);
        overlay(merged, place(source.scan, root, isInRoot), log);

        for (const Finding &finding : source.scan.findings) {
            if (!finding.isFault())
                log.raise(Rule::NotPacked, finding);
            else if (finding.detail.entry.isEmpty())
                log.raise(Rule::Unreadable, finding, Fix::LeaveOut);
        }
    }
    // A single archive keeps its order, which matters to the oldest games.
    if (gathered.size() > 1) {
        std::ranges::stable_sort(merged.draft, [](const DraftEntry &left, const DraftEntry &right) {
            return entrypath::compareNaturally(left.path, right.path) < 0;
        });
    }
    return merged;
}

} // namespace coffer::packing
