#include "core/formats/tes3/tes3writer.h"

#include "core/archive/draftchecks.h"
#include "core/archive/duplicatecontent.h"
#include "core/formats/tes3/tes3directory.h"

namespace coffer::tes3 {

namespace {

/// The records in the game's order, less those whose names cannot be stored.
std::vector<Record> makeRecords(const Draft &draft, CodePage codePage, Findings &findings)
{
    std::vector<Record> records;
    records.reserve(draft.size());
    for (size_t index = 0; index < draft.size(); ++index) {
        if (const Result<QByteArray> name = encodeLowerCasePath(draft[index].path, codePage))
            records.push_back({hashPath(*name), *name, index, draft[index].source.size()});
        else
            findings.push_back(Finding::fault(name.error()));
    }
    std::ranges::stable_sort(records, {}, &Record::hash);
    return records;
}

} // namespace

Findings Writer::checkFormat(const Draft &draft) const
{
    Findings findings = findRepeatedPaths(draft);
    const std::vector<Record> records = makeRecords(draft, m_options.codePage, findings);
    for (size_t i = 0; i < records.size(); ++i) {
        const QString &path = draft[records[i].item].path;
        if (i > 0 && records[i].hash == records[i - 1].hash && records[i].name != records[i - 1].name)
            findings.push_back(hashCollision(path, draft[records[i - 1].item].path));
        adviseOnName(records[i], path, findings);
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
    std::vector<Record> records = makeRecords(draft, m_options.codePage, none);
    for (Record &record : records)
        record.offset = offsets[record.item];
    COFFER_TRY(file.append(asBytes(writeDirectory(records))));
    for (size_t index = 0; index < draft.size(); ++index) {
        if (firstCopies[index] == index)
            COFFER_TRY(copyContent(draft[index].source, file, context));
        else
            context.advance(draft[index].source.size());
    }
    return {};
}

} // namespace coffer::tes3
