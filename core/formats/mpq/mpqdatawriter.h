#pragma once

#include "core/formats/mpq/mpqattributes.h"
#include "core/formats/mpq/mpqgaps.h"
#include "core/formats/mpq/mpqsectorpacker.h"

namespace coffer::mpq {

struct WrittenFile {
    BlockEntry block{};
    FileAttributes attributes{};
};

/// Appends the files' data to an archive whose header is at `base`, on all cores and in bounded memory.
class DataWriter
{
public:
    /// Files that are packed in memory go into `gaps` where they fit.
    DataWriter(const WriteOptions &options, const Header &header, quint64 base, OutputFile &file, JobContext &context,
               Gaps *gaps = nullptr);

    Result<std::vector<WrittenFile>> write(std::span<const PlannedFile> files);
    /// Follows stored bytes, counted from the header, with their MD5s, if the archive has such.
    Result<void> writeChunkMd5s(ByteRange stored);
    /// The room that stored bytes take together with those.
    quint64 withChunkMd5s(quint64 storedSize) const;

private:
    struct PackedFile {
        quint32 flags;
        PackedSectors sectors;
        FileAttributes attributes;
    };

    Result<PackedFile> packWhole(const PlannedFile &planned) const;
    Result<WrittenFile> writeWhole(const PlannedFile &planned, PackedFile &packed);
    Result<WrittenFile> writeStreamed(const PlannedFile &planned);
    Result<void> appendOrSkip(ByteView bytes);
    Result<WrittenFile> finish(const PlannedFile &planned, WrittenFile written, quint64 storedSize);

    const WriteOptions &m_options;
    const quint32 m_chunkSize;
    const quint64 m_base;
    OutputFile &m_file;
    JobContext &m_context;
    Gaps *m_gaps;
};

} // namespace coffer::mpq
