#include "core/formats/tes4/tes4editor.h"

#include "core/archive/draftchecks.h"
#include "core/archive/entrypath.h"
#include "core/archive/keptdata.h"
#include "core/base/tr.h"
#include "core/formats/tes4/tes4datawriter.h"
#include "core/formats/tes4/tes4names.h"

#include <deque>

namespace coffer::tes4 {

namespace {

class Editor final : public ArchiveEditor
{
public:
    Editor(ArchivePtr edited, const Directory &directory, std::span<const Payload> payloads, CodePage codePage)
        : ArchiveEditor(std::move(edited))
        , m_directory(directory)
        , m_payloads(payloads)
        , m_options{.version = directory.header.version, .codePage = codePage}
    {
        // The Xbox would take zlib for XMem, which we cannot write.
        const bool usesXMem = std::ranges::count(payloads, Compression::XMem, &Payload::compression) > 0
            || (header().mayUseXMem() && header().has(archiveflag::xbox));
        m_codec = usesXMem ? Compression::None : header().codec();
    }

    EditTraits traits() const override
    {
        if (header().version == Version::Oblivion)
            return {u"oblivion"_s};
        return {header().version == Version::Fallout3 ? u"skyrim"_s : u"skyrimse"_s};
    }

    Result<QString> spell(const QString &path) const override
    {
        COFFER_TRY(makeStoredName(path, 0, m_options.codePage));
        COFFER_LET(bytes, encodeLowerCasePath(path, m_options.codePage));
        if (header().embedsNames() && bytes.size() > longestEmbeddedName) {
            const QString cause = Tr::tr("this archive repeats each path before its data, in at most %1 bytes");
            return Error{ErrorCode::InvalidName, cause.arg(longestEmbeddedName), {}, path};
        }
        return entrypath::normalized(m_options.codePage.decode(bytes));
    }

    Findings check(const Revision &revision) const override
    {
        const Result<std::vector<StoredName>> names = makeNames(revision);
        if (!names)
            return {Finding::fault(names.error())};
        Findings findings = checkNames(revision, *names);

        Draft packed;
        for (const RevisedEntry &entry : revision) {
            if (!keepsData(entry))
                packed.push_back({entry.path, contentOf(entry), compressionOf(entry)});
        }
        const quint64 keptSize = keptData(revision).size() + (revision.size() - packed.size()) * fileRecordSize;
        append(findings, checkSizes(packed, keptSize, m_options.sizeLimit));
        return findings;
    }

    Compression compressionOf(const RevisedEntry &entry) const override
    {
        if (keepsData(entry))
            return ArchiveEditor::compressionOf(entry);
        const bool isCompressed =
            entry.origin ? m_directory.files[*entry.origin].isCompressed : header().has(archiveflag::compressed);
        return chosenCompression(entry).value_or(isCompressed ? m_codec : Compression::None);
    }

    QList<EntryOption> options(const RevisedEntry &entry) const override
    {
        if (m_codec == Compression::None || (!entry.content && !m_payloads[entry.origin.value()].isIntact))
            return {};
        return {compressionOption(entry, {m_codec, Compression::None})};
    }

    Result<void> write(const Revision &revision, FreeSpace, OutputFile &file, JobContext &context) const override
    {
        COFFER_LET(names, makeNames(revision));
        Directory directory = arrange(header(), names);
        const quint64 dataStart = writeDirectory(directory).size();
        const KeptData kept = keptData(revision, [this](const RevisedEntry &entry) { return !needsNewPrefix(entry); });

        std::deque<DraftEntry> packed;
        std::vector<DataWriter::Item> items;
        std::vector<size_t> reprefixed;
        for (size_t index = 0; index < names.size(); ++index) {
            const RevisedEntry &entry = revision[names[index].item];
            FileRecord &record = directory.files[index];
            if (!keepsData(entry)) {
                packed.push_back({entry.path, contentOf(entry), compressionOf(entry)});
                items.push_back({&packed.back(), &record});
                continue;
            }
            COFFER_TRY(checkStoredData(entry));
            const FileRecord &old = m_directory.files[entry.origin.value()];
            record.isCompressed = old.isCompressed;
            record.storedSize = old.storedSize;
            record.offset = static_cast<quint32>(dataStart + kept.newOffsetOf(storedRangeOf(entry)));
            if (needsNewPrefix(entry))
                reprefixed.push_back(index);
        }

        COFFER_TRY(file.resize(dataStart));
        COFFER_TRY(kept.copy(archive().file(), file, context));
        for (const size_t index : reprefixed) {
            FileRecord &record = directory.files[index];
            COFFER_TRY(
                copyRenamed(revision[names[index].item], embeddedName(directory, record), record, file, context));
        }
        COFFER_TRY(DataWriter(directory, m_options, file, context).write(std::move(items)));
        COFFER_TRY(checkArchiveSize(file.size(), m_options.sizeLimit));
        return file.writeAt(0, asBytes(writeDirectory(directory)));
    }

private:
    const Header &header() const { return m_directory.header; }

    /// In the game's order.
    Result<std::vector<StoredName>> makeNames(const Revision &revision) const
    {
        std::vector<StoredName> names;
        names.reserve(revision.size());
        QHash<quint64, QByteArray> oldFolders;
        for (size_t index = 0; index < revision.size(); ++index) {
            if (revision[index].hasNewName())
                continue;
            const FileRecord &record = m_directory.files[revision[index].origin.value()];
            const FolderRecord &folder = m_directory.folders[record.folder];
            names.push_back({folder.hash, folder.name, record.hash, record.name, index});
            oldFolders.insert(folder.hash, folder.name);
        }
        for (size_t index = 0; index < revision.size(); ++index) {
            if (!revision[index].hasNewName())
                continue;
            COFFER_LET(name, makeStoredName(revision[index].path, index, m_options.codePage));
            // It joins the folder that is there, however that is spelled.
            const QByteArray old = oldFolders.value(name.folderHash, name.folder);
            if (old.isEmpty() || old.compare(name.folder, Qt::CaseInsensitive) == 0)
                name.folder = old;
            names.push_back(std::move(name));
        }
        sortNames(names, header());
        return names;
    }

    Findings checkNames(const Revision &revision, std::span<const StoredName> names) const
    {
        const bool storesNames =
            header().embedsNames() || (header().has(archiveflag::folderNames) && header().has(archiveflag::fileNames));
        Findings findings;
        const StoredName *previous = nullptr;
        for (const StoredName &name : names) {
            const RevisedEntry &entry = revision[name.item];
            if (entry.hasNewName())
                adviseOnName(name, entry.path, findings);
            if (entry.hasNewName() && !storesNames) {
                const QString cause = Tr::tr("this archive stores no names, so the file will be listed by its hash");
                findings.push_back(Finding::advice({ErrorCode::InvalidName, cause, {}, entry.path}));
            }
            if (previous && previous->sharesFolderWith(name) && previous->fileHash == name.fileHash)
                reportCollision(entry, revision[previous->item], findings);
            else if (previous && previous->folderHash == name.folderHash && previous->folder != name.folder)
                reportCollision(entry, revision[previous->item], findings, folderCollision);
            previous = &name;
        }
        return findings;
    }

    bool needsNewPrefix(const RevisedEntry &entry) const
    {
        if (!entry.isRenamed || !header().embedsNames())
            return false;
        const Payload &payload = m_payloads[entry.origin.value()];
        return payload.isIntact && payload.prefixSize > 0;
    }

    /// Only the embedded name changes; what follows it need not be decodable.
    Result<void> copyRenamed(const RevisedEntry &entry, const QByteArray &prefix, FileRecord &record, OutputFile &file,
                             JobContext &context) const
    {
        const quint64 oldPrefixSize =
            m_payloads[entry.origin.value()].prefixSize - (record.isCompressed ? originalSizeFieldSize : 0);
        const ByteRange stored = storedRangeOf(entry);
        const ByteRange rest{stored.offset + oldPrefixSize, stored.size - oldPrefixSize};
        COFFER_TRY(checkStoredSize(prefix.size() + rest.size, entry.path));
        record.offset = static_cast<quint32>(file.size());
        record.storedSize = static_cast<quint32>(prefix.size() + rest.size);
        COFFER_TRY(file.append(asBytes(prefix)));
        return file.appendFrom(archive().file(), rest, context);
    }

    const Directory &m_directory;
    std::span<const Payload> m_payloads;
    WriteOptions m_options;
    Compression m_codec;
};

} // namespace

std::shared_ptr<const ArchiveEditor> makeEditor(ArchivePtr archive, const Directory &directory,
                                                std::span<const Payload> payloads, CodePage codePage)
{
    return std::make_shared<Editor>(std::move(archive), directory, payloads, codePage);
}

} // namespace coffer::tes4
