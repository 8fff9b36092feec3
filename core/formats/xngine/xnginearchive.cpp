#include "core/formats/xngine/xnginearchive.h"

#include "core/base/tr.h"
#include "core/codecs/lzss.h"
#include "core/formats/xngine/xngineeditor.h"
#include "core/io/bytereader.h"

namespace coffer::xngine {

namespace {

/// The format has no signature, so a directory that does not add up may be damage or another kind of file.
Error notAnArchive(Directory directory)
{
    // Any file starts like Arena's.
    if (directory == Directory::Arena)
        return {ErrorCode::NotAnArchive, {}};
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

/// Battlespire's sound bank looks like Daggerfall's, but its records are whole WAV files.
bool holdsWavFiles(const InputFile &file, std::span<const Entry> entries)
{
    const auto first = std::ranges::find_if(entries, &Entry::size);
    if (first == entries.end())
        return false;
    const Result<QByteArray> start = file.read({first->offset, 4});
    return start && *start == "RIFF";
}

class XnGineArchive final : public Archive
{
public:
    XnGineArchive(const InputFile &source, Directory directory)
        : Archive(source)
        , m_directory(directory)
    {
    }

    Result<void> load(quint16 count)
    {
        const quint64 directorySize = count * recordSize(m_directory);
        if (headerSize(m_directory) + directorySize > file().size())
            return notAnArchive(m_directory);
        COFFER_LET(directory, file().read({file().size() - directorySize, directorySize}));
        m_records = std::move(directory);

        ByteReader reader(asBytes(m_records));
        std::vector<Entry> records(count);
        quint64 offset = headerSize(m_directory);
        for (Entry &record : records) {
            COFFER_TRY(readName(reader, record));
            record.size = record.storedSize = reader.u32();
            record.offset = std::exchange(offset, offset + record.size);
        }
        if (offset + directorySize != file().size())
            return notAnArchive(m_directory);

        if (m_directory == Directory::Numbered && holdsSounds(file(), records)) {
            for (Entry &record : records)
                record.hint = ContentHint::RawSound;
        }
        m_title = findTitle(records);
        COFFER_TRY(measureCompressed(records));
        return setEntries(std::move(records));
    }

    QString formatId() const override { return u"xngine"_s; }

    QString formatName() const override
    {
        if (m_title == Title::Arena)
            return Tr::tr("Arena BSA");
        return m_title == Title::Battlespire ? Tr::tr("Battlespire BSA") : Tr::tr("Daggerfall BSA");
    }

    std::shared_ptr<const ArchiveEditor> makeEditor() const override
    {
        return xngine::makeEditor(shared_from_this(), m_title, m_directory, m_records);
    }

protected:
    Result<void> readContent(EntryIndex index, ByteRange range, const ByteSink &sink,
                             JobContext &context) const override
    {
        const Entry &record = entry(index);
        if (record.compression == Compression::None)
            return Archive::readContent(index, range, sink, context);
        if (record.compression != Compression::Lzss)
            return Error{ErrorCode::Unsupported, Tr::tr("the compression of the Terminator games is not supported")};
        COFFER_TRY(decodeRange(*lzss::makeDecoder(), file(), {{record.offset, record.storedSize}, record.size}, range,
                               sink, context));
        return {};
    }

    Properties formatDetails() const override
    {
        if (m_directory == Directory::Arena)
            return {{u"directory"_s, Tr::tr("Directory"), Tr::tr("Named, without a type")}};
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
            return notAnArchive(m_directory);
        record.path = QString::fromLatin1(name);
        if (reader.u16() == compressedMark)
            record.compression = m_directory == Directory::Arena ? Compression::Unknown : Compression::Lzss;
        return {};
    }

    Title findTitle(std::span<const Entry> records) const
    {
        if (m_directory == Directory::Arena)
            return Title::Arena;
        const bool isBattlespire = m_directory == Directory::Numbered
            ? holdsWavFiles(file(), records)
            : std::ranges::count(records, Compression::Lzss, &Entry::compression) > 0;
        return isBattlespire ? Title::Battlespire : Title::Daggerfall;
    }

    /// The unpacked size of a record is stored nowhere.
    Result<void> measureCompressed(std::span<Entry> records) const
    {
        const JobContext context(1);
        for (Entry &record : records) {
            if (record.compression != Compression::Lzss)
                continue;
            COFFER_LET(size, lzss::measure(file(), {record.offset, record.storedSize}, context));
            record.size = size;
        }
        return {};
    }

    const Directory m_directory;
    Title m_title = Title::Daggerfall;
    QByteArray m_records;
};

Result<ArchivePtr> openAs(Directory directory, quint16 count, const InputFile &file)
{
    auto archive = std::make_shared<XnGineArchive>(file, directory);
    COFFER_TRY(archive->load(count));
    return archive;
}

} // namespace

bool matches(QByteArrayView start)
{
    return std::cmp_greater_equal(start.size(), headerSize(Directory::Named));
}

Result<ArchivePtr> open(const InputFile &file, const OpenOptions &)
{
    COFFER_LET(headerBytes, file.read({0, headerSize(Directory::Named)}));
    ByteReader header(asBytes(headerBytes));
    const quint16 count = header.u16();
    const auto type = static_cast<Directory>(header.u16());
    if (type != Directory::Named && type != Directory::Numbered)
        return openAs(Directory::Arena, count, file);

    Result<ArchivePtr> typed = openAs(type, count, file);
    if (typed)
        return typed;
    // Arena's first record can start like a type.
    Result<ArchivePtr> arena = openAs(Directory::Arena, count, file);
    return arena ? arena : typed;
}

} // namespace coffer::xngine
