#include "core/jobs/build.h"

#include "core/base/tr.h"

#include <QFileInfo>

namespace coffer {

Result<PackPlan> planBuild(const FolderScan &scan, const QString &archivePath, const Game &game,
                           const PackOptions &options)
{
    FolderScan packed = scan.withoutDestination(archivePath);
    if (packed.draft.empty())
        packed.findings.push_back(
            Finding::advice({ErrorCode::NotFound, Tr::tr("there are no files to pack, so the archive will be empty")}));
    if (game.offersNumbering && packed.draft.size() > 1) {
        const QString cause =
            Tr::tr("the records are packed in the order of their names, but %1 finds some by position; "
                   "to change one of the game's own archives, edit it instead of repacking it");
        packed.findings.push_back(Finding::advice({ErrorCode::InvalidName, cause.arg(game.name)}));
    }
    return planPack(std::move(packed.draft), std::move(packed.findings), game, options);
}

Result<void> checkDestination(const QString &archivePath, IfExists ifExists)
{
    const QFileInfo target(archivePath);
    const QFileInfo folder(target.absolutePath());
    if (target.isDir())
        return Error{ErrorCode::Io, Tr::tr("this is a folder; give the archive a name of its own"), archivePath};
    if (!folder.isDir())
        return Error{ErrorCode::NotFound, Tr::tr("its folder does not exist"), archivePath};
    if (!folder.isWritable())
        return Error{ErrorCode::Io, Tr::tr("you have no permission to write to its folder"), archivePath};
    if (ifExists == IfExists::Refuse && (target.exists() || target.isSymbolicLink()))
        return Error{ErrorCode::AlreadyExists, Tr::tr("the file exists already"), archivePath};
    return {};
}

Result<BuildSummary> buildArchive(const PackPlan &plan, const QString &archivePath, IfExists ifExists,
                                  JobContext &context)
{
    COFFER_TRY(firstFault(plan.findings, archivePath));
    COFFER_TRY(checkDestination(archivePath, ifExists));
    COFFER_TRY(plan.writer->save(plan.draft, archivePath, context));
    return BuildSummary{plan.draft.size(), contentSize(plan.draft),
                        static_cast<quint64>(QFileInfo(archivePath).size())};
}

} // namespace coffer
