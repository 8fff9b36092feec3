#include "core/jobs/compare/patch.h"

#include "core/base/tr.h"
#include "core/base/wording.h"
#include "core/formats/overlay/overlay.h"

#include <QFileInfo>

namespace coffer {

namespace {

/// Why no patch could carry the difference, if that is so.
std::optional<QString> obstacleTo(const Difference &difference)
{
    if (difference.kind == Difference::Kind::Unreadable)
        return difference.note;
    const ComparedFile &file = difference.after ? *difference.after : *difference.before;
    if (!file.hasName)
        return Tr::tr("its name is not known, so the game could not ask for it");
    if (!difference.after && file.isDeletionMarker)
        return Tr::tr("a patch cannot take back a deletion marker");
    if (const Source::EntryOrigin *origin = file.source.entryOrigin()) {
        const EntryRole role = entryRole(*origin->archive, origin->index);
        if (role.kind == EntryRole::Kind::Patch && difference.after)
            return Tr::tr("it is itself a difference to an earlier file");
        if (role.plainPath != file.path)
            return Tr::tr("it is one of several versions under the same name");
    }
    return std::nullopt;
}

/// A patch is one archive, where some games want two.
Findings adviceOnTextures(const Draft &draft, const Game &game)
{
    const auto belongsApart = [&](const DraftEntry &entry) { return needsTextureArchive({entry}, game); };
    if (needsTextureArchive(draft, game) || std::ranges::none_of(draft, belongsApart))
        return {};
    const QString cause = Tr::tr("%1 expects textures in an archive of their own; to get both, extract the changes and "
                                 "build a new archive from them");
    return {Finding::advice({ErrorCode::Unsupported, cause.arg(game.name)})};
}

QStringList inputsOf(const Comparison &comparison)
{
    QStringList inputs{comparison.before.path, comparison.after.path};
    for (const Difference &difference : comparison.differences) {
        if (difference.after && !difference.after->source.entryOrigin())
            inputs << difference.after->source.filePath();
    }
    return inputs;
}

} // namespace

QString PatchPlan::summary() const
{
    QString files = fileCountText(pack.draft.size());
    if (deletionMarkers.isEmpty())
        return files;
    return Tr::tr("%1 and %Ln deletion marker(s)", nullptr, static_cast<int>(deletionMarkers.size())).arg(files);
}

Findings PatchPlan::findings() const
{
    Findings all = pack.findings;
    for (Error omission : leftOut) {
        omission.cause = Tr::tr("left out: %1").arg(omission.cause);
        all.push_back(Finding::advice(omission));
    }
    return all;
}

Result<PatchPlan> planPatch(const Comparison &comparison, const Game &game, const PackOptions &options)
{
    Draft draft;
    QStringList removed;
    std::vector<Error> leftOut;
    for (const Difference &difference : comparison.differences) {
        if (const std::optional<QString> obstacle = obstacleTo(difference))
            leftOut.push_back({ErrorCode::Unsupported, *obstacle, {}, difference.path});
        else if (difference.bringsContent())
            draft.push_back({difference.path, difference.after->source});
        else
            removed << difference.path;
    }
    const Findings advice = adviceOnTextures(draft, game);
    COFFER_LET(pack, planPack(std::move(draft), advice, game, options));
    PatchPlan plan{std::move(pack), {}, std::move(leftOut), inputsOf(comparison)};

    if (const auto marking = removed.isEmpty() ? nullptr : withDeletionMarkers(*plan.pack.writer, removed)) {
        plan.pack.writer = marking;
        plan.deletionMarkers = removed;
        if (!hasFault(plan.pack.findings))
            std::ranges::copy_if(marking->check(plan.pack.draft), std::back_inserter(plan.pack.findings),
                                 &Finding::isFault);
    } else {
        const QString cause = Tr::tr("%1 knows no deletion markers, and will still find the old file").arg(game.name);
        for (const QString &path : std::as_const(removed))
            plan.leftOut.push_back({ErrorCode::Unsupported, cause, {}, path});
    }
    if (plan.pack.draft.empty() && plan.deletionMarkers.isEmpty())
        plan.pack.findings.push_back(Finding::fault({ErrorCode::NotFound, Tr::tr("the patch would be empty")}));
    return plan;
}

Result<BuildSummary> buildPatch(const PatchPlan &plan, const QString &path, IfExists ifExists, JobContext &context)
{
    const QFileInfo target(path);
    const auto isTarget = [&](const QString &input) { return QFileInfo(input) == target; };
    if (target.isFile() && std::ranges::any_of(plan.inputs, isTarget))
        return Error{ErrorCode::AlreadyExists, Tr::tr("the patch is made from this file; choose another name"), path};
    return buildArchive(plan.pack, path, ifExists, context);
}

} // namespace coffer
