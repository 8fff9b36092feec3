#pragma once

#include "core/formats/mpq/mpqstoredfile.h"

#include <atomic>

namespace coffer::mpq {

/// Reads one file's sectors: on all cores, in bounded memory, and against their checksums.
class FileReader
{
public:
    FileReader(const InputFile &file, const Directory &directory, StoredFile stored);

    /// `range` lies within the file's content.
    Result<void> read(ByteRange range, const ByteSink &sink, JobContext &context);

    /// Whether read() met a sector of lossy sound, or one of the wrong size that a map's game would let pass.
    bool metLossySector() const { return m_metLossySector; }
    bool metMisfitSector() const { return m_metMisfitSector; }

    /// The compression mask of a typical sector among the first few; 0 if these are all stored as they are.
    Result<quint8> sampleMask();

private:
    Result<void> loadOffsets(quint64 sectorCount);
    void loadChecksums();
    /// Where a sector is stored. Sectors follow each other without gaps.
    ByteRange storedRange(quint64 sector) const;
    bool isCompressed(quint64 sector) const;

    Result<QByteArray> decodeSectors(quint64 first, quint64 end);
    Result<void> decodeSector(quint64 sector, MutableByteView stored, MutableByteView output);
    Result<void> readHugeSector(quint64 sector, ByteRange range, const ByteSink &sink, JobContext &context);
    Result<quint8> maskOf(quint64 sector) const;
    Error inSector(quint64 sector, Error error) const;

    const InputFile &m_file;
    const Directory &m_directory;
    const StoredFile m_stored;
    std::vector<quint32> m_offsets;
    QByteArray m_checksums;
    std::atomic<bool> m_metLossySector = false;
    std::atomic<bool> m_metMisfitSector = false;
};

/// The first `limit` bytes of a file, on the calling thread.
Result<QByteArray> readStart(const InputFile &file, const Directory &directory, const Record &record, quint64 limit);

} // namespace coffer::mpq
