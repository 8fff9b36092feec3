#pragma once

#include "core/base/result.h"

#include <QHash>

#include <deque>

namespace coffer {

/// Finds each file a place of its own below a folder, and never outside it. It looks at the disk but writes nothing.
/// Names that differ only in case count as one, so new files join the folders that are already there.
class PlaceFinder
{
public:
    struct Place {
        QString path; ///< Below the folder.
        bool isTaken = false; ///< By a file on the disk.
        bool wasRenamed = false; ///< By more than letter case.
    };

    explicit PlaceFinder(QString root);

    /// `path` has "/" and may be hostile. Fails if a link or a file is in the way of its folder.
    Result<Place> claim(const QString &path);
    /// A numbered variant of the path, which no file on the disk has either.
    Result<Place> claimVacant(const QString &path);

private:
    struct Folder {
        QString path; ///< Empty, or ending in "/".
        QMultiHash<QString, QString> namesOnDisk{}; ///< By folded name, as are the rest.
        QHash<QString, int> claims{}; ///< The last number tried for a name.
        QHash<QString, Folder *> subfolders{};

        std::optional<QString> nameOnDisk(const QString &name) const;
        QString claimName(const QString &name, bool mustBeVacant);
    };

    Folder *addFolder(const QString &path, bool isOnDisk);
    Result<Folder *> enter(Folder &parent, const QString &name);
    Result<Place> find(const QString &path, bool mustBeVacant);

    QString m_root;
    std::deque<Folder> m_folders;
};

} // namespace coffer
