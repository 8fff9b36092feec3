#pragma once

#include "core/archive/draft.h"
#include "core/formats/ba2/ba2directory.h"
#include "core/formats/ba2/ba2writer.h"

namespace coffer::ba2 {

/// Appends the files' data to an archive, on all cores, and notes in each record where and how it was stored.
class DataWriter
{
public:
    struct Item {
        const DraftEntry *entry;
        Record *record;
    };

    DataWriter(const WriteOptions &options, OutputFile &file, JobContext &context);

    /// Gives each record its texture and the sizes of its chunks. Reads only the textures' headers.
    Result<void> layOut(std::span<const Item> items) const;
    /// The items have been laid out.
    Result<void> write(std::vector<Item> items);
    /// Appends the names, and fills in the room that was left for the records.
    Result<void> finish(const Directory &directory);

private:
    /// Whether `packedSize` bytes are what to store of the chunk.
    bool keepsPacked(quint64 packedSize, const Chunk &chunk) const;
    Result<QByteArrayList> pack(const Item &item) const;
    Result<void> writePacked(const Item &item, const QByteArrayList &packed);
    Result<void> writeStreamed(const Item &item);
    Result<void> streamCompressed(const Source &source, ByteRange range);

    const WriteOptions m_options;
    const int m_level;
    OutputFile &m_file;
    JobContext &m_context;
};

/// A record that lacks only its data.
Result<Record> makeRecord(const QString &path, CodePage codePage);
/// Refuses a file that this kind of archive cannot hold, going by its name and size.
Result<void> checkFile(Kind kind, const QString &path, quint64 size);

} // namespace coffer::ba2
