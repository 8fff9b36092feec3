#include "tests/core/editing/editfixtures.h"

#include "core/formats/registry.h"

namespace coffer::testing {

namespace {

ArchivePtr writeAndOpen(const QString &path, const QByteArray &bytes)
{
    writeFile(path, bytes);
    return *openArchive(path);
}

} // namespace

EditedArchive::EditedArchive(const QByteArray &bytes)
    : path(folder.filePath(u"archive"_s))
    , document(writeAndOpen(path, bytes))
{
}

EditedArchive::EditedArchive(const QString &gameId, const Files &files, const PackOptions &options)
    : EditedArchive(*packBytes(gameId, files, options))
{
}

Result<std::vector<Error>> EditedArchive::add(const Files &files)
{
    return addTo(document, draftOf(files));
}

Result<void> EditedArchive::save(bool compact)
{
    SaveRequest request = document.saveRequest();
    request.compact = compact;
    request.accepted = findConcerns(request);
    return saveDocument(document, request);
}

Result<std::vector<Error>> addTo(Document &document, const Draft &draft)
{
    JobContext context;
    COFFER_LET(addition, prepareAddition(*document.snapshot(), draft, {}, context));
    return document.add(addition);
}

Result<void> saveDocument(Document &document, const SaveRequest &request)
{
    JobContext context;
    COFFER_LET(saved, saveArchive(request, context));
    document.finishSave(saved);
    return {};
}

Files contentsOf(const ArchivePtr &archive)
{
    Files files;
    for (const Entry &entry : archive->entries()) {
        if (entry.isSpecial)
            continue;
        const Result<QByteArray> content = readEntry(archive, entry.path);
        files.insert(entry.path, content ? *content : content.error().cause.toUtf8());
    }
    return files;
}

Files contentsOnDisk(const QString &path)
{
    const Result<ArchivePtr> archive = openArchive(path);
    return archive ? contentsOf(*archive) : Files{{u"error"_s, errorText(archive)}};
}

QByteArray storedBytesOf(const Archive &archive, const QString &path)
{
    const Entry &entry = archive.entry(archive.find(path).value());
    return *archive.file().read({entry.offset, entry.storedSize});
}

QString faultsOnDisk(const QString &path)
{
    const ArchivePtr archive = *openArchive(path);
    JobContext context;
    Findings findings = archive->findings();
    append(findings, archive->checkLookup());
    append(findings, archive->checkDirectory(context));
    for (EntryIndex index = 0; index < archive->entries().size(); ++index) {
        QByteArray content;
        if (const Result<void> checked = archive->readAndCheck(index, appendTo(content), context); !checked)
            findings.push_back(Finding::fault(checked.error()));
    }
    QStringList lines;
    std::ranges::transform(detailsOf(findings, Finding::Severity::Fault), std::back_inserter(lines), &Error::message);
    return lines.join(u'\n');
}

} // namespace coffer::testing
