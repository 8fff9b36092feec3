#include "core/formats/mpq/mpqstoredfile.h"

#include "core/base/tr.h"
#include "core/formats/mpq/mpqcipher.h"
#include "core/io/bytereader.h"

namespace coffer::mpq {

namespace {

constexpr quint64 patchRecordSize = 28;
/// Enough for a wrong key to show.
constexpr quint64 wordsToTestKeysOn = 16;

constexpr quint32 fourCc(const char (&letters)[5]) // NOLINT(modernize-avoid-c-arrays): a string literal
{
    return quint32(quint8(letters[0])) | quint32(quint8(letters[1])) << 8U | quint32(quint8(letters[2])) << 16U
        | quint32(quint8(letters[3])) << 24U;
}

std::vector<quint32> decryptedWords(QByteArray bytes, std::optional<quint32> key)
{
    if (key)
        Cipher(*key).decrypt(asMutableBytes(bytes));
    std::vector<quint32> words(bytes.size() / wordSize);
    ByteReader reader(asBytes(bytes));
    std::ranges::generate(words, [&] { return reader.u32(); });
    return words;
}

bool opensOffsetTable(quint32 key, const QByteArray &start, const StoredFile &stored)
{
    const std::vector<quint32> offsets = decryptedWords(start, key - 1);
    const auto isNoSector = [&](quint32 from, quint32 to) {
        return to == from || to - from > std::min<quint64>(stored.sectorSize, stored.size + wordSize);
    };
    return std::ranges::adjacent_find(offsets, isNoSector) == offsets.end();
}

/// An offset table starts with its own size. That is one word more with checksums, and protectors add up to 3 bytes.
std::optional<quint32> keyFromOffsetTable(const QByteArray &start, const StoredFile &stored)
{
    const quint64 shortest = (stored.sectorCount() + 1) * wordSize;
    for (quint64 tableSize = shortest; tableSize < shortest + 2 * wordSize; ++tableSize) {
        for (const quint32 key : keysThatTurn(quint32(tableSize), qFromLittleEndian<quint32>(start.constData()))) {
            if (opensOffsetTable(key + 1, start, stored))
                return key + 1;
        }
    }
    return std::nullopt;
}

std::optional<quint32> keyFromKnownStart(const QByteArray &start, const StoredFile &stored)
{
    const std::initializer_list<std::vector<quint32>> knownStarts{
        {fourCc("RIFF"), stored.size - 8},
        {fourCc("MZ\x90\0"), 3},
        {fourCc("<?xm"), fourCc("l ve")},
        {fourCc("\x89PNG"), 0x0A1A0A0D},
        {fourCc("DDS "), 124},
        {fourCc("MDLX"), fourCc("VERS")},
        {fourCc("BLP1"), 0},
        {fourCc("BLP1"), 1},
        {fourCc("BLP2"), 1},
        {fourCc("OggS"), 0x200},
        {fourCc("SMK2"), 640},
        {fourCc("BIKi"), stored.size - 8},
        {fourCc("HM3W"), 0},
        {fourCc("MPQ\x1A"), 0x20},
        {fourCc("\020BZh"), fourCc("91AY")},
    };
    for (const std::vector<quint32> &known : knownStarts) {
        for (const quint32 key : keysThatTurn(known.front(), qFromLittleEndian<quint32>(start.constData()))) {
            if (decryptedWords(start, key) == known)
                return key;
        }
    }
    return std::nullopt;
}

std::optional<quint32> findKey(const InputFile &file, const StoredFile &stored, const BlockEntry &block,
                               const QByteArray &name)
{
    // The cipher leaves less than a word alone, so any key will do.
    if (!stored.hasOffsetTable() && stored.size < wordSize)
        return 0;
    if (!name.isEmpty() && !name.contains('/'))
        return fileKey(name, block);

    const quint64 words = stored.hasOffsetTable() ? std::min(stored.sectorCount() + 1, wordsToTestKeysOn) : 2;
    std::optional<quint32> key;
    if (const Result<QByteArray> start = file.read({stored.position, words * wordSize}))
        key = stored.hasOffsetTable() ? keyFromOffsetTable(*start, stored) : keyFromKnownStart(*start, stored);
    // Writers disagree on whether "/" ends a folder's name, so for such names the content has the first word.
    return key || name.isEmpty() ? key : fileKey(name, block);
}

Result<void> skipPatchRecord(const InputFile &file, StoredFile &stored)
{
    COFFER_LET(bytes, file.read({stored.position, patchRecordSize}));
    ByteReader reader(asBytes(bytes));
    const quint32 length = reader.u32();
    if (length < patchRecordSize || length > stored.storedSize)
        return Error{ErrorCode::Damaged, Tr::tr("the record that starts the patch is damaged")};
    reader.skip(wordSize);
    stored.size = reader.u32();
    stored.patchMd5 = bytes.last(md5Size);
    stored.position += length;
    stored.storedSize -= length;
    return {};
}

} // namespace

Result<StoredFile> locateFile(const InputFile &file, const Directory &directory, const Record &record)
{
    const std::optional<BlockEntry> block = directory.effectiveBlock(record.block);
    if (!block || !block->has(blockflag::exists))
        return Error{ErrorCode::Damaged, Tr::tr("the archive is truncated or damaged: no block holds this file")};

    StoredFile stored{*block, directory.position(block->offset)};
    if (block->has(blockflag::deletionMarker))
        stored.size = 0;
    else if (block->has(blockflag::patch))
        COFFER_TRY(skipPatchRecord(file, stored));
    stored.sectorSize = block->has(blockflag::singleUnit) ? stored.size : directory.header.sectorSize();
    if (block->has(blockflag::encrypted))
        stored.key = findKey(file, stored, *block, record.name);
    return stored;
}

Result<std::vector<quint32>> readOffsets(const InputFile &file, const StoredFile &stored, quint64 count)
{
    COFFER_LET(bytes, file.read({stored.position, count * wordSize}));
    return decryptedWords(std::move(bytes), stored.key ? std::optional(*stored.key - 1) : std::nullopt);
}

} // namespace coffer::mpq
