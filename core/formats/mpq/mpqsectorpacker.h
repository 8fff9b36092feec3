#pragma once

#include "core/formats/mpq/mpqplan.h"

namespace coffer::mpq {

/// Sectors that follow each other, as they are stored before encryption.
struct PackedSectors {
    QByteArray bytes{};
    std::vector<quint32> sizes{};
    std::vector<quint32> checksums{};

    void append(const PackedSectors &more);
};

/// Decides how one file is stored, and compresses its sectors.
class SectorPacker
{
public:
    /// How much of a file's start shows whether it is sound.
    static constexpr quint64 startSize = 64_KiB;

    SectorPacker(const PlannedFile &file, ByteView start, const WriteOptions &options);

    quint32 flags() const { return m_flags; }
    quint64 sectorSize() const { return m_sectorSize; }

    using Consumer = std::function<Result<void>(ByteView content, PackedSectors &)>;

    /// Packs `content`, which starts at the sector at `position`, on all cores, and hands it on in order.
    /// Lossy sectors are replaced in `content` by what they decode to, so that checksums of it hold for a reader.
    Result<void> pack(MutableByteView content, quint64 position, JobContext &context, const Consumer &consume) const;

private:
    Result<PackedSectors> packRun(MutableByteView content, quint64 position) const;
    Result<QByteArray> compress(MutableByteView sector, quint64 position) const;
    void findSamples(ByteView start, quint64 fileSize);

    quint32 m_flags = blockflag::exists;
    quint64 m_sectorSize;
    quint8 m_mask = 0;
    int m_level = 0;
    quint8 m_soundMask = 0;
    adpcm::Quality m_quality;
    ByteRange m_samples{0, 0};
};

} // namespace coffer::mpq
