#include "core/formats/mpq/mpqsectorpacker.h"

#include "core/base/parallel.h"
#include "core/codecs/storm/noise.h"
#include "core/codecs/storm/sectorcodec.h"
#include "core/formats/mpq/mpqchecksums.h"
#include "core/io/bytereader.h"

namespace coffer::mpq {

namespace {

/// How much content one thread packs at a time.
constexpr quint64 packBatchSize = 256_KiB;

quint8 maskFor(Compression compression, const WriteOptions &options)
{
    const quint8 sparse = options.sparse ? storm::mask::sparse : 0;
    switch (compression) {
    case Compression::None:
        return 0;
    case Compression::Zlib:
        return storm::mask::zlib | sparse;
    case Compression::Bzip2:
        return storm::mask::bzip2 | sparse;
    case Compression::Lzma:
        return storm::mask::lzma;
    case Compression::Huffman:
        return storm::mask::huffman;
    case Compression::Sparse:
        return storm::mask::sparse;
    default:
        // Also for another format's codec: every game reads this one.
        return storm::mask::pkware;
    }
}

} // namespace

void PackedSectors::append(const PackedSectors &more)
{
    bytes += more.bytes;
    sizes.insert(sizes.end(), more.sizes.begin(), more.sizes.end());
    checksums.insert(checksums.end(), more.checksums.begin(), more.checksums.end());
}

SectorPacker::SectorPacker(const PlannedFile &file, ByteView start, const WriteOptions &options)
    : m_sectorSize(alignment << options.sectorShift)
    , m_quality(options.soundQuality.value_or(adpcm::Quality::Medium))
{
    const quint64 size = file.source.size();
    if (file.isDeletionMarker)
        m_flags |= blockflag::deletionMarker;
    // A signature is read without the help of the flags.
    if (size == 0 || file.name == special::signature)
        return;

    m_flags |= encryptionFlags(file.encryption.value_or(options.encryption));
    if (size <= std::min(options.singleUnitLimit, largestWholeBuffer)) {
        m_flags |= blockflag::singleUnit;
        m_sectorSize = size;
    }
    m_mask = maskFor(file.compression, options);
    if (m_mask == 0)
        return;
    m_flags |= options.implode && m_mask == storm::mask::pkware ? blockflag::imploded : blockflag::compressed;
    if (options.sectorChecksums && !(m_flags & blockflag::singleUnit))
        m_flags |= blockflag::sectorChecksums;
    if (const std::optional<LevelRange> levels = compressionLevels(file.compression))
        m_level = options.level.value_or(levels->usual);
    if (options.soundQuality && (m_flags & blockflag::compressed))
        findSamples(start, size);
}

void SectorPacker::findSamples(ByteView start, quint64 fileSize)
{
    ByteReader reader(start);
    const QByteArrayView head = asChars(reader.bytes(12));
    if (!head.startsWith("RIFF") || !head.endsWith("WAVE"))
        return;
    while (reader.ok()) {
        const QByteArrayView id = asChars(reader.bytes(wordSize));
        const quint64 size = reader.u32();
        if (id == QByteArrayView("data")) {
            if (m_soundMask != 0)
                m_samples = ByteRange{reader.position(), size}.clampedTo(fileSize);
            return;
        }
        ByteReader chunk(reader.bytes(size + size % 2));
        if (id == QByteArrayView("fmt ")) {
            const bool isPcm = chunk.u16() == 1;
            const quint16 channels = chunk.u16();
            chunk.skip(10);
            if (isPcm && chunk.u16() == 16 && (channels == 1 || channels == 2))
                m_soundMask =
                    storm::mask::huffman | (channels == 1 ? storm::mask::adpcmMono : storm::mask::adpcmStereo);
        }
    }
}

Result<void> SectorPacker::pack(MutableByteView content, quint64 position, JobContext &context,
                                const Consumer &consume) const
{
    const quint64 batchSize = piecesIn(packBatchSize, m_sectorSize) * m_sectorSize;
    const auto batch = [&](size_t index) {
        return content.subspan(index * batchSize, std::min<quint64>(batchSize, content.size() - index * batchSize));
    };
    return parallelInOrder(
        piecesIn(content.size(), batchSize), context, [&](size_t) { return batchSize; },
        [&](size_t index) { return packRun(batch(index), position + index * batchSize); },
        [&](size_t index, PackedSectors &packed) { return consume(batch(index), packed); });
}

Result<PackedSectors> SectorPacker::packRun(MutableByteView content, quint64 position) const
{
    PackedSectors packed;
    packed.bytes.reserve(std::ssize(content));
    for (quint64 done = 0; done < content.size(); done += m_sectorSize) {
        const MutableByteView sector = content.subspan(done, std::min<quint64>(m_sectorSize, content.size() - done));
        COFFER_LET(compressed, compress(sector, position + done));
        const bool shrinks = !compressed.isEmpty() && compressed.size() < std::ssize(sector);
        const ByteView stored = shrinks ? asBytes(compressed) : ByteView(sector);
        packed.bytes += asChars(stored);
        packed.sizes.push_back(static_cast<quint32>(stored.size()));
        if (m_flags & blockflag::sectorChecksums)
            packed.checksums.push_back(sectorChecksum(stored));
    }
    return packed;
}

Result<QByteArray> SectorPacker::compress(MutableByteView sector, quint64 position) const
{
    // A sector that holds any of the header, or of the chunks after the samples, must stay as it is.
    const bool isLossless = position < m_samples.offset || position + sector.size() > m_samples.end();
    if (m_mask == 0 || (isLossless && storm::looksLikeNoise(sector)))
        return QByteArray();
    if (m_flags & blockflag::imploded)
        return storm::implodeSector(sector);
    if (isLossless)
        return storm::encodeSector(sector, m_mask, m_level);
    COFFER_LET(lossy, storm::encodeSector(sector, m_soundMask, m_level, m_quality));
    if (lossy.size() < std::ssize(sector))
        COFFER_TRY(storm::decodeSector(asBytes(lossy), sector));
    return lossy;
}

} // namespace coffer::mpq
