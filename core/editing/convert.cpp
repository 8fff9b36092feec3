#include "core/editing/convert.h"

#include "core/archive/archiveeditor.h"
#include "core/archive/expansion.h"
#include "core/base/parallel.h"
#include "core/base/tr.h"
#include "core/editing/snapshot.h"

#include <QFileInfo>

namespace coffer {

namespace {

/// For each entry, why no other archive could take it, if that is so.
Result<std::vector<std::optional<Error>>> findUnusable(const ArchivePtr &archive, JobContext &context)
{
    std::vector<std::optional<Error>> reasons(archive->entries().size());
    context.startProgress(reasons.size());
    COFFER_TRY(parallelFor(reasons.size(), context, [&](size_t item) -> Result<void> {
        const auto index = static_cast<EntryIndex>(item);
        const Entry &entry = archive->entry(index);
        context.advance(1);
        if (!entry.hasName) {
            const QString cause = Tr::tr("its name is not known, so the game could not ask for it");
            reasons[index] = Error{ErrorCode::InvalidName, cause, {}, entry.path};
            return {};
        }
        // Its own context, as what a reader notices on the way is no concern of the plan's.
        JobContext probe(1);
        if (const Result<QByteArray> start = Source::fromEntry(archive, index).read({.size = 1}, probe); !start)
            reasons[index] = Error{start.error().code, start.error().cause, {}, entry.path};
        return {};
    }));
    return reasons;
}

std::vector<Error> findLosses(const ArchivePtr &archive)
{
    std::vector<Error> lost;
    for (const Entry &entry : archive->entries()) {
        if (entry.isSpecial)
            lost.push_back(
                {ErrorCode::Unsupported, Tr::tr("the old format's bookkeeping is not copied"), {}, entry.path});
    }
    SnapshotPtr snapshot = std::dynamic_pointer_cast<const Snapshot>(archive);
    if (!snapshot)
        snapshot = Snapshot::withoutChanges(archive);
    if (snapshot->editor())
        std::ranges::move(snapshot->editor()->peculiarities(snapshot->revision()), std::back_inserter(lost));
    return lost;
}

/// Takes the entries that the new format refuses out of the draft, and notes why.
bool leaveOutRefused(const Findings &findings, Draft &draft, std::vector<Error> &leftOut)
{
    QHash<QString, const Error *> refusals;
    for (const Finding &finding : findings) {
        if (finding.isFault() && !refusals.contains(finding.detail.entry))
            refusals.insert(finding.detail.entry, &finding.detail);
    }
    return 0 < std::erase_if(draft, [&](const DraftEntry &entry) {
               const Error *refusal = refusals.value(entry.path);
               if (refusal)
                   leftOut.push_back(*refusal);
               return refusal != nullptr;
           });
}

} // namespace

Result<ConversionPlan> planConvert(const ArchivePtr &archive, const Game &game, const PackOptions &options,
                                   JobContext &context)
{
    COFFER_TRY(checkExpansion(*archive));
    COFFER_LET(unusable, findUnusable(archive, context));
    Draft draft;
    std::vector<Error> leftOut;
    for (EntryIndex index = 0; index < unusable.size(); ++index) {
        if (archive->entry(index).isSpecial)
            continue;
        if (const std::optional<Error> &reason = unusable[index])
            leftOut.push_back(*reason);
        else
            draft.push_back({archive->entry(index).path, Source::fromEntry(archive, index)});
    }

    Result<PackPlan> pack = planPack(draft, {}, game, options);
    while (pack && leaveOutRefused(pack->findings, draft, leftOut))
        pack = planPack(draft, {}, game, options);
    COFFER_TRY(pack);
    if (draft.empty() && !leftOut.empty())
        pack->findings.push_back(Finding::fault({ErrorCode::Unsupported, Tr::tr("no file can carry over")}));
    return ConversionPlan{archive, std::move(*pack), std::move(leftOut), findLosses(archive)};
}

Result<BuildSummary> convertArchive(const ConversionPlan &plan, const QString &path, IfExists ifExists,
                                    JobContext &context)
{
    const InputFile &source = plan.source->file();
    if (const QFileInfo target(path); target.exists() && target == QFileInfo(source.path()))
        return Error{ErrorCode::AlreadyExists, Tr::tr("this is the archive to be converted; choose another name"),
                     path};
    COFFER_TRY(firstFault(plan.pack.findings, path));
    COFFER_TRY(checkDestination(path, ifExists));

    const auto checkSource = [&]() -> Result<void> {
        if (!source.hasChanged())
            return {};
        return Error{ErrorCode::Io, Tr::tr("another program has written into the archive; open it again"),
                     source.path()};
    };
    COFFER_TRY(checkSource());
    COFFER_TRY(plan.pack.writer->save(plan.pack.draft, path, context, checkSource));
    return BuildSummary{plan.pack.draft.size(), contentSize(plan.pack.draft), quint64(QFileInfo(path).size())};
}

} // namespace coffer
