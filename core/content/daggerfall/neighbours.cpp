#include "core/content/daggerfall/neighbours.h"

#include "core/archive/entrypath.h"

#include <QDateTime>
#include <QDir>

#include <mutex>

namespace coffer::daggerfall {

namespace {

/// Converting thousands of meshes asks about one folder again and again, so the last listing is kept while it holds.
QString findInListing(const QString &folder, QStringView name)
{
    struct Listing {
        QString folder;
        QDateTime changed;
        bool isSettled = false;
        QHash<QString, QString> names{};
    };
    static std::mutex mutex;
    static Listing listing;

    const QDateTime changed = QFileInfo(folder).lastModified();
    const std::scoped_lock lock(mutex);
    if (!listing.isSettled || listing.folder != folder || listing.changed != changed) {
        // Dates are coarse, on FAT by two seconds, so a folder that has just changed can change again unnoticed.
        listing = {folder, changed, std::abs(changed.secsTo(QDateTime::currentDateTimeUtc())) > 2};
        for (const QString &found : QDir(folder).entryList(QDir::AllEntries | QDir::NoDotAndDotDot, QDir::Unsorted))
            listing.names.insert(found.toUpper(), found);
    }
    return listing.names.value(name.toString().toUpper());
}

} // namespace

QString diskFolderOf(const Source &source)
{
    const Source::EntryOrigin *origin = source.entryOrigin();
    const QFileInfo file(origin ? origin->archive->file().path() : source.filePath());
    return file.isFile() ? file.absolutePath() : QString();
}

QString findOnDisk(const QString &folder, QStringView name)
{
    if (folder.isEmpty())
        return {};
    const QDir dir(folder);
    for (const QString &spelling : {name.toString(), name.toString().toLower()}) {
        if (dir.exists(spelling))
            return dir.filePath(spelling);
    }
    const QString found = findInListing(folder, name);
    return found.isEmpty() ? QString() : dir.filePath(found);
}

std::optional<Source> findSibling(const Source &source, const QString &name)
{
    if (const Source::EntryOrigin *origin = source.entryOrigin()) {
        const QStringView folder = entrypath::folder(origin->archive->entry(origin->index).path);
        const auto index = origin->archive->find(folder.isEmpty() ? name : folder.toString() + u'/' + name);
        return index ? std::optional(Source::fromEntry(origin->archive, *index)) : std::nullopt;
    }
    const QFileInfo file(findOnDisk(diskFolderOf(source), name));
    return file.isFile() ? std::optional(Source::fromFile(file.filePath(), file.size())) : std::nullopt;
}

} // namespace coffer::daggerfall
