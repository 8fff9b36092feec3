#pragma once

#include "core/archive/archivewriter.h"

/// What an archive does to those that are loaded before it, in terms that suit any format.
namespace coffer {

struct EntryRole {
    enum class Kind {
        File,
        DeletionMarker, ///< Hides the earlier copies, and has no content.
        Patch, ///< Its content is a difference to the earlier copy.
    };

    QString plainPath; ///< What the game asks for: no "(locale de-DE)/" before it.
    Kind kind = Kind::File;
    QString locale{}; ///< "de-DE"; empty if neutral.
    bool isReachable = true; ///< If not, the archive's own look-up never arrives at it, in any locale.
};

/// A second base of an Archive whose entries can be more than plain files.
class EntryRoles
{
public:
    virtual ~EntryRoles() = default;
    virtual EntryRole roleOf(EntryIndex index) const = 0;
};

/// A second base of an ArchiveWriter whose format can mark files as deleted.
class DeletionMarking
{
public:
    virtual ~DeletionMarking() = default;
    virtual std::shared_ptr<const ArchiveWriter> markingAsDeleted(const QStringList &paths) const = 0;
};

/// Reads nothing from the file.
EntryRole entryRole(const Archive &archive, EntryIndex index);

/// A writer like `writer` that adds a marker for each of the entry paths to whatever draft it saves.
/// Null if the format has no markers, or the game that the writer is for does not heed them.
std::shared_ptr<const ArchiveWriter> withDeletionMarkers(const ArchiveWriter &writer, const QStringList &paths);

} // namespace coffer
