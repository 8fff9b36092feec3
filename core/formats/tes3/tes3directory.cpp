#include "core/formats/tes3/tes3directory.h"

#include "core/base/tr.h"
#include "core/formats/tes3/tes3layout.h"
#include "core/io/bytewriter.h"

namespace coffer::tes3 {

quint64 directorySize(std::span<const Record> records)
{
    quint64 size = headerSize;
    for (const Record &record : records)
        size += rangeSize + nameOffsetSize + record.name.size() + 1 + hashSize;
    return size;
}

QByteArray writeDirectory(std::span<const Record> records)
{
    ByteWriter directory;
    directory.bytes(magic).u32(directorySize(records) - headerSize - records.size() * hashSize).u32(records.size());
    for (const Record &record : records)
        directory.u32(record.size).u32(record.offset);
    quint64 nameOffset = 0;
    for (const Record &record : records)
        directory.u32(std::exchange(nameOffset, nameOffset + record.name.size() + 1));
    for (const Record &record : records)
        directory.terminatedText(record.name);
    for (const Record &record : records)
        directory.u32(record.hash.firstHalf).u32(record.hash.secondHalf);
    return directory.data();
}

void adviseOnName(const Record &record, const QString &path, Findings &findings)
{
    if (hashPath(record.name, HighBytes::Signed) != record.hash) {
        const QString cause = Tr::tr("the name is not plain ASCII, so Morrowind may not find the file");
        findings.push_back(Finding::advice({ErrorCode::InvalidName, cause, {}, path}));
    }
}

} // namespace coffer::tes3
