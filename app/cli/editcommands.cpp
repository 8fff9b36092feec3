#include "app/cli/console.h"
#include "app/cli/invocation.h"
#include "core/base/tr.h"
#include "core/base/wording.h"
#include "core/editing/document.h"
#include "core/jobs/select.h"

namespace coffer::cli {

namespace {

/// Makes a command's changes, and returns what to say of them once they are saved.
using Editing = Result<QString> (*)(Document &, Invocation &);

QList<QCommandLineOption> saveOptions()
{
    return {
        {u"backup"_s, Tr::tr("Keep the old archive as ARCHIVE.bak.")},
        {u"keep-date"_s, Tr::tr("Keep the archive's date. This is the default for Morrowind and Oblivion.")},
        {u"new-date"_s, Tr::tr("Give the archive today's date, even where that changes the game's load order.")},
        namesOption(),
        jsonOption(),
    };
}

Result<SavedArchive> save(const Document &document, bool compact, Invocation &invocation)
{
    SaveRequest request = document.saveRequest();
    request.compact = compact;
    request.keepBackup = invocation.has(u"backup"_s);
    request.keepDate = invocation.has(u"keep-date"_s) || (request.keepDate && !invocation.has(u"new-date"_s));
    // Nobody can be asked here. So what the command itself implies is told first and made reversible by a backup,
    // and what another program has done stops the save.
    for (const Concern &concern : findConcerns(request)) {
        if (concern.kind == Concern::Kind::VoidsSignature || concern.kind == Concern::Kind::RebuildsProtected) {
            printErrors({concern.detail}, Tr::tr("warning"));
            request.accepted.push_back(concern);
            request.keepBackup = true;
        }
    }
    return invocation.supervise(Tr::tr("Saving"), [&] { return saveArchive(request, invocation.context()); });
}

template<Editing edit, bool compact = false>
Result<ExitStatus> runEdit(Invocation &invocation)
{
    if (invocation.has(u"keep-date"_s) && invocation.has(u"new-date"_s))
        return wrongUsage(Tr::tr("--keep-date and --new-date do not go together"));
    const QString path = invocation.arguments().first();
    COFFER_LET(archive, invocation.open(path));
    Document document(archive, invocation.openOptions());
    COFFER_TRY(document.checkEditable());
    const Result<QString> summary = edit(document, invocation);
    if (!summary)
        return summary.error().inFile(path);

    const bool needsSave = document.isModified() || compact;
    COFFER_LET(saved, needsSave ? save(document, compact, invocation) : SavedArchive{nullptr, archive});
    invocation.warn(invocation.context().takeNotices());
    if (invocation.wantsJson()) {
        printJson({{u"archive"_s, path},
                   {u"saved"_s, needsSave},
                   {u"entries"_s, qint64(saved.archive->entries().size())},
                   {u"old_archive_size"_s, qint64(archive->file().size())},
                   {u"archive_size"_s, qint64(saved.archive->file().size())},
                   {u"backup"_s, saved.backupPath.isEmpty() ? QJsonValue() : saved.backupPath}});
        return ExitStatus::Done;
    }
    invocation.inform(needsSave
                          ? Tr::tr("%1; %2 now takes %3").arg(*summary, path, sizeText(saved.archive->file().size()))
                          : Tr::tr("nothing to change"));
    if (!saved.backupPath.isEmpty())
        invocation.inform(Tr::tr("the old archive is kept as %1").arg(saved.backupPath));
    return ExitStatus::Done;
}

Result<QString> add(Document &document, Invocation &invocation)
{
    const SnapshotPtr before = document.snapshot();
    COFFER_LET(addition,
               prepareAdditionFromDisk(*before, invocation.arguments().mid(1), invocation.value(u"to"_s),
                                       invocation.context()));
    COFFER_LET(notices, document.add(addition));
    invocation.warn(notices);
    const size_t added = document.snapshot()->entries().size() - before->entries().size();
    return Tr::tr("added %1 and replaced %L2").arg(fileCountText(added)).arg(addition.files.size() - added);
}

Result<QString> remove(Document &document, Invocation &invocation)
{
    const SnapshotPtr snapshot = document.snapshot();
    const QStringList globs = invocation.arguments().mid(1);
    const GlobSelection selection = selectByGlobs(*snapshot, globs);
    if (!selection.unmatched.empty()) {
        printErrors(selection.unmatched);
        return Error{ErrorCode::NotFound, Tr::tr("nothing was removed")};
    }

    // A glob such as "*" does not mean the format's own files; one that is named outright is refused with the reason.
    QStringList paths;
    for (const EntryIndex index : selection.entries) {
        const Entry &entry = snapshot->entry(index);
        if (!entry.isSpecial || globs.contains(entry.path, Qt::CaseInsensitive))
            paths << entry.path;
    }
    COFFER_TRY(document.remove(paths));
    return Tr::tr("removed %1").arg(fileCountText(paths.size()));
}

Result<QString> rename(Document &document, Invocation &invocation)
{
    const QStringList words = invocation.arguments();
    COFFER_TRY(document.rename(words[1], words[2]));
    return Tr::tr("renamed %1 to %2").arg(words[1], words[2]);
}

Result<QString> compact(Document &document, Invocation &)
{
    return Tr::tr("compacted from %1").arg(sizeText(document.snapshot()->file().size()));
}

} // namespace

Command addCommand()
{
    const QCommandLineOption to(u"to"_s, Tr::tr("The folder in the archive to add to, instead of its top."), u"DIR"_s);
    return {u"add"_s,
            u"ARCHIVE FILE|FOLDER..."_s,
            Tr::tr("Add files, replacing entries of the same paths."),
            2,
            anyNumber,
            QList{to} + saveOptions(),
            runEdit<add>};
}

Command removeCommand()
{
    return {u"remove"_s,   u"ARCHIVE GLOB..."_s, Tr::tr("Remove the entries that match."), 2, anyNumber,
            saveOptions(), runEdit<remove>};
}

Command renameCommand()
{
    return {u"rename"_s,   u"ARCHIVE OLD NEW"_s, Tr::tr("Rename or move an entry or a folder."), 3, 3,
            saveOptions(), runEdit<rename>};
}

Command compactCommand()
{
    return {u"compact"_s,  u"ARCHIVE"_s,          Tr::tr("Give back the room that no entry uses."), 1, 1,
            saveOptions(), runEdit<compact, true>};
}

} // namespace coffer::cli
