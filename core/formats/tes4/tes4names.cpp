#include "core/formats/tes4/tes4names.h"

#include "core/archive/draftchecks.h"
#include "core/archive/entrypath.h"
#include "core/base/tr.h"
#include "core/formats/tes4/tes4hash.h"

#include <QtEndian>

namespace coffer::tes4 {

Result<StoredName> makeStoredName(const QString &path, size_t item, CodePage codePage)
{
    COFFER_LET(bytes, encodeLowerCasePath(path, codePage));
    // The name is measured on its own, since in Shift-JIS half a character can look like a backslash.
    COFFER_LET(file, encodeLowerCasePath(entrypath::fileName(entrypath::normalized(path)).toString(), codePage));
    const QByteArray folder = bytes == file ? rootFolderName.toByteArray() : bytes.chopped(file.size() + 1);

    const auto refusal = [&](const QString &cause) { return Error{ErrorCode::InvalidName, cause, {}, path}; };
    if (folder.size() > longestFolderName)
        return refusal(
            Tr::tr("the folder's path is longer than the %1 bytes that a BSA can hold").arg(longestFolderName));
    if (!isHashable(file))
        return refusal(Tr::tr("a name in a BSA can have at most 259 bytes, and 14 more after its dot"));
    return StoredName{hashFolder(folder), folder, hashFile(file), file, item};
}

void sortNames(std::vector<StoredName> &names, const Header &header)
{
    const auto rank = [&](quint64 hash) { return header.has(archiveflag::xbox) ? qbswap(hash) : hash; };
    std::ranges::stable_sort(names, [&](const StoredName &left, const StoredName &right) {
        if (left.folderHash != right.folderHash)
            return rank(left.folderHash) < rank(right.folderHash);
        return left.folder != right.folder ? left.folder < right.folder : rank(left.fileHash) < rank(right.fileHash);
    });
}

Directory arrange(const Header &header, std::span<const StoredName> names)
{
    Directory directory{header};
    directory.files.reserve(names.size());
    for (const StoredName &name : names) {
        if (directory.folders.empty() || directory.folders.back().hash != name.folderHash
            || directory.folders.back().name != name.folder)
            directory.folders.push_back({name.folderHash, name.folder});
        ++directory.folders.back().fileCount;
        directory.files.push_back({name.fileHash, name.file, static_cast<quint32>(directory.folders.size() - 1)});
    }
    return directory;
}

Finding folderCollision(const QString &entry, const QString &other)
{
    const QString cause = Tr::tr("its folder has the same hash as the folder of \"%1\", so the game could not "
                                 "tell them apart; rename one of the two folders");
    return Finding::fault({ErrorCode::NameCollision, cause.arg(other), {}, entry});
}

void adviseOnName(const StoredName &name, const QString &path, Findings &findings)
{
    if (name.folder == rootFolderName) {
        const QString cause = Tr::tr("the game may not find a file that is in no folder");
        findings.push_back(Finding::advice({ErrorCode::InvalidName, cause, {}, path}));
    }
}

} // namespace coffer::tes4
