#pragma once

#include "core/archive/entryoption.h"
#include "core/archive/revision.h"
#include "core/formats/overlay/overlay.h"

#include <mutex>

namespace coffer {

class ArchiveEditor;

/// How an entry differs from the saved archive.
enum class Change : quint8 {
    Added = 0x1,
    Replaced = 0x2,
    Renamed = 0x4, ///< Or moved.
    OptionsChanged = 0x8,
};
Q_DECLARE_FLAGS(Changes, Change)
Q_DECLARE_OPERATORS_FOR_FLAGS(Changes)

/// An archive as it would be if its pending changes were saved. Like any Archive it never changes, so it can be
/// listed, previewed and extracted on any thread while editing goes on. An EntryIndex holds for one snapshot only.
class Snapshot final : public Archive, public EntryRoles
{
public:
    /// `onDisk`, if given, is the snapshot that was saved last, which changes() then compares with.
    Snapshot(ArchivePtr original, std::shared_ptr<const ArchiveEditor> editor, Revision revision,
             QStringList emptyFolders, const Snapshot *onDisk = nullptr);

    /// Without changes. It takes neither time nor memory for each entry until revision() is asked for.
    explicit Snapshot(ArchivePtr original);

    static std::shared_ptr<const Snapshot> withoutChanges(ArchivePtr archive);

    /// Fails with the reason if the archive is read-only.
    Result<void> checkEditable() const;
    Changes changes(EntryIndex index) const { return m_isUnchanged ? Changes() : m_changes.at(index); }
    /// Folders that were made and hold nothing yet. No format stores them, so they last until the next save.
    const QStringList &emptyFolders() const { return m_emptyFolders; }
    /// What Document::setOptions() can change for this entry, with the present values. May be empty.
    QList<EntryOption> options(EntryIndex index) const;

    /// The archive that the untouched entries are read from.
    const ArchivePtr &original() const { return m_original; }
    /// Null if Coffer cannot write the format.
    const std::shared_ptr<const ArchiveEditor> &editor() const { return m_editor; }
    /// One item for each of entries().
    const Revision &revision() const;
    /// An entry's content where it really lies, so that holding it does not hold the snapshot.
    Source source(EntryIndex index) const;

    EntryRole roleOf(EntryIndex index) const override;
    QString formatId() const override { return m_original->formatId(); }
    QString formatName() const override { return m_original->formatName(); }
    /// These four check the file as it was read; pending content has nothing to be checked against.
    Findings checkLookup() const override { return m_original->checkLookup(); }
    Findings checkDirectory(JobContext &context) const override { return m_original->checkDirectory(context); }
    Result<void> readAndCheck(EntryIndex index, const ByteSink &sink, JobContext &context) const override;
    Result<SignatureVerdict> checkSignature(const SignatureOptions &options, JobContext &context) const override;

protected:
    Result<void> readContent(EntryIndex index, ByteRange range, const ByteSink &sink,
                             JobContext &context) const override;
    Properties formatDetails() const override;
    Properties formatEntryDetails(EntryIndex index) const override;

private:
    RevisedEntry revisedEntry(EntryIndex index) const;
    Entry describe(const RevisedEntry &revised) const;
    void markAgainst(const Snapshot &onDisk);

    ArchivePtr m_original;
    std::shared_ptr<const ArchiveEditor> m_editor;
    bool m_isUnchanged = false;
    mutable std::once_flag m_revisionMade;
    mutable Revision m_revision;
    QStringList m_emptyFolders;
    std::vector<Changes> m_changes;
};

using SnapshotPtr = std::shared_ptr<const Snapshot>;

/// The key of the option that orders the entries, in formats where the order matters. It counts from 0.
constexpr QStringView positionKey = u"position";

} // namespace coffer
