#pragma once

#include "core/editing/snapshot.h"

/// The slow half of saving, for any thread:
///
///     SaveRequest request = document.saveRequest();   // then set its path and options
///     request.accepted = findConcerns(request);       // once the user has agreed to each
///     COFFER_LET(saved, saveArchive(request, context));
///     document.finishSave(saved);
namespace coffer {

/// What the user must be told before a save.
struct Concern {
    enum class Kind {
        VoidsSignature,
        RebuildsProtected, ///< A protected map is built anew, without its protection.
        ArchiveReplaced, ///< Another file, or none, has taken the archive's place. Going on overwrites it.
        ArchiveOverwritten, ///< The bytes that untouched entries come from are gone. See Document::reapply().
        SourceChanged, ///< A file that waits to be added has changed. Going on takes it as it is now.
        SourceLost, ///< A file that waits to be added is gone, or the archive that holds it was overwritten.
    };

    Kind kind;
    Error detail; ///< Names the file, and says what going on would do or what to do instead.
    std::optional<FileStamp> stamp{}; ///< What was seen, so that consent does not cover a later change.

    /// Whether the save is safe once the user agrees. If not, SaveRequest::accepted does not help.
    bool canGoOn() const { return kind != Kind::ArchiveOverwritten && kind != Kind::SourceLost; }
};

using Concerns = std::vector<Concern>;

struct SaveRequest {
    SnapshotPtr snapshot;
    QString path; ///< Change it to save under another name. A file that is there is replaced without a question.
    bool keepBackup = false; ///< Keeps the replaced file as "NAME.bak" or, if that is taken, "NAME.2.bak" and so on.
    bool keepDate = false; ///< Of the replaced file. Starts out true where the game orders archives by date.
    bool compact = false; ///< Also squeezes out free space, in formats that otherwise keep it for later use.
    Concerns accepted{};

    OpenOptions openOptions{};
    ArchivePtr onDisk{}; ///< What the document last read or wrote.
};

struct SavedArchive {
    SnapshotPtr snapshot; ///< What was saved.
    ArchivePtr archive; ///< The new file, open.
    QString backupPath{}; ///< Empty if none was made.
};

/// Reads no content, but looks at each file that waits to be added.
Concerns findConcerns(const SaveRequest &request);

/// Fails with the first concern that was not accepted. After any failure or a cancel, the file on disk and the
/// document are as they were. Advice, such as a size that the game cannot take, goes to the context's notices.
Result<SavedArchive> saveArchive(const SaveRequest &request, JobContext &context);

} // namespace coffer
