#include "core/formats/tes3/tes3archive.h"

#include "core/archive/entrypath.h"
#include "core/base/limits.h"
#include "core/base/tr.h"
#include "core/base/wording.h"
#include "core/formats/tes3/tes3editor.h"
#include "core/formats/tes3/tes3layout.h"
#include "core/io/bytereader.h"

namespace coffer::tes3 {

namespace {

class Tes3Archive final : public Archive
{
public:
    explicit Tes3Archive(const InputFile &source)
        : Archive(source)
    {
    }

    Result<void> load(CodePage codePage)
    {
        m_codePage = codePage;
        COFFER_LET(headerBytes, file().read({0, headerSize}));
        ByteReader header(asBytes(headerBytes));
        header.skip(magic.size());
        const quint64 hashesStart = header.u32();
        const quint64 count = header.u32();
        const quint64 namesStart = count * (rangeSize + nameOffsetSize);
        const ByteRange directory{headerSize, hashesStart + count * hashSize};

        COFFER_TRY(file().checkRange(directory));
        COFFER_TRY(checkEntryCount(count));
        if (hashesStart < namesStart || hashesStart - namesStart > (count + 1) * (limits::pathBytes + 1))
            return Error{ErrorCode::Damaged,
                         Tr::tr("the header is damaged: its table size does not fit its file count")};
        COFFER_LET(tables, file().read(directory));
        m_tables = std::move(tables);

        ByteReader reader(asBytes(m_tables));
        std::vector<Entry> records(count);
        for (Entry &record : records) {
            record.size = record.storedSize = reader.u32();
            record.offset = directory.end() + reader.u32();
        }
        COFFER_TRY(
            readNames(reader, asBytes(m_tables).subspan(namesStart, hashesStart - namesStart), codePage, records));
        reader.seek(hashesStart);
        for (StoredName &name : m_names)
            name.hash = {reader.u32(), reader.u32()};

        COFFER_TRY(setEntries(std::move(records)));
        reportEntriesPastTheEnd();
        return {};
    }

    QString formatId() const override { return u"tes3"_s; }
    QString formatName() const override { return Tr::tr("Morrowind BSA"); }

    Findings checkLookup() const override
    {
        Findings faults;
        for (EntryIndex index = 0; index < m_names.size(); ++index) {
            const StoredName &name = m_names[index];
            if (name.hash != hashPath(name.bytes) && name.hash != hashPath(name.bytes, HighBytes::Signed))
                faults.push_back(wrongHash(index));
            else if (index > 0 && name.hash <= m_names[index - 1].hash)
                faults.push_back(outOfOrder(index));
        }
        return faults;
    }

    std::shared_ptr<const ArchiveEditor> makeEditor() const override
    {
        return tes3::makeEditor(shared_from_this(), m_names, m_codePage);
    }

    Properties formatEntryDetails(EntryIndex index) const override
    {
        const Hash hash = m_names.at(index).hash;
        return {{u"hash"_s, Tr::tr("Name hash"), hexText(quint64(hash.firstHalf) << 32U | hash.secondHalf, 16)}};
    }

private:
    Result<void> readNames(ByteReader &offsets, ByteView table, CodePage codePage, std::vector<Entry> &records)
    {
        m_names.reserve(records.size());
        // Records that all point to one long name must not turn a small file into gigabytes of paths.
        qint64 nameBytesLeft = 2 * std::ssize(table);
        for (Entry &record : records) {
            ByteReader names(table);
            names.seek(offsets.u32());
            const QByteArrayView name = names.terminatedText();
            nameBytesLeft -= name.size();
            if (!names.ok() || nameBytesLeft < 0)
                return Error{ErrorCode::Damaged, Tr::tr("the table of names is damaged")};
            record.path = codePage.decode(name);
            COFFER_TRY(entrypath::checkLimits(record.path, name.size()));
            m_names.push_back({name});
        }
        return {};
    }

    QByteArray m_tables;
    std::vector<StoredName> m_names; ///< Their bytes lie within m_tables.
    CodePage m_codePage;
};

} // namespace

bool matches(QByteArrayView start)
{
    return start.startsWith(magic);
}

Result<ArchivePtr> open(const InputFile &file, const OpenOptions &options)
{
    auto archive = std::make_shared<Tes3Archive>(file);
    COFFER_TRY(archive->load(options.codePage));
    return archive;
}

} // namespace coffer::tes3
