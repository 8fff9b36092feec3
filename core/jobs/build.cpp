#include "core/jobs/build.h"

#include "core/base/tr.h"

#include <QFileInfo>

namespace coffer {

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
