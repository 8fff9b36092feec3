#include "core/editing/addition.h"

#include "core/archive/archiveeditor.h"
#include "core/archive/entrypath.h"
#include "core/base/tr.h"
#include "core/content/sound/rawsound.h"
#include "core/content/sound/sounddecoders.h"
#include "core/games/game.h"
#include "core/jobs/scan.h"

#include <QDir>

namespace coffer {

namespace {

/// Gives WAV files the form and the names that a bank of raw sounds needs.
class SoundBankIntake
{
public:
    SoundBankIntake(const Snapshot &bank, const Draft &draft)
        : m_editor(*bank.editor())
    {
        const auto pass = [&](const QString &path) {
            if (const Result<QString> spelled = m_editor.spell(path))
                m_nextNumber = std::max(m_nextNumber, spelled->toULongLong() + 1);
        };
        std::ranges::for_each(bank.entries(), pass, &Entry::path);
        std::ranges::for_each(draft, pass, &DraftEntry::path);
    }

    Result<void> admit(DraftEntry &entry, std::vector<Error> &notices, JobContext &context)
    {
        COFFER_LET(format, detectFormat(entry.source, context));
        if (format != ContentFormat::Wav)
            return {};
        COFFER_LET(sound, decodeSound(entry.source, format, context));
        COFFER_LET(samples, rawsound::encode(sound, context));
        entry.source = Source::fromBytes(samples);

        const auto notice = [&](const QString &text) {
            notices.push_back({ErrorCode::Unsupported, text, {}, entry.path});
        };
        notice(Tr::tr("converted to the 8-bit mono 11,025 Hz sound that the game plays"));
        if (sound.isCutOff)
            notice(Tr::tr("the file ends early, so the sound is cut off"));
        if (!entry.path.contains(u'/') && !m_editor.spell(entry.path)) {
            notice(Tr::tr("its name is no id, so it gets the next free one, %1").arg(m_nextNumber));
            entry.path = QString::number(m_nextNumber++);
        }
        return {};
    }

private:
    const ArchiveEditor &m_editor;
    quint64 m_nextNumber = 0;
};

/// A format without folders takes what a folder holds instead of the folder.
Result<FolderScan> scanFolder(const Snapshot &target, const QFileInfo &folder, JobContext &context)
{
    COFFER_LET(scan, scanFolders({folder.filePath()}, context));
    FolderScan kept = scan.withoutDestination(target.file().path());
    if (kept.draft.empty())
        kept.findings.push_back(Finding::advice({ErrorCode::NotFound, Tr::tr("it holds no files"), folder.filePath()}));
    // "." and "Data/." stand for what the folder holds, too.
    const QString name =
        folder.fileName() == u"." ? QString() : QDir(QDir::cleanPath(folder.absoluteFilePath())).dirName();
    if (!target.editor() || target.editor()->traits().hasFolders) {
        for (DraftEntry &entry : kept.draft)
            entry.path.prepend(name + u'/');
    }
    return kept;
}

/// The user has asked for this very file, so it goes in whatever the game's rules say.
void adviseOnPath(const Game &game, const QString &path, std::vector<Error> &notices)
{
    if (const std::optional<QString> reason = whyIgnoredWhenPacked(game, path))
        notices.push_back({ErrorCode::Unsupported, Tr::tr("added, but %1").arg(*reason), {}, path});
}

} // namespace

Result<std::shared_ptr<const NewContent>> pinContent(const Source &source)
{
    if (const Source::EntryOrigin *origin = source.entryOrigin()) {
        if (const auto *snapshot = dynamic_cast<const Snapshot *>(origin->archive.get())) {
            // A copy, since marks tell added entries apart by their content's address.
            const auto &pending = snapshot->revision().at(origin->index).content;
            return std::make_shared<const NewContent>(pending ? *pending : NewContent{snapshot->source(origin->index)});
        }
    }
    if (source.filePath().isEmpty())
        return std::make_shared<const NewContent>(NewContent{source});
    COFFER_LET(file, InputFile::open(source.filePath()));
    return std::make_shared<const NewContent>(NewContent{Source::fromFile(file.path(), file.size()), file.stamp()});
}

Result<Addition> prepareAddition(const Snapshot &target, const Draft &draft, const QString &folder, JobContext &context)
{
    std::optional<SoundBankIntake> intake;
    if (target.editor() && target.editor()->traits().holdsRawSound)
        intake.emplace(target, draft);

    const Result<const Game *> game = findGame(target.editor() ? target.editor()->traits().gameId : QString());
    Addition addition;
    context.startProgress(draft.size());
    for (DraftEntry entry : draft) {
        COFFER_TRY(context.checkCancelled());
        entry.path = entrypath::normalized(folder + u'/' + entry.path);
        // An entry that cannot be decoded is refused now rather than at the save.
        if (entry.source.entryOrigin())
            COFFER_TRY(entry.source.read({.size = 1}, context));
        if (const auto admitted = intake ? intake->admit(entry, addition.notices, context) : Result<void>(); !admitted)
            return admitted.error().inEntry(entry.path);
        if (const auto fits = target.editor() ? target.editor()->checkContent(entry.source, context) : Result<void>();
            !fits)
            return fits.error().inEntry(entry.path);
        COFFER_LET(content, pinContent(entry.source));
        if (game)
            adviseOnPath(**game, entry.path, addition.notices);
        addition.files.push_back({entry.path, content});
        context.advance(1);
    }
    return addition;
}

Result<Addition> prepareAdditionFromDisk(const Snapshot &target, const QStringList &filesAndFolders,
                                         const QString &folder, JobContext &context)
{
    Draft draft;
    Findings findings;
    for (const QString &path : filesAndFolders) {
        const QFileInfo info(path);
        if (info.isDir()) {
            COFFER_LET(scan, scanFolder(target, info, context));
            std::ranges::move(scan.draft, std::back_inserter(draft));
            append(findings, scan.findings);
        } else if (FileStamp::of(path) == target.file().stamp()) {
            return Error{ErrorCode::InvalidName, Tr::tr("an archive cannot be added to itself"), path};
        } else {
            draft.push_back({info.fileName(), Source::fromFile(path, info.size())});
        }
    }
    COFFER_TRY(firstFault(findings, {}));
    COFFER_LET(addition, prepareAddition(target, draft, folder, context));
    std::ranges::copy(detailsOf(findings, Finding::Severity::Advice), std::back_inserter(addition.notices));
    return std::move(addition);
}

} // namespace coffer
