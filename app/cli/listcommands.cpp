#include "app/cli/console.h"
#include "app/cli/invocation.h"
#include "core/base/tr.h"
#include "core/jobs/select.h"

namespace coffer::cli {

namespace {

QJsonObject archiveAsJson(const Archive &archive)
{
    QJsonObject details;
    for (const Property &property : archive.details())
        details.insert(property.key, property.value);
    return {
        {u"archive"_s, archive.file().path()},
        {u"format"_s, archive.formatId()},
        {u"format_name"_s, archive.formatName()},
        {u"entries"_s, qint64(archive.entries().size())},
        {u"size"_s, qint64(archive.unpackedSize())},
        {u"archive_size"_s, qint64(archive.file().size())},
        {u"details"_s, details},
        {u"findings"_s, toJson(archive.findings())},
    };
}

QJsonObject entryAsJson(const Archive &archive, EntryIndex index)
{
    const Entry &entry = archive.entry(index);
    return {
        {u"path"_s, entry.path},
        {u"size"_s, qint64(entry.size)},
        {u"stored_size"_s, qint64(entry.storedSize)},
        {u"compression"_s, compressionId(entry.compression)},
        {u"offset"_s, qint64(entry.offset)},
        {u"index"_s, qint64(index)},
        {u"named"_s, entry.hasName},
    };
}

QString longLine(const Entry &entry)
{
    return u"%1 %2  %3  "_s.arg(entry.size, 10).arg(entry.storedSize, 10).arg(compressionId(entry.compression), -6)
        + entry.path;
}

Result<ExitStatus> runInfo(Invocation &invocation)
{
    COFFER_LET(archive, invocation.open(invocation.arguments().first()));
    if (invocation.wantsJson()) {
        printJson(archiveAsJson(*archive));
    } else {
        for (const Property &property : archive->details())
            printLine(QString(property.label + u':').leftJustified(17) + u' ' + property.value);
    }
    return invocation.report(archive->findings());
}

Result<ExitStatus> runList(Invocation &invocation)
{
    COFFER_LET(archive, invocation.open(invocation.arguments().first()));
    const GlobSelection selection = selectByGlobs(*archive, invocation.arguments().mid(1));
    if (invocation.wantsJson()) {
        JsonArrayPrinter array;
        for (const EntryIndex index : selection.entries)
            array.add(entryAsJson(*archive, index));
        array.finish();
    } else {
        const bool isLong = invocation.has(u"long"_s);
        for (const EntryIndex index : selection.entries)
            printLine(isLong ? longLine(archive->entry(index)) : archive->entry(index).path);
    }

    COFFER_TRY(flushOutput());
    Findings findings = archive->findings();
    std::ranges::transform(selection.unmatched, std::back_inserter(findings), Finding::fault);
    return invocation.report(findings);
}

} // namespace

Command infoCommand()
{
    return {u"info"_s, u"ARCHIVE"_s, Tr::tr("Describe an archive."), 1, 1, {namesOption(), jsonOption()}, runInfo};
}

Command listCommand()
{
    const QList<QCommandLineOption> options{
        {{u"l"_s, u"long"_s}, Tr::tr("Show the size, packed size and compression too.")},
        namesOption(),
        jsonOption(),
    };
    return {u"list"_s, u"ARCHIVE [GLOB...]"_s, Tr::tr("List entries, one path a line."), 1, anyNumber, options,
            runList};
}

} // namespace coffer::cli
