#include "core/formats/mpq/mpqfilereader.h"

#include "core/base/parallel.h"
#include "core/base/tr.h"
#include "core/base/wording.h"
#include "core/codecs/storm/sectorcodec.h"
#include "core/formats/mpq/mpqchecksums.h"
#include "core/formats/mpq/mpqcipher.h"
#include "core/formats/mpq/mpqhugesector.h"

#include <QtEndian>

namespace coffer::mpq {

namespace {

/// How much content one thread decodes at a time.
constexpr quint64 readBatchSize = 256_KiB;
constexpr quint64 sectorsToSample = 64;
/// For a sector whose codec cannot stream.
constexpr quint64 largestSectorInMemory = 256_MiB;

/// What `wanted` holds of `piece`, counted from the piece's start.
ByteRange overlap(ByteRange piece, ByteRange wanted)
{
    const quint64 start = std::max(piece.offset, wanted.offset);
    return {start - piece.offset, std::min(piece.end(), wanted.end()) - start};
}

} // namespace

FileReader::FileReader(const InputFile &file, const Directory &directory, StoredFile stored)
    : m_file(file)
    , m_directory(directory)
    , m_stored(std::move(stored))
{
}

Result<void> FileReader::read(ByteRange range, const ByteSink &sink, JobContext &context)
{
    if (range.size == 0)
        return {};
    const quint64 sectorSize = m_stored.sectorSize;
    const quint64 first = range.offset / sectorSize;
    const quint64 end = piecesIn(range.end(), sectorSize);
    const bool hasChecksums = m_stored.hasOffsetTable() && m_stored.has(blockflag::sectorChecksums);
    COFFER_TRY(loadOffsets(hasChecksums ? m_stored.sectorCount() : end));
    if (!m_stored.isPacked() && !m_stored.key)
        return m_file.stream({m_stored.position + range.offset, range.size}, sink, context);
    if (hasChecksums)
        loadChecksums();

    if (m_stored.plainSizeOf(0) > largestWholeBuffer) {
        for (quint64 sector = first; sector < end; ++sector) {
            const ByteRange part = overlap({sector * sectorSize, sectorSize}, range);
            COFFER_TRY(readHugeSector(sector, part, sink, context));
        }
        return {};
    }

    const quint64 batch = piecesIn(readBatchSize, sectorSize);
    const auto startOf = [&](size_t index) { return std::min(first + index * batch, end); };
    return parallelInOrder(
        piecesIn(end - first, batch), context, [&](size_t) { return 2 * batch * m_stored.plainSizeOf(0); },
        [&](size_t index) { return decodeSectors(startOf(index), startOf(index + 1)); },
        [&](size_t index, const QByteArray &plain) {
            const ByteRange part = overlap({startOf(index) * sectorSize, quint64(plain.size())}, range);
            return sink(asBytes(plain).subspan(part.offset, part.size));
        });
}

Result<quint8> FileReader::sampleMask()
{
    const quint64 count = std::min(m_stored.sectorCount(), sectorsToSample);
    COFFER_TRY(loadOffsets(count));
    // The first sector comes last, since it is lossless even in lossy sound.
    for (quint64 step = 1; step <= count; ++step) {
        if (isCompressed(step % count))
            return maskOf(step % count);
    }
    return quint8(0);
}

Result<void> FileReader::loadOffsets(quint64 sectorCount)
{
    if (m_stored.lacksKey()) {
        return Error{ErrorCode::Unsupported,
                     Tr::tr("the file is encrypted and its key could not be recovered; load a list that names it "
                            "(--names on the command line)")};
    }
    if (!m_stored.hasOffsetTable())
        return m_stored.isPacked() || m_stored.size == 0 ? Result<void>()
                                                         : m_file.checkRange({m_stored.position, m_stored.size});

    COFFER_TRY(m_file.checkRange({m_stored.position, (m_stored.sectorCount() + 1) * wordSize}));
    const bool withChecksums = m_stored.has(blockflag::sectorChecksums) && sectorCount == m_stored.sectorCount();
    COFFER_LET(offsets, readOffsets(m_file, m_stored, sectorCount + (withChecksums ? 2 : 1)));
    for (quint64 sector = 0; sector < sectorCount; ++sector) {
        const quint32 size = offsets[sector + 1] - offsets[sector];
        if (size == 0 || size > m_stored.sectorSize)
            return Error{ErrorCode::Damaged, Tr::tr("the table of the file's sectors is damaged")};
    }
    m_offsets = std::move(offsets);
    return {};
}

void FileReader::loadChecksums()
{
    // Writers leave this area out or empty, and the games then check nothing.
    const quint64 count = m_stored.sectorCount();
    const quint32 storedSize = m_offsets[count + 1] - m_offsets[count];
    if (m_offsets.front() != m_offsets.size() * wordSize || storedSize == 0 || storedSize > count * wordSize)
        return;
    const Result<QByteArray> stored =
        m_file.read({m_directory.wrapped(m_stored.position + m_offsets[count]), storedSize});
    if (!stored)
        return;
    m_checksums = storedSize == count * wordSize ? *stored : uninitializedBytes(count * wordSize);
    if (storedSize < count * wordSize && !storm::decodeSector(asBytes(*stored), asMutableBytes(m_checksums)))
        m_checksums.clear();
}

ByteRange FileReader::storedRange(quint64 sector) const
{
    const quint64 plainSize = m_stored.plainSizeOf(sector);
    if (!m_stored.isPacked())
        return {m_stored.position + sector * m_stored.sectorSize, plainSize};
    ByteRange range{m_stored.position, m_stored.storedSize};
    if (m_stored.hasOffsetTable())
        range = {m_directory.wrapped(m_stored.position + m_offsets[sector]), m_offsets[sector + 1] - m_offsets[sector]};
    // What is stored past the content matters only as far as the cipher's last word reaches.
    return {range.offset, std::min(range.size, piecesIn(plainSize, wordSize) * wordSize)};
}

bool FileReader::isCompressed(quint64 sector) const
{
    return storedRange(sector).size < m_stored.plainSizeOf(sector);
}

Result<QByteArray> FileReader::decodeSectors(quint64 first, quint64 end)
{
    ByteRange whole{storedRange(first).offset, 0};
    quint64 plainSize = 0;
    for (quint64 sector = first; sector < end; ++sector) {
        whole.size += storedRange(sector).size;
        plainSize += m_stored.plainSizeOf(sector);
    }
    // StarCraft lets the end of the file cut the last sector short.
    if (m_directory.dialect == Dialect::StarCraftMap && end == m_stored.sectorCount()
        && storedRange(end - 1).offset < m_file.size())
        whole = whole.clampedTo(m_file.size());
    COFFER_LET(bytes, m_file.read(whole));

    QByteArray plain = uninitializedBytes(plainSize);
    MutableByteView stored = asMutableBytes(bytes);
    MutableByteView output = asMutableBytes(plain);
    for (quint64 sector = first; sector < end; ++sector) {
        const size_t size = std::min<quint64>(storedRange(sector).size, stored.size());
        const auto decoded = decodeSector(sector, stored.first(size), output.first(m_stored.plainSizeOf(sector)));
        if (!decoded)
            return inSector(sector, decoded.error());
        stored = stored.subspan(size);
        output = output.subspan(m_stored.plainSizeOf(sector));
    }
    return plain;
}

Result<void> FileReader::decodeSector(quint64 sector, MutableByteView stored, MutableByteView output)
{
    if (m_stored.key)
        Cipher(*m_stored.key + quint32(sector)).decrypt(stored);
    if (!m_checksums.isEmpty()
        && !matchesSectorChecksum(stored, qFromLittleEndian<quint32>(m_checksums.constData() + sector * wordSize)))
        return Error{ErrorCode::Damaged, Tr::tr("the data does not match its checksum")};

    if (!isCompressed(sector)) {
        const auto copied = std::ranges::copy(stored.first(std::min(stored.size(), output.size())), output.begin());
        std::fill(copied.out, output.end(), 0);
        if (stored.size() < output.size())
            m_metMisfitSector = true;
        return {};
    }

    const bool hasMask = m_stored.has(blockflag::compressed);
    if (hasMask && !stored.empty() && storm::isLossy(stored.front()))
        m_metLossySector = true;
    const auto decode = hasMask ? storm::decodeSector : storm::explodeSector;
    Result<void> exact = decode(stored, output, storm::Fit::Exact);
    if (exact || !m_directory.isMap())
        return exact;
    // With room to spare a stream that is too long reaches its checksum, which tells a protector's trick from damage.
    QByteArray roomy = uninitializedBytes(output.size() + 64_KiB);
    COFFER_TRY(decode(stored, asMutableBytes(roomy), storm::Fit::PadOrCut));
    std::ranges::copy(asBytes(roomy).first(output.size()), output.begin());
    m_metMisfitSector = true;
    return {};
}

Result<void> FileReader::readHugeSector(quint64 sector, ByteRange range, const ByteSink &sink, JobContext &context)
{
    const quint64 plainSize = m_stored.plainSizeOf(sector);
    HugeSector huge{storedRange(sector), plainSize};
    if (m_stored.key)
        huge.key = *m_stored.key + quint32(sector);
    if (!isCompressed(sector))
        return streamHugeSector(m_file, huge, nullptr, range, sink, context);

    COFFER_LET(mask, maskOf(sector));
    if (const std::unique_ptr<StreamDecoder> decoder = storm::makeSectorDecoder(mask, plainSize))
        return streamHugeSector(m_file, huge, decoder.get(), range, sink, context);
    if (plainSize > largestSectorInMemory) {
        const QString cause = Tr::tr("the file is one piece of %1 compressed with %2, past the limit of %3");
        return Error{ErrorCode::LimitExceeded,
                     cause.arg(sizeText(plainSize), storm::maskName(mask), sizeText(largestSectorInMemory))};
    }
    COFFER_LET(plain, decodeSectors(sector, sector + 1));
    return sink(asBytes(plain).subspan(range.offset, range.size));
}

Result<quint8> FileReader::maskOf(quint64 sector) const
{
    if (!m_stored.has(blockflag::compressed))
        return storm::mask::pkware;
    const ByteRange stored = storedRange(sector);
    std::array<quint8, wordSize> word{};
    const MutableByteView start = MutableByteView(word).first(std::min(stored.size, wordSize));
    COFFER_TRY(m_file.readInto(stored.offset, start));
    if (m_stored.key)
        Cipher(*m_stored.key + quint32(sector)).decrypt(start);
    return word.front();
}

Error FileReader::inSector(quint64 sector, Error error) const
{
    if (m_stored.sectorCount() > 1)
        error.cause = Tr::tr("sector %L1 of %L2: %3").arg(sector + 1).arg(m_stored.sectorCount()).arg(error.cause);
    return error;
}

Result<QByteArray> readStart(const InputFile &file, const Directory &directory, const Record &record, quint64 limit)
{
    COFFER_LET(stored, locateFile(file, directory, record));
    JobContext context(1);
    QByteArray bytes;
    COFFER_TRY(
        FileReader(file, directory, stored).read({0, std::min<quint64>(stored.size, limit)}, appendTo(bytes), context));
    return bytes;
}

} // namespace coffer::mpq
