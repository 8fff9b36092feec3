#pragma once

#include <QMap>
#include <QStringList>

namespace coffer {

/// Equal for two names that Windows takes for the same file.
QString fileNameKey(const QString &name);

/// What `relativePath` leads to from `folder` when case and the kind of slash are ignored; empty if nothing does.
QString findIgnoringCase(const QString &folder, const QString &relativePath);

/// The paths of the folders directly in `folder`, by name.
QStringList subfoldersOf(const QString &folder);

/// The files directly in a folder, looked up as the games do: ignoring case.
class FolderListing
{
public:
    explicit FolderListing(const QString &folder);

    const QString &folder() const { return m_folder; }
    /// The path of that file; empty if there is none.
    QString find(const QString &name) const;
    /// The paths of the files whose names match any of the globs, in natural order.
    QStringList matching(const QStringList &globs) const;
    /// In alphabetical order, those whose names are `start`, taken literally, and then what matches `glob`.
    QStringList startingWith(const QString &start, const QString &glob) const;

private:
    QString m_folder;
    QStringList m_paths;
    QMap<QString, QString> m_pathsByKey;
};

} // namespace coffer
