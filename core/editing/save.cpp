#include "core/editing/save.h"

#include "core/archive/archiveeditor.h"
#include "core/base/tr.h"
#include "core/base/wording.h"
#include "core/editing/addition.h"
#include "core/formats/registry.h"
#include "core/io/backup.h"
#include "core/io/folderlock.h"
#include "core/jobs/build.h"

#include <QFileInfo>

namespace coffer {

namespace {

Result<void> checkConcerns(const SaveRequest &request)
{
    QMultiHash<QString, const Concern *> accepted;
    for (const Concern &concern : request.accepted)
        accepted.insert(concern.detail.file, &concern);
    for (const Concern &concern : findConcerns(request)) {
        const auto isSame = [&](const Concern *other) {
            return other->kind == concern.kind && other->stamp == concern.stamp;
        };
        if (!concern.canGoOn() || std::ranges::none_of(accepted.values(concern.detail.file), isSame))
            return concern.detail;
    }
    return {};
}

/// With the present sizes of the changed files that the user has agreed to.
Result<Revision> revisionToWrite(const SaveRequest &request)
{
    Revision revision = request.snapshot->revision();
    if (request.accepted.empty())
        return revision;
    for (RevisedEntry &entry : revision) {
        if (entry.content && entry.content->stamp) {
            COFFER_LET(content, pinContent(entry.content->source));
            entry.content = content;
        }
    }
    return revision;
}

/// The last guard of the old archive: what is to replace it must open, and list what it should.
Result<ArchivePtr> openWritten(const InputFile &written, const SaveRequest &request)
{
    const auto fileCount = [](const Archive &archive) {
        return std::ranges::count(archive.entries(), false, &Entry::isSpecial);
    };
    Result<ArchivePtr> archive = openArchive(written, request.openOptions);
    if (archive && (*archive)->formatId() == request.snapshot->formatId()
        && fileCount(**archive) == fileCount(*request.snapshot))
        return archive;
    const QString cause = archive ? Tr::tr("it lists other files") : archive.error().cause;
    return Error{ErrorCode::Damaged, Tr::tr("not saved, since the new archive does not read back: %1").arg(cause)};
}

void adviseOnSize(const Archive &saved, const ArchiveEditor &editor, JobContext &context)
{
    const Result<const Game *> game = findGame(editor.traits().gameId);
    const quint64 limit = (game ? (*game)->sizeLimit : std::nullopt).value_or(saved.file().size());
    if (saved.file().size() > limit) {
        const QString cause = Tr::tr("the archive is larger than the %1 that %2 can read");
        context.addNotice({ErrorCode::LimitExceeded, cause.arg(sizeText(limit), (*game)->name), saved.file().path()});
    }
}

/// Returns the backup's path. `replaced` is the target as it was when the save began.
Result<QString> replaceTarget(OutputFile &file, const std::optional<FileStamp> &replaced, const SaveRequest &request,
                              JobContext &context)
{
    // Without the lock, two saves could both pass these checks, and the later one would undo the earlier.
    COFFER_LET(lock, FolderLock::acquire(QFileInfo(file.target()).absolutePath(), context));
    Q_UNUSED(lock)
    COFFER_TRY(checkConcerns(request));
    if (FileStamp::of(file.target()) != replaced)
        return Error{ErrorCode::Io, Tr::tr("another program has changed the file during the save; try again")};
    COFFER_TRY(context.checkCancelled());

    COFFER_LET(backupPath, request.keepBackup && replaced ? keepBackup(file.target(), context) : QString());
    const Result<void> committed = file.commit();
    if (!committed && !backupPath.isEmpty())
        QFile::remove(backupPath);
    COFFER_TRY(committed);
    return backupPath;
}

Result<SavedArchive> save(const SaveRequest &request, JobContext &context)
{
    const ArchiveEditor *editor = request.snapshot->editor().get();
    COFFER_TRY(request.snapshot->checkEditable());
    OutputFile file(request.path);
    const std::optional<FileStamp> replaced = FileStamp::of(file.target());
    COFFER_TRY(checkConcerns(request));
    COFFER_LET(revision, revisionToWrite(request));
    COFFER_TRY(firstFault(editor->check(revision), request.path));

    COFFER_TRY(checkDestination(file.target(), IfExists::Replace));
    COFFER_TRY(file.open());
    context.startProgress(editor->workOf(revision));
    const Result<void> written =
        editor->write(revision, request.compact ? FreeSpace::Drop : FreeSpace::Keep, file, context);
    // A file that changed under the writer explains its failure better than the writer can.
    if (!written)
        COFFER_TRY(checkConcerns(request));
    COFFER_TRY(written);

    COFFER_LET(finished, file.finish(request.keepDate && replaced ? std::optional(replaced->modified) : std::nullopt));
    COFFER_LET(archive, openWritten(finished, request));
    COFFER_LET(backupPath, replaceTarget(file, replaced, request, context));
    adviseOnSize(*archive, *editor, context);
    return SavedArchive{request.snapshot, archive, backupPath};
}

} // namespace

Result<SavedArchive> saveArchive(const SaveRequest &request, JobContext &context)
{
    Result<SavedArchive> saved = save(request, context);
    return saved ? saved : saved.error().inFile(request.path);
}

} // namespace coffer
