#include "core/formats/tes4/tes4writer.h"

#include "core/archive/draftchecks.h"
#include "core/archive/duplicatecontent.h"
#include "core/formats/tes4/tes4datawriter.h"
#include "core/formats/tes4/tes4names.h"

namespace coffer::tes4 {

namespace {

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
    sortNames(names, {});
    return names;
}

Findings findCollisions(const Draft &draft, const std::vector<StoredName> &names)
{
    Findings findings;
    for (size_t i = 1; i < names.size(); ++i) {
        const StoredName &name = names[i];
        const StoredName &previous = names[i - 1];
        const QString &path = draft[name.item].path;
        const QString &other = draft[previous.item].path;
        if (name.folderHash == previous.folderHash && name.folder != previous.folder) {
            findings.push_back(folderCollision(path, other));
        } else if (name.sharesFolderWith(previous) && name.fileHash == previous.fileHash
                   && name.file != previous.file) {
            findings.push_back(hashCollision(path, other));
        }
    }
    return findings;
}

} // namespace

Findings Writer::checkFormat(const Draft &draft) const
{
    Findings findings = findRepeatedPaths(draft);
    const std::vector<StoredName> names = makeStoredNames(draft, m_options.codePage, findings);
    append(findings, findCollisions(draft, names));
    append(findings, checkSizes(draft, 0, m_options.sizeLimit));
    for (const StoredName &name : names)
        adviseOnName(name, draft[name.item].path, findings);
    return findings;
}

Result<void> Writer::write(const Draft &draft, OutputFile &file, JobContext &context) const
{
    Findings none;
    const std::vector<StoredName> names = makeStoredNames(draft, m_options.codePage, none);
    Directory directory = arrange(chooseHeader(m_options.version, m_options.flags, draft), names);
    COFFER_LET(firstCopies, findFirstCopies(draft, context));

    std::vector<FileRecord *> recordOf(draft.size());
    std::vector<DataWriter::Item> items;
    for (size_t i = 0; i < names.size(); ++i) {
        const size_t index = names[i].item;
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
