#pragma once

#include "core/archive/draft.h"
#include "core/formats/tes4/tes4directory.h"
#include "core/formats/tes4/tes4writer.h"

namespace coffer::tes4 {

/// Appends the files' data to an archive, on all cores, and notes in each record where and how it was stored.
class DataWriter
{
public:
    struct Item {
        const DraftEntry *entry;
        FileRecord *record;
    };

    DataWriter(const Directory &directory, const WriteOptions &options, OutputFile &file, JobContext &context);

    Result<void> write(std::vector<Item> items);

private:
    struct Packed {
        QByteArray bytes;
        bool isCompressed;
    };

    Result<Packed> pack(const DraftEntry &entry) const;
    Result<void> writePacked(const Item &item, const Packed &packed);
    Result<void> writeStreamed(const Item &item);
    Result<void> streamCompressed(const Source &source);

    Result<void> beginRecord(const Item &item, bool isCompressed);
    Result<void> endRecord(const Item &item);

    const Directory &m_directory;
    const quint64 m_sizeLimit;
    const int m_level;
    OutputFile &m_file;
    JobContext &m_context;
};

/// Refuses a size that a file record cannot hold.
Result<void> checkStoredSize(quint64 size, const QString &path);
/// What is too large for certain, in an archive that holds `otherSize` bytes besides the draft.
Findings checkSizes(const Draft &draft, quint64 otherSize, quint64 sizeLimit);

} // namespace coffer::tes4
