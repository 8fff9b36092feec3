#pragma once

#include "core/archive/finding.h"
#include "core/codecs/codepage.h"
#include "core/formats/tes4/tes4directory.h"

/// From paths to a directory, for building and editing alike.
namespace coffer::tes4 {

struct StoredName {
    quint64 folderHash;
    QByteArray folder;
    quint64 fileHash;
    QByteArray file;
    size_t item; ///< The index of its entry in the draft or the revision.

    bool sharesFolderWith(const StoredName &other) const
    {
        return folderHash == other.folderHash && folder == other.folder;
    }
};

Result<StoredName> makeStoredName(const QString &path, size_t item, CodePage codePage);
/// Into the order in which the game searches, which is another on the Xbox.
void sortNames(std::vector<StoredName> &names, const Header &header);
/// Has a file record for each of the sorted names, without its place and size.
Directory arrange(const Header &header, std::span<const StoredName> names);

/// The fault of two different folders with one hash.
Finding folderCollision(const QString &entry, const QString &other);
/// Adds advice if the file is in no folder.
void adviseOnName(const StoredName &name, const QString &path, Findings &findings);

} // namespace coffer::tes4
