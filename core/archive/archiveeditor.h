#pragma once

#include "core/archive/draftchecks.h"
#include "core/archive/entryoption.h"
#include "core/archive/keptdata.h"
#include "core/archive/revision.h"

namespace coffer {

/// What code outside a format must know to edit one of its archives.
struct EditTraits {
    QString gameId; ///< The game whose advice suits the archive best.
    bool hasFolders = true;
    bool keepsOrder = false; ///< The game finds entries by their position.
    bool keepsFreeSpace = false; ///< The room of a removed file stays until the archive is compacted.
    bool holdsRawSound = false; ///< Its files are ContentHint::RawSound, named by number.
};

/// What a save does to an archive besides the edits. Each text is empty if it does not apply.
struct SideEffects {
    QString voidedSignature{};
    QString rebuilding{};
};

enum class FreeSpace { Keep, Drop };

constexpr QStringView compressionKey = u"compression";

/// One format's rules for changing one open archive. It never changes, so any thread may use it.
class ArchiveEditor
{
public:
    Q_DISABLE_COPY_MOVE(ArchiveEditor)
    virtual ~ArchiveEditor() = default;

    virtual EditTraits traits() const = 0;
    /// Fails with the reason if no revision could be written without loss.
    virtual Result<void> checkEditable() const { return {}; }
    virtual SideEffects sideEffects() const { return {}; }

    /// A new path as the archive will list it, or why the format cannot hold it.
    virtual Result<QString> spell(const QString &path) const = 0;
    /// Collisions and limits, without reading content. New names have passed spell(). What was odd about the archive
    /// before is no fault of the revision.
    virtual Findings check(const Revision &revision) const = 0;
    /// Why the archive could not hold this content, in a format that cares. It may read the start.
    virtual Result<void> checkContent(const Source &, JobContext &) const { return {}; }

    virtual Compression compressionOf(const RevisedEntry &entry) const;
    virtual QList<EntryOption> options(const RevisedEntry &) const { return {}; }
    /// `value` is one that options() allows.
    virtual void setOption(RevisedEntry &entry, const QString &key, const QVariant &value) const;
    /// What of these entries' storage another format would not hold, for a list of losses.
    virtual std::vector<Error> peculiarities(const Revision &) const { return {}; }

    /// The revision has passed check(). Advances the progress by about workOf().
    virtual Result<void> write(const Revision &revision, FreeSpace freeSpace, OutputFile &file,
                               JobContext &context) const = 0;
    quint64 workOf(const Revision &revision) const;

protected:
    explicit ArchiveEditor(ArchivePtr archive);

    const Archive &archive() const { return *m_archive; }
    /// Whether the entry's stored bytes can be copied, as it has neither new content nor another compression.
    static bool keepsData(const RevisedEntry &entry);
    Source contentOf(const RevisedEntry &entry) const;
    /// Of an entry that has an origin.
    ByteRange storedRangeOf(const RevisedEntry &entry) const;
    /// Of the entries that keep their data, less those that `filter` refuses.
    KeptData keptData(const Revision &revision, const std::function<bool(const RevisedEntry &)> &filter = {}) const;
    /// Adds the fault of two entries with one hash, blaming a new name. Two old names were there before, and may stay.
    static void reportCollision(const RevisedEntry &entry, const RevisedEntry &other, Findings &findings,
                                Finding (*describe)(const QString &, const QString &) = hashCollision);
    /// Refuses to copy data that a truncated archive lacks.
    Result<void> checkStoredData(const RevisedEntry &entry) const;
    /// `offered` is extended by the entry's own.
    EntryOption compressionOption(const RevisedEntry &entry, QList<Compression> offered) const;
    static std::optional<Compression> chosenCompression(const RevisedEntry &entry);

private:
    ArchivePtr m_archive;
};

} // namespace coffer
