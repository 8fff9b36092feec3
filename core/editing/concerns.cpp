#include "core/archive/archiveeditor.h"
#include "core/base/tr.h"
#include "core/editing/save.h"

#include <QFileInfo>

namespace coffer {

namespace {

/// Also where the file is missing, and where a link leads to it.
bool isSamePlace(const QString &first, const QString &second)
{
    const QFileInfo one(first);
    const QFileInfo other(second);
    return one.absoluteFilePath() == other.absoluteFilePath()
        || (one.exists() && one.canonicalFilePath() == other.canonicalFilePath());
}

void checkArchive(const SaveRequest &request, Concerns &concerns)
{
    const InputFile &original = request.snapshot->file();
    if (original.hasChanged()) {
        const QString cause = Tr::tr("another program has written into the archive since it was opened, so saving "
                                     "would mix two versions; open it again");
        concerns.push_back({Concern::Kind::ArchiveOverwritten, {ErrorCode::Io, cause, original.path()}});
        return;
    }

    const InputFile &known = request.onDisk ? request.onDisk->file() : original;
    const std::optional<FileStamp> stamp = FileStamp::of(request.path);
    if (known.native() && isSamePlace(request.path, known.path()) && stamp != known.stamp()) {
        const QString cause = stamp
            ? Tr::tr("another program has changed the archive since it was opened, and saving would undo its changes")
            : Tr::tr("the archive has been deleted or moved since it was opened, and saving would bring it back");
        concerns.push_back({Concern::Kind::ArchiveReplaced, {ErrorCode::Io, cause, request.path}, stamp});
    }
}

std::optional<Concern> checkContent(const NewContent &content, const QString &entry)
{
    if (const Source::EntryOrigin *origin = content.source.entryOrigin();
        origin && origin->archive->file().hasChanged()) {
        const QString cause = Tr::tr("its archive has changed on disk since it was copied; add it again or remove it");
        return Concern{Concern::Kind::SourceLost, {ErrorCode::Io, cause, origin->archive->file().path(), entry}};
    }
    if (!content.stamp)
        return std::nullopt;
    const QString path = content.source.filePath();
    const std::optional<FileStamp> stamp = FileStamp::of(path);
    if (!stamp) {
        const QString cause =
            Tr::tr("the file has been deleted or moved since it was added; add it again or remove it");
        return Concern{Concern::Kind::SourceLost, {ErrorCode::NotFound, cause, path}};
    }
    if (stamp != content.stamp)
        return Concern{Concern::Kind::SourceChanged,
                       {ErrorCode::Io, Tr::tr("the file has changed on disk since it was added"), path},
                       stamp};
    return std::nullopt;
}

} // namespace

Concerns findConcerns(const SaveRequest &request)
{
    Concerns concerns;
    checkArchive(request, concerns);
    for (const RevisedEntry &entry : request.snapshot->revision()) {
        if (const std::optional<Concern> concern =
                entry.content ? checkContent(*entry.content, entry.path) : std::nullopt)
            concerns.push_back(*concern);
    }

    const SideEffects effects = request.snapshot->editor() ? request.snapshot->editor()->sideEffects() : SideEffects();
    const auto tell = [&](Concern::Kind kind, const QString &text) {
        if (!text.isEmpty())
            concerns.push_back({kind, {ErrorCode::Unsupported, text, request.snapshot->file().path()}});
    };
    tell(Concern::Kind::VoidsSignature, effects.voidedSignature);
    tell(Concern::Kind::RebuildsProtected, effects.rebuilding);
    return concerns;
}

} // namespace coffer
