#include "widgets/window/recentfiles.h"

#include <QSettings>

namespace coffer {

namespace {

constexpr QLatin1StringView recentFilesKey("window/recentFiles");
constexpr qsizetype mostRecentFiles = 10;

} // namespace

QStringList RecentFiles::paths() const
{
    return QSettings().value(recentFilesKey).toStringList();
}

void RecentFiles::add(const QString &path)
{
    QStringList updated = QStringList{path} + paths();
    updated.removeDuplicates();
    store(updated.mid(0, mostRecentFiles));
}

void RecentFiles::remove(const QString &path)
{
    if (QStringList updated = paths(); updated.removeOne(path))
        store(updated);
}

void RecentFiles::clear()
{
    store({});
}

void RecentFiles::store(const QStringList &paths)
{
    QSettings().setValue(recentFilesKey, paths);
    Q_EMIT changed();
}

} // namespace coffer
