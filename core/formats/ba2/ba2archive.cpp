#include "core/formats/ba2/ba2archive.h"

#include "core/archive/entrypath.h"
#include "core/base/tr.h"
#include "core/base/wording.h"
#include "core/formats/ba2/ba2chunk.h"
#include "core/formats/ba2/ba2dds.h"
#include "core/formats/ba2/ba2editor.h"
#include "core/formats/unnamed.h"
#include "core/io/bytewriter.h"

namespace coffer::ba2 {

namespace {

QString madeUpPath(Hash hash)
{
    const auto hex = [](quint32 value) { return u"%1"_s.arg(value, 8, 16, QChar(u'0')); };
    QString extension = QString::fromLatin1(ByteWriter().u32(hash.extension).data());
    extension.removeIf([](QChar character) { return !character.isLetterOrNumber(); });
    const QString path = u"%1/%2/%3"_s.arg(entrypath::unnamedFolder, hex(hash.folder), hex(hash.stem));
    return extension.isEmpty() ? path : path + u'.' + extension;
}

QString describeChunks(const Record &record)
{
    QStringList parts;
    for (const Chunk &chunk : record.chunks) {
        parts << (chunk.firstMip == chunk.lastMip ? Tr::tr("mip %1").arg(chunk.firstMip)
                                                  : Tr::tr("mips %1 to %2").arg(chunk.firstMip).arg(chunk.lastMip));
    }
    return parts.join(u"; ");
}

class Ba2Archive final : public Archive
{
public:
    Ba2Archive(const InputFile &source, Directory directory, CodePage codePage)
        : Archive(source)
        , m_directory(std::move(directory))
        , m_codePage(codePage)
    {
    }

    Result<void> load()
    {
        std::vector<Entry> listed;
        listed.reserve(m_directory.records.size());
        for (const Record &record : m_directory.records)
            listed.push_back(makeEntry(record));
        COFFER_TRY(setEntries(std::move(listed)));
        addExtensionsToUnnamed(guessExtension);
        reportEntriesPastTheEnd();

        const auto tiled = std::ranges::count_if(
            m_directory.records, [](const Record &record) { return record.texture.tileMode != Texture::untiled; });
        if (tiled > 0) {
            const QString cause = Tr::tr("%Ln texture(s) may be tiled for a console; the pixels are given as they are "
                                         "stored, and may look scrambled",
                                         nullptr, int(tiled));
            addFinding(Finding::advice({ErrorCode::Unsupported, cause}));
        }
        return {};
    }

    QString formatId() const override { return u"ba2"_s; }

    QString formatName() const override
    {
        if (header().isStarfield())
            return hasTextures() ? Tr::tr("Starfield texture BA2") : Tr::tr("Starfield BA2");
        return hasTextures() ? Tr::tr("Fallout 4 texture BA2") : Tr::tr("Fallout 4 BA2");
    }

    Findings checkLookup() const override
    {
        Findings faults;
        for (EntryIndex index = 0; index < m_directory.records.size(); ++index) {
            const Record &record = m_directory.records[index];
            if (!record.name.isEmpty() && record.hash != hashPath(record.name)
                && record.hash != hashPath(record.name, HighBytes::Skipped))
                faults.push_back(wrongHash(index));
        }
        for (const auto &[later, earlier] : findEqualHashes(m_directory.records)) {
            const Finding collision = hashCollision(entries()[later].path, entries()[earlier].path);
            faults.push_back(Finding::fault(collision.detail.inFile(file().path())));
        }
        return faults;
    }

    Findings checkDirectory(JobContext &) const override
    {
        Findings odd;
        for (EntryIndex index = 0; hasTextures() && index < m_directory.records.size(); ++index) {
            const Record &record = m_directory.records[index];
            const quint64 needed = record.texture.pixelSize();
            if (needed == 0 || needed == record.size())
                continue;
            const QString cause = Tr::tr("the texture has %L1 bytes of pixels, but its size and format call for %L2");
            odd.push_back(
                {record.size() < needed ? Finding::Severity::Fault : Finding::Severity::Advice,
                 {ErrorCode::Damaged, cause.arg(record.size()).arg(needed), file().path(), entry(index).path}});
        }
        return odd;
    }

    std::shared_ptr<const ArchiveEditor> makeEditor() const override
    {
        return ba2::makeEditor(shared_from_this(), m_directory, m_codePage);
    }

protected:
    Result<void> readContent(EntryIndex index, ByteRange range, const ByteSink &sink,
                             JobContext &context) const override
    {
        COFFER_TRY(checkStoredWithinFile(index));
        const Record &record = m_directory.records[index];
        // Of the next `size` bytes of the content, those that are wanted.
        const auto takePart = [&range](quint64 size) {
            const ByteRange part = range.clampedTo(size);
            range = {range.offset - part.offset, range.size - part.size};
            return part;
        };

        const QByteArray ddsHeader = rebuiltHeader(record);
        if (const ByteRange part = takePart(ddsHeader.size()); part.size > 0)
            COFFER_TRY(sink(asBytes(ddsHeader).subspan(part.offset, part.size)));
        for (const Chunk &chunk : record.chunks) {
            const ByteRange part = takePart(chunk.size);
            if (part.size == 0)
                continue;
            COFFER_LET(end, readChunk(file(), chunk, header().codec, part, sink, context));
            if (end == StreamEnd::Missing) {
                const QString cause = Tr::tr("the data is complete, but its compressed stream lacks its end");
                context.addNotice({ErrorCode::Damaged, cause, file().path(), entry(index).path});
            }
        }
        return {};
    }

    Properties formatDetails() const override
    {
        return {
            {u"version"_s, Tr::tr("Version"), QString::number(quint32(header().version))},
            {u"kind"_s, Tr::tr("Kind"), hasTextures() ? Tr::tr("Textures (DX10)") : Tr::tr("General (GNRL)")},
            {u"codec"_s, Tr::tr("Codec"), compressionName(header().codec)},
        };
    }

    Properties formatEntryDetails(EntryIndex index) const override
    {
        const Record &record = m_directory.records.at(index);
        Properties rows{
            {u"folder_hash"_s, Tr::tr("Folder hash"), hexText(record.hash.folder, 8)},
            {u"hash"_s, Tr::tr("Name hash"), hexText(record.hash.stem, 8)},
        };
        if (hasTextures()) {
            rows.append({u"dxgi_format"_s, Tr::tr("DXGI format"), QString::number(record.texture.dxgiFormat)});
            rows.append({u"chunks"_s, Tr::tr("Chunks"), describeChunks(record)});
        }
        return rows;
    }

private:
    const Header &header() const { return m_directory.header; }
    bool hasTextures() const { return header().kind == Kind::Textures; }
    QByteArray rebuiltHeader(const Record &record) const
    {
        return hasTextures() ? makeDdsHeader(record.texture) : QByteArray();
    }

    /// An entry has one range for all its chunks, which lies past the file's end exactly if one of them does.
    ByteRange summaryOfChunks(const Record &record) const
    {
        if (record.chunks.empty())
            return {0, 0};
        for (const Chunk &chunk : record.chunks) {
            if (chunk.stored().size > 0 && !chunk.stored().fitsIn(file().size()))
                return {chunk.offset, record.storedSize()};
        }
        // Chunks that share their data can add up to more than they span.
        return ByteRange{std::ranges::min(record.chunks, {}, &Chunk::offset).offset, record.storedSize()}.clampedTo(
            file().size());
    }

    Entry makeEntry(const Record &record) const
    {
        const ByteRange stored = summaryOfChunks(record);
        return {
            .path = record.name.isEmpty() ? madeUpPath(record.hash) : m_codePage.decode(record.name),
            .size = rebuiltHeader(record).size() + record.size(),
            .storedSize = stored.size,
            .offset = stored.offset,
            .compression = record.isCompressed() ? header().codec : Compression::None,
            .hasName = !record.name.isEmpty(),
            .hasRebuiltHeader = hasTextures(),
        };
    }

    const Directory m_directory;
    const CodePage m_codePage;
};

} // namespace

bool matches(QByteArrayView start)
{
    return start.startsWith(magic);
}

Result<ArchivePtr> open(const InputFile &file, const OpenOptions &options)
{
    COFFER_LET(directory, readDirectory(file));
    auto archive = std::make_shared<Ba2Archive>(file, std::move(directory), options.codePage);
    COFFER_TRY(archive->load());
    return archive;
}

} // namespace coffer::ba2
