#pragma once

#include "core/editing/addition.h"
#include "core/editing/save.h"

#include <QUndoStack>

namespace coffer {

class EditBuilder;

/// An open archive that can be changed. Nothing reaches the disk before a save.
///
/// Every function is quick and belongs to the thread that owns the document; the slow halves of adding and saving are
/// in addition.h and save.h. An edit is one step on the undo stack, or is refused whole and changes nothing. Paths are
/// those of snapshot(), and may name files or folders; "" is the top folder. The history outlives a save.
class Document : public QObject
{
    Q_OBJECT

public:
    /// `options` are those that `archive` was opened with.
    explicit Document(ArchivePtr archive, OpenOptions options = {}, QObject *parent = nullptr);
    ~Document() override;

    /// Follows a save under another name.
    QString path() const { return m_saved->file().path(); }
    const SnapshotPtr &snapshot() const { return m_current; }
    QUndoStack *undoStack() { return &m_undoStack; }
    bool isModified() const { return !m_undoStack.isClean(); }
    /// Whether finishSave() has been called, as a backup is usual only for the first save.
    bool hasBeenSaved() const { return m_hasBeenSaved; }

    /// Fails with the reason if the archive is read-only. Every edit then fails with it too.
    Result<void> checkEditable() const;
    bool hasFolders() const;
    /// Whether SaveRequest::compact can do more than a plain save does.
    bool keepsFreeSpace() const;

    /// Replaces entries of the same paths. Returns the addition's notices and the format's advice on the names.
    Result<std::vector<Error>> add(const Addition &addition);
    /// Gives one entry new content, such as edited text, as it is.
    Result<void> replace(const QString &entryPath, const Source &content);
    /// `newPath` is a whole path, so this can move too. The format may respell it, as in lower case.
    Result<void> rename(const QString &oldPath, const QString &newPath);
    Result<void> move(const QStringList &paths, const QString &folder);
    Result<void> remove(const QStringList &paths);
    Result<void> makeFolder(const QString &folder);
    /// `values` go by the keys of Snapshot::options(). A folder stands for all the files below it.
    Result<void> setOptions(const QStringList &paths, const QVariantMap &values);

    /// Whether rename() or makeFolder() would succeed on `snapshot`. These two may run on any thread.
    static Result<void> checkRename(const Snapshot &snapshot, const QString &oldPath, const QString &newPath);
    static Result<void> checkNewFolder(const Snapshot &snapshot, const QString &folder);

    /// A plain save of the present snapshot, to be adjusted and handed to saveArchive().
    SaveRequest saveRequest() const;
    /// Edits that were made while the save ran stay pending.
    void finishSave(const SavedArchive &saved);

    /// Drops the pending changes and the history, and goes on with `reopened`: the file as it is on disk now.
    void revert(ArchivePtr reopened, OpenOptions options);
    /// The same with the archive as it was last read or written.
    void revert();
    /// For a file that another program has changed: goes on with `reopened`, and makes the pending changes again on
    /// top of it, as one step that replaces the history. Returns those that no longer apply.
    Result<std::vector<Error>> reapply(ArchivePtr reopened);

Q_SIGNALS:
    /// snapshot() is another one: after an edit, undo, redo, save or revert. The undo stack moves only after an
    /// edit, undo or redo has sent this, so follow its cleanChanged() for isModified().
    void changed();

private:
    struct CheckedEdit;
    class Step;
    using Operation = std::function<Result<void>(EditBuilder &)>;

    Result<void> perform(const QString &text, const Operation &operation);
    void push(const QString &text, CheckedEdit checked);
    void setSnapshot(SnapshotPtr next);

    OpenOptions m_openOptions;
    SnapshotPtr m_saved; ///< The file on disk, without changes.
    SnapshotPtr m_savedFrom; ///< What the last save was made of.
    SnapshotPtr m_current;
    bool m_hasBeenSaved = false;
    QUndoStack m_undoStack;
};

} // namespace coffer
