#include "core/formats/tes4/tes4writer.h"

#include "core/archive/draftchecks.h"
#include "core/archive/duplicatecontent.h"
#include "core/archive/entrypath.h"
#include "core/base/tr.h"
#include "core/formats/tes4/tes4datawriter.h"
#include "core/formats/tes4/tes4flags.h"
#include "core/formats/tes4/tes4hash.h"

namespace coffer::tes4 {

namespace {

struct StoredName {
    quint64 folderHash;
    QByteArray folder;
    quint64 fileHash;
    QByteArray file;
    size_t draftIndex;

    auto sortKey() const { return std::tie(folderHash, folder, fileHash); }
};

Result<StoredName> makeStoredName(const QString &path, size_t draftIndex, CodePage codePage)
{
    COFFER_LET(bytes, encodeLowerCasePath(path, codePage));
    // The name is measured on its own, since in Shift-JIS half a character can look like a backslash.
    COFFER_LET(file, encodeLowerCasePath(entrypath::fileName(entrypath::normalized(path)).toString(), codePage));
    const QByteArray folder = bytes == file ? rootFolderName.toByteArray() : bytes.chopped(file.size() + 1);

    const auto refusal = [&](const QString &cause) { return Error{ErrorCode::InvalidName, cause, {}, path}; };
    if (folder.size() > longestFolderName)
        return refusal(
            Tr::tr("the folder's path is longer than the %1 bytes that a BSA can hold").arg(longestFolderName));
    if (!isHashable(file))
        return refusal(Tr::tr("a name in a BSA can have at most 259 bytes, and 14 more after its dot"));
    return StoredName{hashFolder(folder), folder, hashFile(file), file, draftIndex};
}

/// In the game's order, less those that cannot be stored.
std::vector<StoredName> makeStoredNames(const Draft &draft, CodePage codePage, Findings &findings)
{
    std::vector<StoredName> names;
    names.reserve(draft.size());
    for (size_t index = 0; index < draft.size(); ++index) {
        if (Result<StoredName> name = makeStoredName(draft[index].path, index, codePage))
            names.push_back(std::move(*name));
        else
            findings.push_back(Finding::fault(name.error()));
    }
    std::ranges::stable_sort(names, {}, &StoredName::sortKey);
    return names;
}

Findings findCollisions(const Draft &draft, const std::vector<StoredName> &names)
{
    Findings findings;
    for (size_t i = 1; i < names.size(); ++i) {
        const StoredName &name = names[i];
        const StoredName &previous = names[i - 1];
        const QString &path = draft[name.draftIndex].path;
        const QString &other = draft[previous.draftIndex].path;
        if (name.folderHash == previous.folderHash && name.folder != previous.folder) {
            const QString cause = Tr::tr("its folder has the same hash as the folder of \"%1\", so the game could not "
                                         "tell them apart; rename one of the two folders");
            findings.push_back(Finding::fault({ErrorCode::NameCollision, cause.arg(other), {}, path}));
        } else if (name.sortKey() == previous.sortKey() && name.file != previous.file) {
            findings.push_back(hashCollision(path, other));
        }
    }
    return findings;
}

Findings checkSizes(const Draft &draft, quint64 sizeLimit)
{
    Findings findings;
    // What is to be compressed can be judged only while it is written.
    quint64 certainSize = headerSize + draft.size() * fileRecordSize;
    for (const DraftEntry &entry : draft) {
        const bool isStored = entry.compression == Compression::None;
        certainSize += isStored ? entry.source.size() : 0;
        if (entry.source.size() >= 4_GiB) {
            const QString cause = Tr::tr("a file in a BSA must be smaller than 4 GiB");
            findings.push_back(Finding::fault({ErrorCode::LimitExceeded, cause, {}, entry.path}));
        } else if (const auto fits = checkStoredSize(isStored ? entry.source.size() : 0, entry.path); !fits) {
            findings.push_back(Finding::fault(fits.error()));
        }
    }
    if (const Result<void> fits = checkArchiveSize(certainSize, sizeLimit); !fits)
        findings.push_back(Finding::fault(fits.error()));
    return findings;
}

Directory arrange(const Header &header, const std::vector<StoredName> &names)
{
    Directory directory{header};
    directory.files.reserve(names.size());
    for (const StoredName &name : names) {
        if (directory.folders.empty() || directory.folders.back().name != name.folder)
            directory.folders.push_back({name.folderHash, name.folder});
        ++directory.folders.back().fileCount;
        directory.files.push_back({name.fileHash, name.file, static_cast<quint32>(directory.folders.size() - 1)});
    }
    return directory;
}

} // namespace

Findings Writer::checkFormat(const Draft &draft) const
{
    Findings findings = findRepeatedPaths(draft);
    const std::vector<StoredName> names = makeStoredNames(draft, m_options.codePage, findings);
    append(findings, findCollisions(draft, names));
    append(findings, checkSizes(draft, m_options.sizeLimit));
    for (const StoredName &name : names) {
        if (name.folder == rootFolderName) {
            const QString cause = Tr::tr("the game may not find a file that is in no folder");
            findings.push_back(Finding::advice({ErrorCode::InvalidName, cause, {}, draft[name.draftIndex].path}));
        }
    }
    return findings;
}

Result<void> Writer::write(const Draft &draft, OutputFile &file, JobContext &context) const
{
    Findings none;
    const std::vector<StoredName> names = makeStoredNames(draft, m_options.codePage, none);
    Directory directory = arrange(chooseHeader(m_options.version, draft), names);
    COFFER_LET(firstCopies, findFirstCopies(draft, context));

    std::vector<FileRecord *> recordOf(draft.size());
    std::vector<DataWriter::Item> items;
    for (size_t i = 0; i < names.size(); ++i) {
        const size_t index = names[i].draftIndex;
        recordOf[index] = &directory.files[i];
        if (firstCopies[index] == index)
            items.push_back({&draft[index], recordOf[index]});
        else
            context.advance(draft[index].source.size());
    }

    COFFER_TRY(file.resize(writeDirectory(directory).size()));
    COFFER_TRY(DataWriter(directory, m_options, file, context).write(std::move(items)));
    for (size_t index = 0; index < draft.size(); ++index) {
        const FileRecord &first = *recordOf[firstCopies[index]];
        recordOf[index]->offset = first.offset;
        recordOf[index]->storedSize = first.storedSize;
        recordOf[index]->isCompressed = first.isCompressed;
    }
    return file.writeAt(0, asBytes(writeDirectory(directory)));
}

} // namespace coffer::tes4
