#include "core/formats/tes4/tes4directory.h"

#include "core/archive/archive.h"
#include "core/base/limits.h"
#include "core/base/tr.h"
#include "core/io/bytereader.h"
#include "core/io/bytewriter.h"

namespace coffer::tes4 {

namespace {

constexpr quint32 compressionToggle = 1U << 30U;
constexpr quint32 engineMark = 1U << 31U;

struct Totals {
    quint64 folders = 0;
    quint64 files = 0;
    quint64 folderNameBytes = 0;
    quint64 fileNameBytes = 0;
};

Error damagedDirectory(const QString &detail)
{
    return {ErrorCode::Damaged, Tr::tr("the directory is truncated or damaged: %1").arg(detail)};
}

Result<std::pair<Header, Totals>> readHeader(const InputFile &file)
{
    COFFER_LET(bytes, file.read({0, headerSize}));
    ByteReader reader(asBytes(bytes));
    reader.skip(magic.size());
    const quint32 version = reader.u32();
    if (version < quint32(Version::Oblivion) || version > quint32(Version::SkyrimSpecialEdition)) {
        return Error{ErrorCode::Unsupported,
                     Tr::tr("BSA version %1 is not supported; Coffer reads 103, 104 and 105").arg(version)};
    }
    if (const quint32 size = reader.u32(); size != headerSize)
        return Error{ErrorCode::Damaged, Tr::tr("the header is damaged: it gives its size as %1, not 36").arg(size)};

    Header header{static_cast<Version>(version), reader.u32()};
    const Totals totals{reader.u32(), reader.u32(), reader.u32(), reader.u32()};
    header.contentFlags = reader.u16();
    return std::pair(header, totals);
}

Result<QByteArray> readTables(const InputFile &file, const Header &header, const Totals &totals)
{
    const quint64 recordBytes = totals.folders * header.folderRecordSize() + totals.files * fileRecordSize;
    COFFER_TRY(file.checkRange({headerSize, recordBytes}));
    COFFER_TRY(Archive::checkEntryCount(std::max(totals.folders, totals.files)));

    // Tools disagree on whether the totals count length bytes and NULs, so leave room for both.
    const quint64 folderNames = std::min(totals.folderNameBytes + 2 * totals.folders, 256 * totals.folders);
    const quint64 fileNames = std::min(totals.fileNameBytes + totals.files, (limits::pathBytes + 2) * totals.files);
    return file.read(ByteRange{headerSize, recordBytes + folderNames + fileNames}.clampedTo(file.size()));
}

/// Turns a hash from the PC's byte order into the archive's, and back.
quint64 storedHash(quint64 hash, const Header &header)
{
    const auto high = static_cast<quint32>(hash >> 32U);
    return quint64(header.has(archiveflag::xbox) ? qbswap(high) : high) << 32U | static_cast<quint32>(hash);
}

FileRecord readFileRecord(ByteReader &reader, const Header &header, quint64 fileSize)
{
    FileRecord record{storedHash(reader.u64(), header)};
    const quint32 sizeField = reader.u32();
    record.storedSize = sizeField & largestStoredSize;
    record.isCompressed = header.has(archiveflag::compressed) != ((sizeField & compressionToggle) != 0);
    record.offset = reader.u32();
    if (fileSize <= 2_GiB)
        record.offset &= ~engineMark;
    return record;
}

} // namespace

Result<Directory> readDirectory(const InputFile &file)
{
    COFFER_LET(parsedHeader, readHeader(file));
    const auto &[header, totals] = parsedHeader;
    COFFER_LET(tables, readTables(file, header, totals));
    ByteReader reader(asBytes(tables));

    Directory directory{header, std::vector<FolderRecord>(totals.folders)};
    std::vector<quint64> blockOffsets;
    quint64 filesInFolders = 0;
    const quint64 padding = (header.folderRecordSize() - 16) / 2;
    for (FolderRecord &folder : directory.folders) {
        folder.hash = storedHash(reader.u64(), header);
        folder.fileCount = reader.u32();
        reader.skip(padding);
        blockOffsets.push_back(reader.u32());
        reader.skip(padding);
        filesInFolders += folder.fileCount;
    }
    if (filesInFolders != totals.files)
        return damagedDirectory(Tr::tr("its folders hold %L1 files, not %L2").arg(filesInFolders).arg(totals.files));

    directory.files.reserve(totals.files);
    for (quint32 index = 0; index < totals.folders; ++index) {
        FolderRecord &folder = directory.folders[index];
        folder.hasRightOffset = blockOffsets[index] == headerSize + reader.position() + totals.fileNameBytes;
        if (header.has(archiveflag::folderNames))
            folder.name = reader.paddedText(reader.u8()).toByteArray();
        for (quint32 i = 0; i < folder.fileCount; ++i)
            directory.files.emplace_back(readFileRecord(reader, header, file.size())).folder = index;
    }
    if (header.has(archiveflag::fileNames)) {
        directory.fileNames = tables.mid(static_cast<qsizetype>(reader.position()));
        const char *next = directory.fileNames.constData();
        for (FileRecord &record : directory.files) {
            const qsizetype size = reader.terminatedText().size();
            if (!reader.ok())
                break;
            record.name = QByteArray::fromRawData(next, size);
            next += size + 1;
        }
    }
    if (!reader.ok())
        return damagedDirectory(Tr::tr("its names run past their table"));
    return directory;
}

QByteArray writeDirectory(const Directory &directory)
{
    const Header &header = directory.header;
    const bool hasFolderNames = header.has(archiveflag::folderNames);
    const bool hasFileNames = header.has(archiveflag::fileNames);
    Totals totals{directory.folders.size(), directory.files.size()};
    for (const FolderRecord &folder : directory.folders)
        totals.folderNameBytes += hasFolderNames ? folder.name.size() + 1 : 0;
    for (const FileRecord &record : directory.files)
        totals.fileNameBytes += hasFileNames ? record.name.size() + 1 : 0;

    ByteWriter out;
    out.bytes(magic).u32(quint32(header.version)).u32(headerSize).u32(header.flags);
    out.u32(totals.folders).u32(totals.files).u32(totals.folderNameBytes).u32(totals.fileNameBytes);
    out.u32(header.contentFlags);

    // The format adds the length of all file names to each block's offset.
    quint64 blockOffset = headerSize + totals.folders * header.folderRecordSize() + totals.fileNameBytes;
    const auto padding = static_cast<qsizetype>(header.folderRecordSize() - 16) / 2;
    for (const FolderRecord &folder : directory.folders) {
        out.u64(storedHash(folder.hash, header)).u32(folder.fileCount).zeros(padding).u32(blockOffset).zeros(padding);
        blockOffset += (hasFolderNames ? 1 + folder.name.size() + 1 : 0) + folder.fileCount * fileRecordSize;
    }

    std::span<const FileRecord> rest = directory.files;
    for (const FolderRecord &folder : directory.folders) {
        if (hasFolderNames)
            out.u8(folder.name.size() + 1).terminatedText(folder.name);
        for (const FileRecord &record : rest.first(folder.fileCount)) {
            const bool toggled = record.isCompressed != header.has(archiveflag::compressed);
            out.u64(storedHash(record.hash, header))
                .u32(record.storedSize | (toggled ? compressionToggle : 0))
                .u32(record.offset);
        }
        rest = rest.subspan(folder.fileCount);
    }
    if (hasFileNames) {
        for (const FileRecord &record : directory.files)
            out.terminatedText(record.name);
    }
    return out.data();
}

QByteArray embeddedName(const Directory &directory, const FileRecord &record)
{
    const QByteArray &folder = directory.folders[record.folder].name;
    const QByteArray path = folder.isEmpty() || folder == rootFolderName ? record.name : folder + '\\' + record.name;
    // An old archive's path can be longer than this field. The tables have all of it.
    const QByteArray fitting = path.left(longestEmbeddedName);
    return ByteWriter().u8(fitting.size()).bytes(fitting).data();
}

} // namespace coffer::tes4
