#include "core/formats/tes3/tes3writer.h"

#include "core/archive/draftchecks.h"
#include "core/archive/duplicatecontent.h"
#include "core/base/tr.h"
#include "core/formats/tes3/tes3hash.h"
#include "core/formats/tes3/tes3layout.h"
#include "core/io/bytewriter.h"

namespace coffer::tes3 {

namespace {

struct Record {
    Hash hash;
    QByteArray name;
    size_t draftIndex;
};

/// The records in the game's order, less those whose names cannot be stored.
std::vector<Record> makeRecords(const Draft &draft, CodePage codePage, Findings &findings)
{
    std::vector<Record> records;
    records.reserve(draft.size());
    for (size_t index = 0; index < draft.size(); ++index) {
        if (const Result<QByteArray> name = encodeLowerCasePath(draft[index].path, codePage))
            records.push_back({hashPath(*name), *name, index});
        else
            findings.push_back(Finding::fault(name.error()));
    }
    std::ranges::stable_sort(records, {}, &Record::hash);
    return records;
}

quint64 directorySize(const std::vector<Record> &records)
{
    quint64 size = headerSize;
    for (const Record &record : records)
        size += rangeSize + nameOffsetSize + record.name.size() + 1 + hashSize;
    return size;
}

ByteWriter makeDirectory(const Draft &draft, const std::vector<Record> &records, const std::vector<quint64> &offsets)
{
    ByteWriter directory;
    directory.bytes(magic).u32(directorySize(records) - headerSize - records.size() * hashSize).u32(records.size());
    for (const Record &record : records)
        directory.u32(draft[record.draftIndex].source.size()).u32(offsets[record.draftIndex]);
    quint64 nameOffset = 0;
    for (const Record &record : records)
        directory.u32(std::exchange(nameOffset, nameOffset + record.name.size() + 1));
    for (const Record &record : records)
        directory.terminatedText(record.name);
    for (const Record &record : records)
        directory.u32(record.hash.firstHalf).u32(record.hash.secondHalf);
    return directory;
}

} // namespace

Findings Writer::checkFormat(const Draft &draft) const
{
    Findings findings = findRepeatedPaths(draft);
    const std::vector<Record> records = makeRecords(draft, m_options.codePage, findings);
    for (size_t i = 0; i < records.size(); ++i) {
        const QString &path = draft[records[i].draftIndex].path;
        if (i > 0 && records[i].hash == records[i - 1].hash && records[i].name != records[i - 1].name)
            findings.push_back(hashCollision(path, draft[records[i - 1].draftIndex].path));
        if (hashPath(records[i].name, HighBytes::Signed) != records[i].hash) {
            const QString cause = Tr::tr("the name is not plain ASCII, so Morrowind may not find the file");
            findings.push_back(Finding::advice({ErrorCode::InvalidName, cause, {}, path}));
        }
    }
    if (const auto fits = checkArchiveSize(directorySize(records) + contentSize(draft), m_options.sizeLimit); !fits)
        findings.push_back(Finding::fault(fits.error()));
    return findings;
}

Result<void> Writer::write(const Draft &draft, OutputFile &file, JobContext &context) const
{
    COFFER_LET(firstCopies, findFirstCopies(draft, context));
    std::vector<quint64> offsets(draft.size());
    quint64 dataSize = 0;
    for (size_t index = 0; index < draft.size(); ++index) {
        const bool isFirstCopy = firstCopies[index] == index;
        offsets[index] = isFirstCopy ? dataSize : offsets[firstCopies[index]];
        dataSize += isFirstCopy ? draft[index].source.size() : 0;
    }

    Findings none;
    COFFER_TRY(file.append(makeDirectory(draft, makeRecords(draft, m_options.codePage, none), offsets).view()));
    for (size_t index = 0; index < draft.size(); ++index) {
        if (firstCopies[index] == index)
            COFFER_TRY(copyContent(draft[index].source, file, context));
        else
            context.advance(draft[index].source.size());
    }
    return {};
}

} // namespace coffer::tes3
