#include "core/games/loadorder/folderlisting.h"

#include "core/archive/entrypath.h"
#include "core/archive/pathfilter.h"

#include <QDir>

namespace coffer {

namespace {

QStringList pathsIn(const QString &folder, QDir::Filters filters)
{
    QStringList paths;
    // QDir would take an empty path for the working folder.
    if (folder.isEmpty())
        return paths;
    const QDir directory(folder);
    for (const QString &name : directory.entryList(filters | QDir::Hidden | QDir::NoDotAndDotDot, QDir::NoSort))
        paths << directory.filePath(name);
    std::ranges::sort(paths, [](const QString &a, const QString &b) { return entrypath::compareNaturally(a, b) < 0; });
    return paths;
}

QString childIgnoringCase(const QString &folder, const QString &name)
{
    if (const QString exact = QDir(folder).filePath(name); QFileInfo::exists(exact))
        return QDir::cleanPath(exact);
    const QString key = fileNameKey(name);
    for (const QString &path : pathsIn(folder, QDir::AllEntries)) {
        if (fileNameKey(entrypath::fileName(path).toString()) == key)
            return path;
    }
    return {};
}

} // namespace

QString fileNameKey(const QString &name)
{
    return name.normalized(QString::NormalizationForm_C).toCaseFolded();
}

QString findIgnoringCase(const QString &folder, const QString &relativePath)
{
    QString reached = relativePath.isEmpty() ? QString() : folder;
    for (const QString &part : entrypath::normalized(relativePath).split(u'/')) {
        if (!reached.isEmpty())
            reached = childIgnoringCase(reached, part);
    }
    return reached;
}

QStringList subfoldersOf(const QString &folder)
{
    return pathsIn(folder, QDir::Dirs);
}

FolderListing::FolderListing(const QString &folder)
    : m_folder(folder)
    , m_paths(pathsIn(folder, QDir::Files))
{
    for (const QString &path : std::as_const(m_paths))
        m_pathsByKey.insert(fileNameKey(entrypath::fileName(path).toString()), path);
}

QString FolderListing::find(const QString &name) const
{
    return m_pathsByKey.value(fileNameKey(name));
}

QStringList FolderListing::matching(const QStringList &globs) const
{
    QList<PathFilter> filters;
    std::ranges::transform(globs, std::back_inserter(filters), PathFilter::glob);
    QStringList found;
    std::ranges::copy_if(m_paths, std::back_inserter(found), [&](const QString &path) {
        return std::ranges::any_of(filters,
                                   [&](const PathFilter &filter) { return filter.matches(entrypath::fileName(path)); });
    });
    return found;
}

QStringList FolderListing::startingWith(const QString &start, const QString &glob) const
{
    const QString key = fileNameKey(start);
    const PathFilter ending = PathFilter::glob(glob);
    QStringList found;
    for (auto file = m_pathsByKey.lowerBound(key); file != m_pathsByKey.end() && file.key().startsWith(key); ++file) {
        if (ending.matches(QStringView(file.key()).sliced(key.size())))
            found << file.value();
    }
    return found;
}

} // namespace coffer
