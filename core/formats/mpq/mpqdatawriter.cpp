#include "core/formats/mpq/mpqdatawriter.h"

#include "core/archive/draftchecks.h"
#include "core/base/parallel.h"
#include "core/codecs/streamcodec.h"
#include "core/formats/mpq/mpqchecksums.h"
#include "core/formats/mpq/mpqcipher.h"
#include "core/io/bytewriter.h"

#include <QFileInfo>

namespace coffer::mpq {

namespace {

/// Larger files are read and packed this much at a time.
constexpr quint64 streamBatchSize = 8_MiB;

/// Gathers a block's sectors as they go by, and makes what is stored around them.
class BlockFramer
{
public:
    BlockFramer(const PlannedFile &planned, quint64 offset, quint32 flags, quint64 sectorSize)
        : m_block{offset, 0, static_cast<quint32>(planned.source.size()), flags}
        , m_key(fileKey(planned.name, m_block))
    {
        if (m_block.hasOffsetTable())
            m_tableSize =
                (piecesIn(m_block.size, sectorSize) + (m_block.has(blockflag::sectorChecksums) ? 2 : 1)) * wordSize;
    }

    const BlockEntry &block() const { return m_block; }
    quint64 tableSize() const { return m_tableSize; }

    /// Encrypts the sectors where they are, if the block is encrypted.
    void add(PackedSectors &sectors)
    {
        MutableByteView rest = asMutableBytes(sectors.bytes);
        for (const quint32 size : sectors.sizes) {
            if (m_block.has(blockflag::encrypted))
                Cipher(m_key + static_cast<quint32>(m_sizes.size())).encrypt(rest.first(size));
            rest = rest.subspan(size);
            m_sizes.push_back(size);
        }
        for (const quint32 checksum : sectors.checksums)
            m_checksums.u32(checksum);
    }

    /// Goes after the sectors.
    ByteView checksums() const { return m_checksums.view(); }

    /// Goes before the sectors.
    QByteArray offsetTable() const
    {
        if (m_tableSize == 0)
            return {};
        ByteWriter writer;
        quint64 offset = m_tableSize;
        writer.u32(offset);
        for (const quint32 size : m_sizes)
            writer.u32(offset += size);
        if (m_block.has(blockflag::sectorChecksums))
            writer.u32(offset + m_checksums.size());
        QByteArray table = writer.data();
        if (m_block.has(blockflag::encrypted))
            Cipher(m_key - 1).encrypt(asMutableBytes(table));
        return table;
    }

private:
    const BlockEntry m_block;
    const quint32 m_key;
    quint64 m_tableSize = 0;
    std::vector<quint32> m_sizes;
    ByteWriter m_checksums;
};

} // namespace

DataWriter::DataWriter(const WriteOptions &options, const Header &header, quint64 base, OutputFile &file,
                       JobContext &context, Gaps *gaps)
    : m_options(options)
    , m_chunkSize(header.chunkSize)
    , m_base(base)
    , m_file(file)
    , m_context(context)
    , m_gaps(gaps)
{
}

Result<std::vector<WrittenFile>> DataWriter::write(std::span<const PlannedFile> files)
{
    // Small files are packed side by side; a large one has all cores to itself.
    const quint64 largestSmallFile = std::clamp(m_options.singleUnitLimit, streamBatchSize, largestWholeBuffer);
    const auto isLarge = [&](const PlannedFile &planned) { return planned.source.size() > largestSmallFile; };
    std::vector<WrittenFile> written;
    const auto keep = [&](const Result<WrittenFile> &outcome) -> Result<void> {
        COFFER_TRY(outcome);
        written.push_back(*outcome);
        return {};
    };

    while (written.size() < files.size()) {
        const std::span rest = files.subspan(written.size());
        const std::span small(rest.begin(), std::ranges::find_if(rest, isLarge));
        COFFER_TRY(parallelInOrder(
            small.size(), m_context, [&](size_t index) { return 3 * small[index].source.size(); },
            [&](size_t index) { return packWhole(small[index]); },
            [&](size_t index, PackedFile &packed) { return keep(writeWhole(small[index], packed)); }));
        if (small.size() < rest.size())
            COFFER_TRY(keep(writeStreamed(rest[small.size()])));
    }
    return written;
}

Result<DataWriter::PackedFile> DataWriter::packWhole(const PlannedFile &planned) const
{
    COFFER_LET(content, planned.source.read({}, m_context));
    const SectorPacker packer(
        planned, asBytes(content).first(std::min<size_t>(content.size(), SectorPacker::startSize)), m_options);
    PackedFile packed{packer.flags(), {}, {}};
    ContentDigester digester(m_options.attributes);
    COFFER_TRY(packer.pack(asMutableBytes(content), 0, m_context, [&](ByteView piece, const PackedSectors &sectors) {
        digester.add(piece);
        packed.sectors.append(sectors);
        return Result<void>();
    }));
    packed.attributes = digester.result();

    // If no sector shrank, the bytes are those of a stored file, which needs no offset table.
    if (packed.sectors.bytes.size() == content.size() && !(packed.flags & blockflag::sectorChecksums))
        packed.flags &= ~(blockflag::compressed | blockflag::imploded);
    return packed;
}

Result<WrittenFile> DataWriter::writeWhole(const PlannedFile &planned, PackedFile &packed)
{
    const quint64 sectorSize = alignment << m_options.sectorShift;
    const quint64 storedSize = BlockFramer(planned, 0, packed.flags, sectorSize).tableSize()
        + packed.sectors.bytes.size() + packed.sectors.checksums.size() * wordSize;
    const std::optional<quint64> gap = m_gaps ? m_gaps->take(withChunkMd5s(storedSize)) : std::nullopt;

    BlockFramer framer(planned, gap.value_or(m_file.size() - m_base), packed.flags, sectorSize);
    framer.add(packed.sectors);
    const QByteArray table = framer.offsetTable();
    quint64 position = m_base + framer.block().offset;
    for (const ByteView part : {asBytes(table), asBytes(packed.sectors.bytes), framer.checksums()}) {
        COFFER_TRY(gap ? m_file.writeAt(position, part) : m_file.append(part));
        position += part.size();
    }
    m_context.advance(planned.isSpecial ? 0 : planned.source.size());
    return finish(planned, {framer.block(), packed.attributes}, storedSize);
}

Result<WrittenFile> DataWriter::writeStreamed(const PlannedFile &planned)
{
    COFFER_LET(start, planned.source.read({0, SectorPacker::startSize}, m_context));
    const SectorPacker packer(planned, asBytes(start), m_options);
    const quint64 position = m_file.size();
    BlockFramer framer(planned, position - m_base, packer.flags(), packer.sectorSize());
    COFFER_TRY(m_file.resize(position + framer.tableSize()));

    ContentDigester digester(m_options.attributes);
    const auto store = [&](ByteView piece, PackedSectors &sectors) -> Result<void> {
        digester.add(piece);
        framer.add(sectors);
        m_context.advance(planned.isSpecial ? 0 : piece.size());
        COFFER_TRY(appendOrSkip(asBytes(sectors.bytes)));
        return checkArchiveSize(m_file.size(), sizeLimitOf(m_options));
    };

    const quint64 batchSize = piecesIn(streamBatchSize, packer.sectorSize()) * packer.sectorSize();
    QByteArray batch;
    quint64 done = 0;
    const auto gather = [&](ByteView piece) -> Result<void> {
        while (!piece.empty()) {
            const size_t count = std::min<quint64>(piece.size(), batchSize - batch.size());
            batch += asChars(piece.first(count));
            piece = piece.subspan(count);
            if (std::cmp_less(batch.size(), batchSize) && done + batch.size() < planned.source.size())
                continue;
            COFFER_TRY(packer.pack(asMutableBytes(batch), done, m_context, store));
            done += batch.size();
            batch.resize(0);
        }
        return {};
    };
    COFFER_TRY(planned.source.stream({}, gather, m_context));
    COFFER_TRY(m_file.append(framer.checksums()));
    if (framer.tableSize() > 0)
        COFFER_TRY(m_file.writeAt(position, asBytes(framer.offsetTable())));
    return finish(planned, {framer.block(), digester.result()}, m_file.size() - position);
}

/// Zeros become a hole, so that a sparse file stays sparse.
Result<void> DataWriter::appendOrSkip(ByteView bytes)
{
    const bool isAllZeros = bytes.front() == 0 && std::ranges::equal(bytes.first(bytes.size() - 1), bytes.subspan(1));
    return isAllZeros ? m_file.resize(m_file.size() + bytes.size()) : m_file.append(bytes);
}

Result<WrittenFile> DataWriter::finish(const PlannedFile &planned, WrittenFile written, quint64 storedSize)
{
    COFFER_TRY(checkBlockSize(storedSize, planned.path));
    written.block.storedSize = static_cast<quint32>(storedSize);
    if ((m_options.attributes & attribute::time) && !planned.source.filePath().isEmpty())
        written.attributes.time = toFileTime(QFileInfo(planned.source.filePath()).lastModified());
    COFFER_TRY(writeChunkMd5s({written.block.offset, storedSize}));
    COFFER_TRY(checkArchiveSize(m_file.size(), sizeLimitOf(m_options)));
    return written;
}

Result<void> DataWriter::writeChunkMd5s(ByteRange stored)
{
    if (m_chunkSize == 0)
        return {};
    ChunkDigester digester(m_chunkSize);
    COFFER_TRY(m_file.readBack({m_base + stored.offset, stored.size}, digester.sink()));
    const QByteArray digests = digester.finish();
    const quint64 position = m_base + stored.end();
    return position == m_file.size() ? m_file.append(asBytes(digests)) : m_file.writeAt(position, asBytes(digests));
}

quint64 DataWriter::withChunkMd5s(quint64 storedSize) const
{
    return storedSize + (m_chunkSize == 0 ? 0 : piecesIn(storedSize, m_chunkSize) * md5Size);
}

} // namespace coffer::mpq
