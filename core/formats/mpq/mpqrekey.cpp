#include "core/formats/mpq/mpqrekey.h"

#include "core/base/tr.h"
#include "core/formats/mpq/mpqcipher.h"

namespace coffer::mpq {

Result<CipherRuns> findCipherRuns(const InputFile &file, const StoredFile &stored)
{
    if (stored.lacksKey())
        return Error{ErrorCode::Unsupported, Tr::tr("the file is encrypted and its key is not known")};
    CipherRuns runs;
    if (stored.size == 0)
        return runs;

    if (!stored.hasOffsetTable()) {
        runs.end = stored.isPacked() ? stored.storedSize : stored.size;
        COFFER_TRY(file.checkRange({stored.position, runs.end}));
        for (quint64 sector = 0; sector < stored.sectorCount(); ++sector)
            runs.sectorBounds.push_back(static_cast<quint32>(sector * stored.sectorSize));
        runs.sectorBounds.push_back(static_cast<quint32>(runs.end));
        return runs;
    }

    const quint64 boundCount = stored.sectorCount() + 1;
    COFFER_LET(first, readOffsets(file, stored, 1));
    const bool hasChecksums = stored.has(blockflag::sectorChecksums) && first.front() > boundCount * wordSize;
    COFFER_LET(offsets, readOffsets(file, stored, boundCount + (hasChecksums ? 1 : 0)));
    runs.end = offsets.back();
    // Whatever lies between the table and the first sector is enciphered with the table.
    runs.tableSize = offsets.front();
    offsets.resize(boundCount);
    runs.end = std::max<quint64>(runs.end, offsets.back());
    if (offsets.front() < boundCount * wordSize || !std::ranges::is_sorted(offsets))
        return Error{ErrorCode::Damaged, Tr::tr("the table of the file's sectors is damaged")};
    runs.sectorBounds = std::move(offsets);
    return runs;
}

quint32 movedKey(quint32 key, const BlockEntry &from, const BlockEntry &to)
{
    if (from.has(blockflag::adjustedKey))
        key = (key ^ from.size) - static_cast<quint32>(from.offset);
    return to.has(blockflag::adjustedKey) ? (key + static_cast<quint32>(to.offset)) ^ to.size : key;
}

Result<void> rekey(const InputFile &file, const StoredFile &stored, std::optional<quint32> newKey, OutputFile &copy,
                   quint64 position, const JobContext &context)
{
    COFFER_LET(runs, findCipherRuns(file, stored));
    const auto rekeyRun = [&](quint64 start, quint64 end, quint32 keyStep) -> Result<void> {
        if (end > stored.storedSize)
            return Error{ErrorCode::Damaged, Tr::tr("the file's sectors reach past its block")};
        Cipher oldCipher(stored.key.value_or(0) + keyStep);
        Cipher newCipher(newKey.value_or(0) + keyStep);
        for (quint64 offset = start; offset < end; offset += 1_MiB) {
            COFFER_TRY(context.checkCancelled());
            COFFER_LET(piece, file.read({stored.position + offset, std::min(end - offset, 1_MiB)}));
            if (stored.key)
                oldCipher.decrypt(asMutableBytes(piece));
            if (newKey)
                newCipher.encrypt(asMutableBytes(piece));
            COFFER_TRY(copy.writeAt(position + offset, asBytes(piece)));
        }
        return {};
    };

    constexpr auto tableKeyStep = static_cast<quint32>(-1);
    COFFER_TRY(rekeyRun(0, runs.tableSize, tableKeyStep));
    for (quint32 sector = 0; sector + 1 < runs.sectorBounds.size(); ++sector)
        COFFER_TRY(rekeyRun(runs.sectorBounds[sector], runs.sectorBounds[sector + 1], sector));
    return {};
}

} // namespace coffer::mpq
