#include "core/formats/xngine/xnginearchive.h"

#include "core/base/tr.h"
#include "core/formats/xngine/xngineeditor.h"
#include "core/io/bytereader.h"

namespace coffer::xngine {

namespace {

/// The format has no signature, so a directory that does not add up may be damage or another kind of file.
Error notAnArchive()
{
    return {ErrorCode::NotAnArchive,
            Tr::tr("the file is truncated, damaged or not an archive: it starts like a Daggerfall BSA, but the "
                   "directory at its end does not match it")};
}

bool isPlausibleName(QByteArrayView name)
{
    return !name.isEmpty() && std::ranges::all_of(name, [](char byte) { return byte >= ' ' && byte <= '~'; });
}

/// The game's numbered archives hold either meshes, which start with a version, or sounds, which have no header.
bool holdsSounds(const InputFile &file, const std::vector<Entry> &entries)
{
    constexpr QByteArrayView meshVersion("v2.");
    constexpr size_t recordsToSample = 8;
    return std::ranges::none_of(std::span(entries).first(std::min(entries.size(), recordsToSample)),
                                [&](const Entry &entry) {
                                    const Result<QByteArray> start =
                                        file.read({entry.offset, std::min<quint64>(entry.size, meshVersion.size())});
                                    return start && *start == meshVersion;
                                });
}

class XnGineArchive final : public Archive
{
public:
    explicit XnGineArchive(const InputFile &source)
        : Archive(source)
    {
    }

    Result<void> load()
    {
        COFFER_LET(headerBytes, file().read({0, headerSize}));
        ByteReader header(asBytes(headerBytes));
        const quint16 count = header.u16();
        m_directory = static_cast<Directory>(header.u16());

        const quint64 directorySize = count * recordSize(m_directory);
        if (headerSize + directorySize > file().size())
            return notAnArchive();
        COFFER_LET(directory, file().read({file().size() - directorySize, directorySize}));
        m_records = std::move(directory);

        ByteReader reader(asBytes(m_records));
        std::vector<Entry> records(count);
        quint64 offset = headerSize;
        for (Entry &record : records) {
            COFFER_TRY(readName(reader, record));
            record.size = record.storedSize = reader.u32();
            record.offset = std::exchange(offset, offset + record.size);
        }
        if (offset + directorySize != file().size())
            return notAnArchive();

        if (m_directory == Directory::Numbered && holdsSounds(file(), records)) {
            for (Entry &record : records)
                record.hint = ContentHint::RawSound;
        }
        return setEntries(std::move(records));
    }

    QString formatId() const override { return u"xngine"_s; }
    QString formatName() const override { return Tr::tr("Daggerfall BSA"); }

    std::shared_ptr<const ArchiveEditor> makeEditor() const override
    {
        return xngine::makeEditor(shared_from_this(), m_directory, m_records);
    }

protected:
    Result<void> readContent(EntryIndex index, ByteRange range, const ByteSink &sink,
                             JobContext &context) const override
    {
        if (entry(index).compression == Compression::Lzss)
            return Error{ErrorCode::Unsupported, Tr::tr("Battlespire's LZSS compression is not supported")};
        return Archive::readContent(index, range, sink, context);
    }

    Properties formatDetails() const override
    {
        const bool named = m_directory == Directory::Named;
        return {{u"directory"_s, Tr::tr("Directory"), named ? Tr::tr("Named (0x0100)") : Tr::tr("Numbered (0x0200)")}};
    }

private:
    Result<void> readName(ByteReader &reader, Entry &record) const
    {
        if (m_directory == Directory::Numbered) {
            record.path = QString::number(reader.u32());
            return {};
        }
        const QByteArrayView name = reader.paddedText(nameFieldSize);
        if (!isPlausibleName(name))
            return notAnArchive();
        record.path = QString::fromLatin1(name);
        if (reader.u16() == compressedMark)
            record.compression = Compression::Lzss;
        return {};
    }

    Directory m_directory = Directory::Named;
    QByteArray m_records;
};

} // namespace

bool matches(QByteArrayView start)
{
    ByteReader header(asBytes(start));
    header.skip(2);
    const auto directory = static_cast<Directory>(header.u16());
    return directory == Directory::Named || directory == Directory::Numbered;
}

Result<ArchivePtr> open(const InputFile &file, const OpenOptions &)
{
    auto archive = std::make_shared<XnGineArchive>(file);
    COFFER_TRY(archive->load());
    return archive;
}

} // namespace coffer::xngine
