#include "core/formats/mpq/mpqverify.h"

#include "core/base/tr.h"
#include "core/codecs/codepage.h"
#include "core/formats/mpq/mpqchecksums.h"

namespace coffer::mpq {

namespace {

Result<void> checkTableMd5(const InputFile &file, const Directory &directory, const TablePlace &place,
                           const JobContext &context)
{
    if (place.storedSize == 0 || !isRecorded(place.md5))
        return {};
    QCryptographicHash hash(QCryptographicHash::Md5);
    const auto add = [&](ByteView piece) -> Result<void> {
        hash.addData(asChars(piece));
        return {};
    };
    COFFER_TRY(file.stream({directory.position(place.offset), place.storedSize}, add, context));
    return hash.result() == place.md5 ? Result<void>() : Error{ErrorCode::Damaged, Tr::tr("it does not match its MD5")};
}

Result<void> compareHetBet(const InputFile &file, const Directory &directory, const Catalog &catalog)
{
    COFFER_LET(tables, readHetBet(file, directory));
    Directory other{static_cast<const Placement &>(directory)};
    other.hashes = std::move(tables.hashes);
    other.blocks = std::move(tables.blocks);
    other.hetHashBits = tables.hashBits;
    Catalog otherCatalog(other, file.size());

    for (const Record &record : catalog.records()) {
        if (record.name.isEmpty() || record.standing != Record::Standing::Chosen || !record.variant.isNeutral())
            continue;
        otherCatalog.offer(record.name);
        const Record *twin = otherCatalog.find(record.name);
        if (!twin || other.effectiveBlock(twin->block) != directory.effectiveBlock(record.block)) {
            const QString cause =
                Tr::tr("the HET and BET tables disagree with the classic ones, so the game may not find the file");
            return Error{ErrorCode::Damaged, cause, {}, CodePage().decode(record.name).replace(u'\\', u'/')};
        }
    }
    return {};
}

} // namespace

Findings checkTables(const InputFile &file, const Directory &directory, const Catalog &catalog,
                     const JobContext &context)
{
    const Header &header = directory.header;
    Findings faults;
    const auto check = [&](const TablePlace &place, const QString &name, bool hasChunkMd5s) {
        Result<void> sound = checkTableMd5(file, directory, place, context);
        if (sound && hasChunkMd5s)
            sound = checkChunks(file, directory, {directory.position(place.offset), place.storedSize}, context);
        if (!sound) {
            const QString cause = Tr::tr("the %1 table is damaged: %2").arg(name, sound.error().cause);
            faults.push_back(Finding::fault({ErrorCode::Damaged, cause, file.path()}));
        }
    };
    check(header.hashes, Tr::tr("hash"), false);
    check(header.blocks, Tr::tr("block"), false);
    check(header.highOffsets, Tr::tr("extended block"), false);
    check(header.het, u"HET"_s, true);
    check(header.bet, u"BET"_s, true);

    if (header.het.offset != 0 && !directory.hetHashBits) {
        if (const Result<void> agree = compareHetBet(file, directory, catalog); !agree)
            faults.push_back(Finding::fault(agree.error().inFile(file.path())));
    }
    return faults;
}

Result<void> checkChunks(const InputFile &file, const Directory &directory, ByteRange stored, const JobContext &context)
{
    const quint32 chunkSize = directory.header.chunkSize;
    if (chunkSize == 0 || stored.size == 0)
        return {};
    COFFER_TRY(file.checkRange(stored));
    COFFER_LET(recorded, file.read({stored.end(), piecesIn(stored.size, chunkSize) * md5Size}));
    ChunkDigester digester(chunkSize);
    COFFER_TRY(file.stream(stored, digester.sink(), context));
    if (!isRecorded(recorded) || digester.finish() == recorded)
        return {};
    return Error{ErrorCode::Damaged, Tr::tr("the stored data does not match the MD5s that follow it")};
}

} // namespace coffer::mpq
