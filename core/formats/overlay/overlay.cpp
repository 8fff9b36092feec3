#include "core/formats/overlay/overlay.h"

namespace coffer {

EntryRole entryRole(const Archive &archive, EntryIndex index)
{
    const auto *roles = dynamic_cast<const EntryRoles *>(&archive);
    return roles ? roles->roleOf(index) : EntryRole{archive.entry(index).path};
}

std::shared_ptr<const ArchiveWriter> withDeletionMarkers(const ArchiveWriter &writer, const QStringList &paths)
{
    const auto *marking = dynamic_cast<const DeletionMarking *>(&writer);
    return marking ? marking->markingAsDeleted(paths) : nullptr;
}

} // namespace coffer
