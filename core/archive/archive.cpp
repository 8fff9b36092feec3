#include "core/archive/archive.h"

#include "core/archive/entrypath.h"
#include "core/archive/expansion.h"
#include "core/archive/repeatedpaths.h"
#include "core/base/limits.h"
#include "core/base/tr.h"
#include "core/base/wording.h"

#include <QDir>
#include <QLocale>

#include <numeric>

namespace coffer {

namespace {

bool isStoredWithin(const Entry &entry, quint64 fileSize)
{
    return entry.storedSize == 0 || ByteRange{entry.offset, entry.storedSize}.fitsIn(fileSize);
}

} // namespace

Archive::Archive(InputFile file)
    : m_file(std::move(file))
{
}

std::optional<EntryIndex> Archive::find(const QString &path) const
{
    const QString wanted = entrypath::normalized(path);
    const auto found = std::ranges::find_if(
        entries(), [&](const Entry &candidate) { return candidate.path.compare(wanted, Qt::CaseInsensitive) == 0; });
    if (found == entries().end())
        return std::nullopt;
    return static_cast<EntryIndex>(found - entries().begin());
}

quint64 Archive::unpackedSize() const
{
    return std::transform_reduce(entries().begin(), entries().end(), quint64(0), std::plus(),
                                 std::mem_fn(&Entry::size));
}

Result<void> Archive::read(EntryIndex index, ByteRange range, const ByteSink &sink, JobContext &context) const
{
    Result<void> sinkOutcome;
    const auto passOn = [&](ByteView piece) { return sinkOutcome = sink(piece); };
    Result<void> outcome = checkExpansion(m_file, entry(index).size);
    if (outcome)
        outcome = readContent(index, range.clampedTo(entry(index).size), passOn, context);
    COFFER_TRY(sinkOutcome);
    if (!outcome)
        return outcome.error().inFile(m_file.path()).inEntry(entry(index).path);
    return {};
}

Result<void> Archive::readAndCheck(EntryIndex index, const ByteSink &sink, JobContext &context) const
{
    return read(index, {}, sink, context);
}

Result<void> Archive::readContent(EntryIndex index, ByteRange range, const ByteSink &sink, JobContext &context) const
{
    COFFER_TRY(checkStoredWithinFile(index));
    if (range.size == 0)
        return {};
    return m_file.stream({entry(index).offset + range.offset, range.size}, sink, context);
}

Properties Archive::details() const
{
    const Properties common{
        {u"archive"_s, Tr::tr("Archive"), QDir::toNativeSeparators(m_file.path())},
        {u"format_name"_s, Tr::tr("Format"), formatName()},
        {u"entries"_s, Tr::tr("Files"), QLocale().toString(qulonglong(entries().size()))},
        {u"archive_size"_s, Tr::tr("Archive size"), exactSizeText(m_file.size())},
        {u"size"_s, Tr::tr("Unpacked size"), exactSizeText(unpackedSize())},
    };
    return common + formatDetails();
}

Properties Archive::entryDetails(EntryIndex index) const
{
    const Entry &described = entry(index);
    const Properties common{
        {u"path"_s, Tr::tr("Path"), described.path},
        {u"size"_s, Tr::tr("Size"), exactSizeText(described.size)},
        {u"stored_size"_s, Tr::tr("Packed size"), exactSizeText(described.storedSize)},
        {u"compression"_s, Tr::tr("Compression"), compressionName(described.compression)},
        {u"offset"_s, Tr::tr("Offset"), hexText(described.offset, 8)},
        {u"index"_s, Tr::tr("Record number"), QString::number(index)},
    };
    return common + formatEntryDetails(index);
}

Result<void> Archive::checkEntryCount(quint64 count)
{
    if (count <= limits::entryCount)
        return {};
    return Error{ErrorCode::LimitExceeded,
                 Tr::tr("it claims %L1 entries, past the limit of %L2").arg(count).arg(limits::entryCount)};
}

Result<void> Archive::setEntries(std::vector<Entry> entries)
{
    COFFER_TRY(checkEntryCount(entries.size()));
    for (size_t index = 0; index < entries.size(); ++index) {
        Entry &added = entries[index];
        const bool wasAbsolute = added.path.startsWith(u'/') || added.path.startsWith(u'\\');
        added.path = entrypath::normalized(std::move(added.path));
        if (added.path.isEmpty()) {
            added.path = u"%1/%2"_s.arg(entrypath::unnamedFolder).arg(index);
            added.hasName = false;
        }
        // A character takes at least a byte, so this never refuses too much; readers check the bytes themselves.
        COFFER_TRY(entrypath::checkLimits(added.path, added.path.size()));
        if (wasAbsolute) {
            const QString cause = Tr::tr("the stored path is absolute; its leading slash is dropped");
            addFinding(Finding::advice({ErrorCode::InvalidName, cause, {}, added.path}));
        }
    }
    numberRepeatedPaths(entries);
    m_entries = std::move(entries);
    return {};
}

void Archive::addExtensionsToUnnamed(const std::function<QString(const Archive &, EntryIndex)> &extensionOf)
{
    if (std::ranges::all_of(m_entries, &Entry::hasName))
        return;
    entrypath::UniquePaths uniquePaths;
    for (EntryIndex index = 0; index < m_entries.size(); ++index) {
        QString &path = m_entries[index].path;
        if (!m_entries[index].hasName && entrypath::extension(path).isEmpty())
            path += u'.' + extensionOf(*this, index);
        path = uniquePaths.claim(path);
    }
}

void Archive::addFinding(const Finding &finding)
{
    m_findings.push_back({finding.severity, finding.detail.inFile(m_file.path())});
}

Finding Archive::wrongHash(EntryIndex index) const
{
    const QString cause = Tr::tr("the stored hash does not belong to the name, so the game will not find the file");
    return Finding::fault({ErrorCode::Damaged, cause, m_file.path(), entry(index).path});
}

Finding Archive::outOfOrder(EntryIndex index) const
{
    const QString cause = Tr::tr("the record is repeated or out of order, so the game may not find the file");
    return Finding::fault({ErrorCode::Damaged, cause, m_file.path(), entry(index).path});
}

Result<void> Archive::checkStoredWithinFile(EntryIndex index) const
{
    if (isStoredWithin(entry(index), m_file.size()))
        return {};
    return Error{ErrorCode::Truncated,
                 Tr::tr("the data lies past the end of the archive, which is truncated or damaged")};
}

void Archive::reportEntriesPastTheEnd()
{
    const auto isPastTheEnd = [size = m_file.size()](const Entry &listed) { return !isStoredWithin(listed, size); };
    const auto count = static_cast<int>(std::ranges::count_if(m_entries, isPastTheEnd));
    if (count > 0) {
        const QString cause =
            Tr::tr("the archive is truncated or damaged: it lacks the data of %Ln file(s)", nullptr, count);
        addFinding(Finding::fault({ErrorCode::Truncated, cause}));
    }
}

} // namespace coffer
