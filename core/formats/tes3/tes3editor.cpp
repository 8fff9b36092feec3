#include "core/formats/tes3/tes3editor.h"

#include "core/archive/draftchecks.h"
#include "core/archive/entrypath.h"
#include "core/archive/keptdata.h"
#include "core/base/tr.h"
#include "core/formats/tes3/tes3directory.h"
#include "core/formats/tes3/tes3writer.h"

namespace coffer::tes3 {

namespace {

class Editor final : public ArchiveEditor
{
public:
    Editor(ArchivePtr edited, std::span<const StoredName> names, CodePage codePage)
        : ArchiveEditor(std::move(edited))
        , m_names(names)
        , m_codePage(codePage)
    {
    }

    EditTraits traits() const override { return {u"morrowind"_s}; }

    Result<QString> spell(const QString &path) const override
    {
        COFFER_LET(name, encodeLowerCasePath(path, m_codePage));
        return entrypath::normalized(m_codePage.decode(name));
    }

    Findings check(const Revision &revision) const override
    {
        const Result<std::vector<Record>> records = makeRecords(revision);
        if (!records)
            return {Finding::fault(records.error())};

        Findings findings;
        quint64 size = directorySize(*records) + keptData(revision).size();
        const Record *previous = nullptr;
        for (const Record &record : *records) {
            const RevisedEntry &entry = revision[record.item];
            size += keepsData(entry) ? 0 : record.size;
            if (entry.hasNewName())
                adviseOnName(record, entry.path, findings);
            if (previous && previous->hash == record.hash)
                reportCollision(entry, revision[previous->item], findings);
            previous = &record;
        }
        if (const Result<void> fits = checkArchiveSize(size, WriteOptions().sizeLimit); !fits)
            findings.push_back(Finding::fault(fits.error()));
        return findings;
    }

    Result<void> write(const Revision &revision, FreeSpace, OutputFile &file, JobContext &context) const override
    {
        COFFER_LET(records, makeRecords(revision));
        const KeptData kept = keptData(revision);
        quint64 dataSize = kept.size();
        for (Record &record : records) {
            const RevisedEntry &entry = revision[record.item];
            if (keepsData(entry)) {
                COFFER_TRY(checkStoredData(entry));
                record.offset = kept.newOffsetOf(storedRangeOf(entry));
            } else {
                record.offset = std::exchange(dataSize, dataSize + record.size);
            }
        }

        COFFER_TRY(file.append(asBytes(writeDirectory(records))));
        COFFER_TRY(kept.copy(archive().file(), file, context));
        for (const Record &record : records) {
            if (!keepsData(revision[record.item]))
                COFFER_TRY(copyContent(contentOf(revision[record.item]), file, context));
        }
        return {};
    }

private:
    /// In the game's order.
    Result<std::vector<Record>> makeRecords(const Revision &revision) const
    {
        std::vector<Record> records;
        records.reserve(revision.size());
        for (size_t index = 0; index < revision.size(); ++index) {
            const RevisedEntry &entry = revision[index];
            const quint64 size = entry.content ? entry.content->source.size() : storedRangeOf(entry).size;
            if (entry.hasNewName()) {
                COFFER_LET(name, encodeLowerCasePath(entry.path, m_codePage));
                records.push_back({hashPath(name), name, index, size});
            } else {
                const StoredName &name = m_names[entry.origin.value()];
                records.push_back(
                    {name.hash, QByteArray::fromRawData(name.bytes.data(), name.bytes.size()), index, size});
            }
        }
        std::ranges::stable_sort(records, {}, &Record::hash);
        return records;
    }

    std::span<const StoredName> m_names;
    CodePage m_codePage;
};

} // namespace

std::shared_ptr<const ArchiveEditor> makeEditor(ArchivePtr archive, std::span<const StoredName> names,
                                                CodePage codePage)
{
    return std::make_shared<Editor>(std::move(archive), names, codePage);
}

} // namespace coffer::tes3
