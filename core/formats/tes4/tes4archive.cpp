#include "core/formats/tes4/tes4archive.h"

#include "core/archive/entrypath.h"
#include "core/base/batches.h"
#include "core/base/tr.h"
#include "core/base/wording.h"
#include "core/formats/tes4/tes4editor.h"
#include "core/formats/tes4/tes4flags.h"
#include "core/formats/tes4/tes4hash.h"
#include "core/formats/tes4/tes4payload.h"
#include "core/formats/unnamed.h"

#include <QLocale>
#include <QStringBuilder>
#include <QtEndian>

namespace coffer::tes4 {

namespace {

Error xmemRefusal()
{
    return {ErrorCode::Unsupported, Tr::tr("XMem (Xbox 360 LZX) compression is not supported")};
}

bool isRoot(const FolderRecord &folder)
{
    if (folder.name.isEmpty())
        return folder.hash == 0 || folder.hash == hashFolder(rootFolderName);
    return folder.name == rootFolderName;
}

QString nameOrHash(const QByteArray &name, quint64 hash, CodePage codePage)
{
    return name.isEmpty() ? u"%1"_s.arg(hash, 16, 16, QChar(u'0')) : codePage.decode(name);
}

class Tes4Archive final : public Archive
{
public:
    explicit Tes4Archive(const InputFile &source)
        : Archive(source)
    {
    }

    Result<void> load(CodePage codePage)
    {
        m_codePage = codePage;
        COFFER_LET(directory, readDirectory(file()));
        m_directory = std::move(directory);
        m_payloads = readPayloads(file(), m_directory);

        COFFER_LET(listed, makeEntries());
        COFFER_TRY(setEntries(std::move(listed)));
        addExtensionsToUnnamed(guessExtension);
        reportEntriesPastTheEnd();
        if (std::ranges::count(m_payloads, Compression::XMem, &Payload::compression) > 0)
            addFinding(Finding::advice(xmemRefusal()));
        return {};
    }

    QString formatId() const override { return u"tes4"_s; }

    QString formatName() const override
    {
        if (m_directory.header.version == Version::Oblivion)
            return Tr::tr("Oblivion BSA");
        if (m_directory.header.version == Version::Fallout3)
            return Tr::tr("Fallout 3, New Vegas or Skyrim BSA");
        return Tr::tr("Skyrim Special Edition BSA");
    }

    Findings checkLookup() const override
    {
        Findings faults;
        for (EntryIndex index = 0; index < m_directory.files.size(); ++index) {
            const FileRecord &record = m_directory.files[index];
            const FolderRecord &folder = m_directory.folders[record.folder];
            if ((!record.name.isEmpty() && hashFile(record.name) != record.hash)
                || (!folder.name.isEmpty() && hashFolder(folder.name) != folder.hash)) {
                faults.push_back(wrongHash(index));
            } else if (index > 0 && sortKey(index) <= sortKey(index - 1)) {
                faults.push_back(outOfOrder(index));
            } else if (!folder.hasRightOffset) {
                const QString cause = Tr::tr("its folder's offset is wrong, so the game will not find the file");
                faults.push_back(Finding::fault({ErrorCode::Damaged, cause, file().path(), entry(index).path}));
            }
        }
        return faults;
    }

    std::shared_ptr<const ArchiveEditor> makeEditor() const override
    {
        return tes4::makeEditor(shared_from_this(), m_directory, m_payloads, m_codePage);
    }

protected:
    Result<void> readContent(EntryIndex index, ByteRange range, const ByteSink &sink,
                             JobContext &context) const override
    {
        const Entry &record = entry(index);
        const Payload &payload = m_payloads[index];
        COFFER_TRY(checkStoredWithinFile(index));
        if (!payload.isIntact)
            return Error{ErrorCode::Damaged, Tr::tr("the data is damaged: its stated sizes are impossible")};
        if (payload.compression == Compression::XMem)
            return xmemRefusal();
        if (range.size == 0)
            return {};

        const ByteRange stored{record.offset + payload.prefixSize, record.storedSize - payload.prefixSize};
        if (payload.compression == Compression::None)
            return file().stream({stored.offset + range.offset, range.size}, sink, context);

        const Result<StreamEnd> end = unpack(file(), {stored, record.size}, payload.compression, range, sink, context);
        if (!end) {
            // XMem has no signature, so its data can start like zlib's by chance.
            const bool isXMem = m_directory.header.mayUseXMem() && end.error().code == ErrorCode::Damaged;
            return isXMem ? xmemRefusal() : end.error();
        }
        if (*end == StreamEnd::Missing) {
            const QString cause = Tr::tr("the data is complete, but its compressed stream lacks its end and checksum");
            context.addNotice({ErrorCode::Damaged, cause, file().path(), record.path});
        }
        return {};
    }

    Properties formatDetails() const override
    {
        const Header &header = m_directory.header;
        return {
            {u"version"_s, Tr::tr("Version"), QString::number(quint32(header.version))},
            {u"folders"_s, Tr::tr("Folder records"), QLocale().toString(qulonglong(m_directory.folders.size()))},
            {u"archive_flags"_s, Tr::tr("Archive flags"), describeArchiveFlags(header)},
            {u"content_flags"_s, Tr::tr("Content flags"), describeContentFlags(header)},
        };
    }

    Properties formatEntryDetails(EntryIndex index) const override
    {
        const FileRecord &record = m_directory.files.at(index);
        return {
            {u"folder_hash"_s, Tr::tr("Folder hash"), hexText(m_directory.folders[record.folder].hash, 16)},
            {u"hash"_s, Tr::tr("Name hash"), hexText(record.hash, 16)},
        };
    }

private:
    Result<std::vector<Entry>> makeEntries() const
    {
        std::vector<QString> prefixes;
        prefixes.reserve(m_directory.folders.size());
        for (const FolderRecord &folder : m_directory.folders)
            prefixes.push_back(isRoot(folder)
                                   ? QString()
                                   : nameOrHash(folder.name, folder.hash, m_codePage).replace(u'\\', u'/') + u'/');

        std::vector<Entry> listed(m_payloads.size());
        COFFER_TRY(parallelInBatches(listed.size(), [&](size_t index) -> Result<void> {
            COFFER_LET(made, makeEntry(index, prefixes[m_directory.files[index].folder]));
            listed[index] = std::move(made);
            return {};
        }));
        return listed;
    }

    Result<Entry> makeEntry(size_t index, const QString &prefix) const
    {
        const FileRecord &record = m_directory.files[index];
        const FolderRecord &folder = m_directory.folders[record.folder];
        const Payload &payload = m_payloads[index];
        Entry made{prefix % nameOrHash(record.name, record.hash, m_codePage), payload.size, record.storedSize,
                   record.offset, payload.compression};
        COFFER_TRY(
            entrypath::checkLimits(made.path, (isRoot(folder) ? 0 : folder.name.size() + 1) + record.name.size()));
        made.hasName = !record.name.isEmpty() && (isRoot(folder) || !folder.name.isEmpty());
        if (!made.hasName)
            made.path = u"%1/%2"_s.arg(entrypath::unnamedFolder, made.path);
        return made;
    }

    std::pair<quint64, quint64> sortKey(EntryIndex index) const
    {
        const FileRecord &record = m_directory.files[index];
        const quint64 folderHash = m_directory.folders[record.folder].hash;
        if (m_directory.header.has(archiveflag::xbox))
            return {qbswap(folderHash), qbswap(record.hash)};
        return {folderHash, record.hash};
    }

    Directory m_directory;
    std::vector<Payload> m_payloads;
    CodePage m_codePage;
};

} // namespace

bool matches(QByteArrayView start)
{
    return start.startsWith(magic);
}

Result<ArchivePtr> open(const InputFile &file, const OpenOptions &options)
{
    auto archive = std::make_shared<Tes4Archive>(file);
    COFFER_TRY(archive->load(options.codePage));
    return archive;
}

} // namespace coffer::tes4
