#include "core/jobs/nested/nestedarchive.h"

#include "core/archive/entrypath.h"
#include "core/base/limits.h"
#include "core/base/tr.h"
#include "core/content/contenttype.h"
#include "core/formats/registry.h"
#include "core/jobs/nested/randomaccess.h"

#include <QDir>

#include <array>

namespace coffer {

namespace {

constexpr QStringView nestingMark = u" › ";

/// Only those that no other content starts with. The formats without one are known by their names.
constexpr std::array<QByteArrayView, 8> archiveSignatures{
    QByteArrayView("BSA\0", 4), "BTDX", "MPQ\x1A", "MPQ\x1B", "HM3W", "PK\x03\x04", "7z\xBC\xAF", "Rar!\x1A"};

bool isNamedAsArchive(const QString &path)
{
    return contentKind(path) == ContentKind::Archive
        || QDir::match(archiveNamePatterns(), entrypath::fileName(path).toString());
}

} // namespace

bool looksLikeArchive(const Source &entry, JobContext &context)
{
    const Source::EntryOrigin *origin = entry.entryOrigin();
    if (!origin)
        return false;
    // What cannot be read goes by its name, so that the attempt to open it tells why.
    if (const Result<QByteArray> start = entry.read({.size = detectionSize}, context)) {
        if (std::ranges::any_of(archiveSignatures, [&](QByteArrayView magic) { return start->startsWith(magic); }))
            return true;
        if (detectFormat(asBytes(*start)) != ContentFormat::Unknown)
            return false;
    }
    return isNamedAsArchive(origin->archive->entry(origin->index).path);
}

QString nestedPath(const Source &entry)
{
    const Source::EntryOrigin *origin = entry.entryOrigin();
    if (!origin)
        return entry.filePath();
    // With its slashes, an entry such as "../a.bsa" would pose as another file on the disk.
    const QStringList parts = origin->archive->entry(origin->index).path.split(u'/');
    return (QStringList(origin->archive->file().path()) + parts).join(nestingMark);
}

QString innermostName(const QString &path)
{
    return QFileInfo(path).fileName().section(nestingMark.toString(), -1);
}

Result<ArchivePtr> openNestedArchive(const Source &entry, const OpenOptions &options, JobContext &context)
{
    const Source::EntryOrigin *origin = entry.entryOrigin();
    if (!origin)
        return Error{ErrorCode::NotFound, Tr::tr("it lies in no archive"), entry.filePath()};
    const InputFile &outer = origin->archive->file();
    const QString path = nestedPath(entry);
    if (outer.nestingDepth() >= limits::nestedArchives) {
        const QString cause = Tr::tr("archives open only %1 deep within one another; extract this one to open it");
        return Error{ErrorCode::LimitExceeded, cause.arg(limits::nestedArchives), path};
    }
    const Result<InputFile::Reader> reader = randomAccessTo(entry, context);
    if (!reader)
        return reader.error().inFile(path);
    return openArchive(outer.nestedFile(path, entry.size(), *reader), options);
}

} // namespace coffer
