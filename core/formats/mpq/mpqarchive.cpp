#include "core/formats/mpq/mpqarchive.h"

#include "core/archive/entrypath.h"
#include "core/base/tr.h"
#include "core/codecs/deflate.h"
#include "core/content/contenttype.h"
#include "core/formats/mpq/mpqchecksums.h"
#include "core/formats/mpq/mpqdetails.h"
#include "core/formats/mpq/mpqeditor.h"
#include "core/formats/mpq/mpqfilereader.h"
#include "core/formats/mpq/mpqlocale.h"
#include "core/formats/mpq/mpqnaming.h"
#include "core/formats/mpq/mpqsignaturecheck.h"
#include "core/formats/mpq/mpqverify.h"
#include "core/formats/overlay/overlay.h"
#include "core/formats/unnamed.h"

namespace coffer::mpq {

namespace {

class MpqArchive final : public Archive, public EntryRoles
{
public:
    MpqArchive(const InputFile &source, Directory directory)
        : Archive(source)
        , m_directory(std::move(directory))
        , m_catalog(m_directory, source.size())
    {
    }

    Result<void> load(const OpenOptions &options)
    {
        m_codePage = options.codePage;
        COFFER_TRY(findNames(file(), m_directory, options.nameLists, m_catalog));
        COFFER_LET(listing, listFiles(file(), m_directory, m_catalog, options.codePage));
        m_files = std::move(listing.files);
        if (const std::optional<ByteRange> &data = m_directory.userData) {
            listing.entries.push_back({QString::fromLatin1(special::userData), data->size, data->size, data->offset});
            listing.entries.back().isSpecial = true;
        }
        COFFER_TRY(setEntries(std::move(listing.entries)));
        guessExtensions();
        loadAttributes();

        m_oddities = describeOddities(m_directory, m_catalog, m_files);
        for (const Property &row : std::as_const(m_oddities))
            addFinding(Finding::advice({ErrorCode::Damaged, row.value}));
        for (const QByteArray &name : m_catalog.lostNames()) {
            const QString cause = Tr::tr("left out: the archive has this name, but its slot leads to no data");
            addFinding(
                Finding::advice({ErrorCode::Damaged, cause, {}, entrypath::normalized(options.codePage.decode(name))}));
        }
        if (m_directory.isTruncated)
            addFinding(
                Finding::fault({ErrorCode::Truncated, Tr::tr("the archive is truncated: it ends within its tables")}));
        reportEntriesPastTheEnd();
        return {};
    }

    QString formatId() const override { return u"mpq"_s; }

    QString formatName() const override
    {
        if (m_directory.dialect == Dialect::General)
            return Tr::tr("Blizzard MPQ");
        return m_directory.dialect == Dialect::WarcraftMap ? Tr::tr("Warcraft III map (MPQ)")
                                                           : Tr::tr("StarCraft map (MPQ)");
    }

    Findings checkLookup() const override
    {
        Findings findings;
        for (EntryIndex index = 0; index < m_files.size(); ++index) {
            if (m_files[index].record->standing != Record::Standing::Unreachable)
                continue;
            const QString cause =
                Tr::tr("the search for its name ends before its slot, so the game will not find the file");
            const Error detail{ErrorCode::Damaged, cause, file().path(), entry(index).path};
            // A map may keep such an entry to mislead tools.
            const bool isHarmless = m_directory.isMap() && m_catalog.find(m_files[index].record->name);
            findings.push_back(isHarmless ? Finding::advice(detail) : Finding::fault(detail));
        }
        return findings;
    }

    Findings checkDirectory(JobContext &context) const override
    {
        return checkTables(file(), m_directory, m_catalog, context);
    }

    Result<void> readAndCheck(EntryIndex index, const ByteSink &sink, JobContext &context) const override
    {
        if (isShuntData(index))
            return read(index, {}, sink, context);
        const Result<void> outcome = readAgainstChecksums(index, sink, context);
        return outcome ? outcome : outcome.error().inFile(file().path()).inEntry(entry(index).path);
    }

    Result<SignatureVerdict> checkSignature(const SignatureOptions &options, JobContext &context) const override
    {
        return checkSignatures(file(), m_directory, m_catalog, options, context);
    }

    std::shared_ptr<const ArchiveEditor> makeEditor() const override
    {
        const Original original{file(),       m_directory,          m_catalog, m_files, entries(),
                                m_attributes, !m_oddities.isEmpty()};
        return mpq::makeEditor(shared_from_this(), original, m_codePage);
    }

    EntryRole roleOf(EntryIndex index) const override
    {
        EntryRole role{entry(index).path};
        if (isShuntData(index))
            return role;
        const Record &record = *m_files[index].record;
        if (!record.name.isEmpty())
            role.plainPath =
                entrypath::normalized(record.text.isEmpty() ? m_codePage.decode(record.name) : record.text);
        if (record.variant.locale != 0)
            role.locale = localeId(record.variant.locale);
        role.isReachable = record.standing < Record::Standing::Shadowed;
        const BlockEntry block =
            record.block < m_directory.blocks.size() ? m_directory.blocks[record.block] : BlockEntry();
        if (block.has(blockflag::deletionMarker))
            role.kind = EntryRole::Kind::DeletionMarker;
        else if (block.has(blockflag::patch))
            role.kind = EntryRole::Kind::Patch;
        return role;
    }

protected:
    Result<void> readContent(EntryIndex index, ByteRange range, const ByteSink &sink,
                             JobContext &context) const override
    {
        if (isShuntData(index))
            return Archive::readContent(index, range, sink, context);
        COFFER_LET(stored, locate(index));
        COFFER_TRY(readStored(index, stored, range, sink, context));
        return {};
    }

    Properties formatDetails() const override
    {
        return describeArchive(file(), m_directory, m_catalog, m_attributes) + m_oddities;
    }

    Properties formatEntryDetails(EntryIndex index) const override
    {
        return isShuntData(index) ? Properties() : describeFile(m_directory, m_files[index], attributesOf(index));
    }

private:
    enum class Fidelity { Lossless, Lossy };

    bool isShuntData(EntryIndex index) const { return index == m_files.size(); }

    void guessExtensions()
    {
        // Any number of entries can point at one vast sector, so the work is limited as a whole.
        quint64 budget = 256_MiB + 4 * file().size();
        addExtensionsToUnnamed([&](const Archive &archive, EntryIndex index) {
            const Result<StoredFile> stored = locate(index);
            const quint64 cost = stored ? stored->plainSizeOf(0) + stored->sectorCount() * 2 * wordSize : 0;
            if (cost > budget)
                return usualExtension(ContentFormat::Unknown);
            budget -= cost;
            return guessExtension(archive, index);
        });
    }

    void loadAttributes()
    {
        const Record *record = m_catalog.find(special::attributes);
        if (!record)
            return;
        const quint64 blockCount = m_directory.blocks.size();
        if (const auto bytes = readStart(file(), m_directory, *record, largestAttributesSize(blockCount) + 1))
            m_attributes = parseAttributes(asBytes(*bytes), blockCount);
    }

    FileAttributes attributesOf(EntryIndex index) const
    {
        // These two are finished after their rows are written.
        const Record &record = *m_files[index].record;
        if (!m_attributes || record.name == special::attributes || record.name == special::signature)
            return {};
        return m_attributes->of(record.block);
    }

    Result<StoredFile> locate(EntryIndex index) const
    {
        if (m_files[index].isDecoy)
            return Error{ErrorCode::Damaged,
                         Tr::tr("this is a decoy, or damaged: the data that it claims is not there")};
        return locateFile(file(), m_directory, *m_files[index].record);
    }

    Result<Fidelity> readStored(EntryIndex index, const StoredFile &stored, ByteRange range, const ByteSink &sink,
                                JobContext &context) const
    {
        // A map's sector may have the wrong size by design or by damage; a recorded checksum tells which.
        range = range.clampedTo(stored.size);
        const quint32 recordedCrc = m_directory.isMap() && range.size == stored.size ? attributesOf(index).crc32 : 0;
        quint32 crc = 0;
        const auto sum = [&](ByteView piece) {
            crc = deflate::checksum(piece, crc);
            return sink(piece);
        };
        FileReader reader(file(), m_directory, stored);
        COFFER_TRY(reader.read(range, recordedCrc != 0 ? ByteSink(sum) : sink, context));
        if (reader.metMisfitSector() && !reader.metLossySector() && crc != recordedCrc)
            return Error{ErrorCode::Damaged, Tr::tr("a sector has the wrong size, and the content fails its CRC32")};

        const auto notice = [&](ErrorCode code, const QString &cause) {
            context.addNotice({code, cause, file().path(), entry(index).path});
        };
        if (reader.metMisfitSector())
            notice(ErrorCode::Damaged, Tr::tr("a sector has the wrong size, and is padded or cut as the game does it"));
        if (stored.has(blockflag::deletionMarker))
            notice(
                ErrorCode::NotFound,
                Tr::tr("this is a deletion marker and has no content; to pack it again, list it among the deletions"));
        else if (stored.has(blockflag::patch))
            notice(ErrorCode::Unsupported, Tr::tr("this is a patch to another archive's file, and is not applied"));
        return reader.metLossySector() ? Fidelity::Lossy : Fidelity::Lossless;
    }

    Result<void> readAgainstChecksums(EntryIndex index, const ByteSink &sink, JobContext &context) const
    {
        COFFER_LET(stored, locate(index));
        FileAttributes expected =
            stored.has(blockflag::patch | blockflag::deletionMarker) ? FileAttributes() : attributesOf(index);
        std::ranges::copy(asBytes(stored.patchMd5), expected.md5.begin());
        const bool hasMd5 = isRecorded(asChars(expected.md5));

        ContentDigester digester((expected.crc32 != 0 ? attribute::crc32 : 0) | (hasMd5 ? attribute::md5 : 0));
        const auto digest = [&](ByteView piece) {
            digester.add(piece);
            return sink(piece);
        };
        COFFER_LET(fidelity, readStored(index, stored, {}, digest, context));

        // For lossy sound, most writers record the checksums of what went in.
        const FileAttributes actual = digester.result();
        if (fidelity == Fidelity::Lossless && actual.crc32 != expected.crc32)
            return Error{ErrorCode::Damaged, Tr::tr("the content does not match its recorded CRC32")};
        if (fidelity == Fidelity::Lossless && actual.md5 != expected.md5)
            return Error{ErrorCode::Damaged, Tr::tr("the content does not match its recorded MD5")};
        return checkChunks(file(), m_directory, {entry(index).offset, entry(index).storedSize}, context);
    }

    const Directory m_directory;
    Catalog m_catalog;
    std::vector<ListedFile> m_files; ///< One for each entry, but for the user data of a shunt, which comes last.
    std::optional<Attributes> m_attributes;
    Properties m_oddities;
    CodePage m_codePage;
};

} // namespace

bool matches(QByteArrayView)
{
    return true;
}

Result<ArchivePtr> open(const InputFile &file, const OpenOptions &options)
{
    COFFER_LET(directory, readDirectory(file));
    COFFER_TRY(Archive::checkEntryCount(std::ranges::count_if(directory.hashes, &HashEntry::isLive)));
    auto archive = std::make_shared<MpqArchive>(file, std::move(directory));
    COFFER_TRY(archive->load(options));
    return archive;
}

} // namespace coffer::mpq
