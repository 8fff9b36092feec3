#include "core/formats/ba2/ba2writer.h"

#include "core/archive/draftchecks.h"
#include "core/archive/duplicatecontent.h"
#include "core/base/tr.h"
#include "core/formats/ba2/ba2datawriter.h"

namespace coffer::ba2 {

namespace {

Result<void> checkCodec(const WriteOptions &options)
{
    if (options.codec == Compression::Zlib
        || (options.codec == Compression::Lz4 && options.version == Version::StarfieldWithCodec))
        return {};
    const QString cause = Tr::tr("a BA2 of version %1 cannot use the compression \"%2\"");
    return Error{ErrorCode::InvalidOption, cause.arg(quint32(options.version)).arg(compressionId(options.codec))};
}

} // namespace

Findings Writer::checkFormat(const Draft &draft) const
{
    Findings findings = findRepeatedPaths(draft);
    const auto passes = [&](const auto &result) {
        if (!result)
            findings.push_back(Finding::fault(result.error()));
        return bool(result);
    };
    passes(checkCodec(m_options));

    std::vector<Record> records;
    QStringList paths;
    quint64 uncompressedSize = 0; // What is to be compressed can be judged only while it is written.
    for (const DraftEntry &entry : draft) {
        Result<Record> record = makeRecord(entry.path, m_options.codePage);
        if (!passes(record) || !passes(checkFile(m_options.kind, entry.path, entry.source.size())))
            continue;
        records.push_back(std::move(*record));
        paths << entry.path;
        uncompressedSize += entry.compression == Compression::None ? entry.source.size() : 0;
    }
    for (const auto &[later, earlier] : findEqualHashes(records)) {
        if (records[later].name.toLower() != records[earlier].name.toLower())
            findings.push_back(hashCollision(paths[later], paths[earlier]));
    }
    passes(checkArchiveSize(uncompressedSize, m_options.sizeLimit));
    if (m_options.kind == Kind::Textures && uncompressedSize > 0) {
        findings.push_back(Finding::advice(
            {ErrorCode::InvalidOption, Tr::tr("the game may crash on a texture BA2 that is not compressed")}));
    }
    return findings;
}

Result<void> Writer::write(const Draft &draft, OutputFile &file, JobContext &context) const
{
    Directory directory{{m_options.version, m_options.kind, m_options.codec}, std::vector<Record>(draft.size())};
    std::vector<DataWriter::Item> items;
    for (size_t index = 0; index < draft.size(); ++index) {
        COFFER_LET(record, makeRecord(draft[index].path, m_options.codePage));
        directory.records[index] = std::move(record);
        items.push_back({&draft[index], &directory.records[index]});
    }
    DataWriter data(m_options, file, context);
    COFFER_TRY(data.layOut(items));

    COFFER_LET(firstCopies, findFirstCopies(draft, context));
    std::vector<DataWriter::Item> distinct;
    for (size_t index = 0; index < draft.size(); ++index) {
        if (firstCopies[index] == index)
            distinct.push_back(items[index]);
        else
            context.advance(draft[index].source.size());
    }

    COFFER_TRY(file.resize(writeRecords(directory, 0).size()));
    COFFER_TRY(data.write(std::move(distinct)));
    for (size_t index = 0; index < draft.size(); ++index)
        directory.records[index].chunks = directory.records[firstCopies[index]].chunks;
    return data.finish(directory);
}

} // namespace coffer::ba2
