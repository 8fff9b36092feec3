#include "core/formats/mpq/mpqtablewriter.h"

#include "core/formats/mpq/mpqchecksums.h"
#include "core/formats/mpq/mpqhetbet.h"
#include "core/formats/mpq/mpqtables.h"

namespace coffer::mpq {

Result<void> appendTables(const Tables &tables, Header &header, quint64 base, OutputFile &file, DataWriter &data)
{
    const auto add = [&](TablePlace &place, const QByteArray &bytes) {
        place = {file.size() - base, quint64(bytes.size()), md5Of(asBytes(bytes))};
        return file.append(asBytes(bytes));
    };

    header.het = header.bet = header.highOffsets = {};
    if (header.version >= Version::CataclysmBeta && !tables.hetHashes.empty()) {
        COFFER_TRY(add(header.het, writeHet(tables.hetHashes)));
        COFFER_TRY(data.writeChunkMd5s({header.het.offset, header.het.storedSize}));
        COFFER_TRY(add(header.bet, writeBet(tables.hetHashes, tables.blocks)));
        COFFER_TRY(data.writeChunkMd5s({header.bet.offset, header.bet.storedSize}));
    }
    COFFER_TRY(add(header.hashes, writeHashTable(tables.hashes)));
    COFFER_TRY(add(header.blocks, writeBlockTable(tables.blocks)));
    if (const QByteArray highOffsets = writeHighOffsets(tables.blocks); !highOffsets.isEmpty())
        COFFER_TRY(add(header.highOffsets, highOffsets));
    header.hashCount = static_cast<quint32>(tables.hashes.size());
    header.blockCount = static_cast<quint32>(tables.blocks.size());
    header.archiveSize = file.size() - base;
    return {};
}

} // namespace coffer::mpq
