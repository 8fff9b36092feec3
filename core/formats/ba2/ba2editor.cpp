#include "core/formats/ba2/ba2editor.h"

#include "core/archive/entrypath.h"
#include "core/base/tr.h"
#include "core/formats/ba2/ba2datawriter.h"
#include "core/formats/ba2/ba2dds.h"

#include <deque>

namespace coffer::ba2 {

namespace {

class Editor final : public ArchiveEditor
{
public:
    Editor(ArchivePtr edited, const Directory &directory, CodePage codePage)
        : ArchiveEditor(std::move(edited))
        , m_directory(directory)
        , m_options{directory.header.version, directory.header.kind, directory.header.codec, {}, codePage}
        , m_compressesAdditions(std::ranges::any_of(directory.records, &Record::isCompressed))
    {
    }

    EditTraits traits() const override { return {m_directory.header.isStarfield() ? u"starfield"_s : u"fallout4"_s}; }

    Result<QString> spell(const QString &path) const override
    {
        COFFER_LET(record, makeRecord(path, m_options.codePage));
        return entrypath::normalized(m_options.codePage.decode(record.name));
    }

    Findings check(const Revision &revision) const override
    {
        const Result<std::vector<Record>> records = makeRecords(revision);
        if (!records)
            return {Finding::fault(records.error())};

        Findings findings;
        for (const RevisedEntry &entry : revision) {
            if (!entry.hasNewName() && !entry.content)
                continue;
            if (const auto fits = checkFile(m_options.kind, entry.path, contentOf(entry).size()); !fits)
                findings.push_back(Finding::fault(fits.error()));
            if (entry.hasNewName() && !m_directory.header.hasNames) {
                const QString cause = Tr::tr("this archive stores no names, so the file will be listed by its hash");
                findings.push_back(Finding::advice({ErrorCode::InvalidName, cause, {}, entry.path}));
            }
        }
        for (const auto &[later, earlier] : findEqualHashes(*records))
            reportCollision(revision[later], revision[earlier], findings);
        return findings;
    }

    Result<void> checkContent(const Source &source, JobContext &context) const override
    {
        if (m_options.kind == Kind::Textures)
            COFFER_TRY(examineTexture(source, context));
        return {};
    }

    Compression compressionOf(const RevisedEntry &entry) const override
    {
        if (keepsData(entry))
            return ArchiveEditor::compressionOf(entry);
        // The game may crash on a texture that is not compressed.
        if (m_options.kind == Kind::Textures)
            return m_options.codec;
        const bool isCompressed =
            entry.origin ? m_directory.records[*entry.origin].isCompressed() : m_compressesAdditions;
        return chosenCompression(entry).value_or(isCompressed ? m_options.codec : Compression::None);
    }

    QList<EntryOption> options(const RevisedEntry &entry) const override
    {
        if (m_options.kind == Kind::Textures)
            return {};
        return {compressionOption(entry, {m_options.codec, Compression::None})};
    }

    Result<void> write(const Revision &revision, FreeSpace, OutputFile &file, JobContext &context) const override
    {
        COFFER_LET(records, makeRecords(revision));
        Directory directory{m_directory.header, std::move(records)};

        std::deque<DraftEntry> packed;
        std::vector<DataWriter::Item> items;
        std::vector<Chunk *> keptChunks;
        for (size_t index = 0; const RevisedEntry &entry : revision) {
            Record &record = directory.records[index++];
            if (!keepsData(entry)) {
                packed.push_back({entry.path, contentOf(entry), compressionOf(entry)});
                items.push_back({&packed.back(), &record});
                continue;
            }
            COFFER_TRY(checkStoredData(entry));
            const Record &old = m_directory.records[entry.origin.value()];
            record.texture = old.texture;
            record.chunks = old.chunks;
            for (Chunk &chunk : record.chunks)
                keptChunks.push_back(&chunk);
        }

        DataWriter data(m_options, file, context);
        COFFER_TRY(data.layOut(items));
        COFFER_TRY(file.resize(writeRecords(directory, 0).size()));
        COFFER_TRY(copyChunks(keptChunks, file, context));
        COFFER_TRY(data.write(std::move(items)));
        return data.finish(directory);
    }

private:
    /// With their names and hashes only.
    Result<std::vector<Record>> makeRecords(const Revision &revision) const
    {
        std::vector<Record> records;
        records.reserve(revision.size());
        for (const RevisedEntry &entry : revision) {
            if (entry.hasNewName()) {
                COFFER_LET(record, makeRecord(entry.path, m_options.codePage));
                records.push_back(std::move(record));
            } else {
                const Record &old = m_directory.records[entry.origin.value()];
                records.push_back({old.hash, old.name});
            }
        }
        return records;
    }

    /// Appends their stored bytes, and gives them their new offsets.
    Result<void> copyChunks(std::span<Chunk *const> chunks, OutputFile &file, JobContext &context) const
    {
        std::vector<ByteRange> ranges(chunks.size());
        std::ranges::transform(chunks, ranges.begin(), &Chunk::stored);
        const KeptData kept(std::move(ranges));
        for (Chunk *chunk : chunks)
            chunk->offset = file.size() + kept.newOffsetOf(chunk->stored());
        return kept.copy(archive().file(), file, context);
    }

    const Directory &m_directory;
    const WriteOptions m_options;
    const bool m_compressesAdditions;
};

} // namespace

std::shared_ptr<const ArchiveEditor> makeEditor(ArchivePtr archive, const Directory &directory, CodePage codePage)
{
    return std::make_shared<Editor>(std::move(archive), directory, codePage);
}

} // namespace coffer::ba2
