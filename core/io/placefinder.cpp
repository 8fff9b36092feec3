#include "core/io/placefinder.h"

#include "core/base/tr.h"
#include "core/io/safename.h"

#include <QDir>
#include <QDirIterator>

namespace coffer {

std::optional<QString> PlaceFinder::Folder::nameOnDisk(const QString &name) const
{
    if (namesOnDisk.isEmpty())
        return std::nullopt;
    const QStringList variants = namesOnDisk.values(name.toCaseFolded());
    if (variants.isEmpty())
        return std::nullopt;
    return variants.contains(name) ? name : std::ranges::min(variants);
}

QString PlaceFinder::Folder::claimName(const QString &name, bool mustBeVacant)
{
    const QString key = name.toCaseFolded();
    int number = claims.value(key);
    QString candidate = name;
    while (claims.contains(candidate.toCaseFolded()) || (mustBeVacant && nameOnDisk(candidate))) {
        number = std::max(number, 1) + 1;
        candidate = numberedName(name, number);
    }
    claims.insert(candidate.toCaseFolded(), 0);
    claims.insert(key, number);
    return candidate;
}

PlaceFinder::PlaceFinder(QString root)
    : m_root(std::move(root))
{
    addFolder({}, true);
}

Result<PlaceFinder::Place> PlaceFinder::claim(const QString &path)
{
    return find(path, false);
}

Result<PlaceFinder::Place> PlaceFinder::claimVacant(const QString &path)
{
    return find(path, true);
}

PlaceFinder::Folder *PlaceFinder::addFolder(const QString &path, bool isOnDisk)
{
    Folder &folder = m_folders.emplace_back(Folder{path});
    if (isOnDisk) {
        QDirIterator names(m_root + u'/' + path, QDir::AllEntries | QDir::Hidden | QDir::System | QDir::NoDotAndDotDot);
        while (names.hasNext()) {
            const QString name = names.nextFileInfo().fileName();
            folder.namesOnDisk.insert(name.toCaseFolded(), name);
        }
    }
    return &folder;
}

Result<PlaceFinder::Folder *> PlaceFinder::enter(Folder &parent, const QString &name)
{
    const QString key = name.toCaseFolded();
    if (Folder *const known = parent.subfolders.value(key))
        return known;

    // A file of this very extraction may have the name already.
    const bool isClaimed = parent.claims.contains(key);
    const QString wanted = isClaimed ? parent.claimName(name, true) : parent.nameOnDisk(name).value_or(name);
    // Asked of the disk itself, since a folder that cannot be listed can still hold a link.
    const QFileInfo existing(m_root + u'/' + parent.path + wanted);
    if (existing.isSymbolicLink() || existing.isJunction())
        return Error{ErrorCode::Io, Tr::tr("this is a link, and extraction never follows one"), existing.filePath()};
    if (existing.exists() && !existing.isDir())
        return Error{ErrorCode::Io, Tr::tr("this file is in the way of a folder"), existing.filePath()};

    if (!isClaimed)
        parent.claims.insert(key, 0);
    Folder *const folder = addFolder(parent.path + wanted + u'/', existing.exists());
    parent.subfolders.insert(key, folder);
    return folder;
}

Result<PlaceFinder::Place> PlaceFinder::find(const QString &path, bool mustBeVacant)
{
    const QList<QStringView> parts = QStringView(path).split(u'/');
    Folder *folder = &m_folders.front();
    for (const QStringView part : std::span(parts).first(parts.size() - 1)) {
        COFFER_LET(subfolder, enter(*folder, safeFileName(part)));
        folder = subfolder;
    }

    const QString name = folder->claimName(safeFileName(parts.last()), mustBeVacant);
    const std::optional<QString> existingName = folder->nameOnDisk(name);
    Place place{folder->path + existingName.value_or(name), existingName.has_value()};
    place.wasRenamed = place.path.compare(path, Qt::CaseInsensitive) != 0;
    if (place.isTaken) {
        if (const QFileInfo existing(m_root + u'/' + place.path); existing.isDir() && !existing.isSymbolicLink())
            return Error{ErrorCode::Io, Tr::tr("this folder is in the way of a file"), existing.filePath()};
    }
    return place;
}

} // namespace coffer
