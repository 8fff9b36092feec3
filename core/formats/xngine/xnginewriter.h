#pragma once

#include "core/archive/archivewriter.h"
#include "core/formats/xngine/xnginelayout.h"

namespace coffer::xngine {

/// A directory record, up to its size.
Result<QByteArray> labelOf(Directory directory, const QString &path);
QByteArray writeHeader(Directory directory, size_t recordCount);
Findings checkRecordCount(Directory directory, size_t count);
Result<void> checkRecordSize(quint64 size);

struct StoredRecord {
    quint64 size;
    bool isCompressed;
};

/// Appends a record's data, and advances the progress. Only LZSS is heeded, and only if the record shrinks by it.
Result<StoredRecord> appendRecord(const Source &source, Compression wish, OutputFile &file, JobContext &context);
/// A whole directory record. The mark after a name belongs to the data, so `label`'s own is dropped.
QByteArray describeRecord(Directory directory, const QByteArray &label, StoredRecord stored);

/// Keeps the draft's order, since the game finds some records by their position.
/// In a numbered directory a file's name is its id: "1042", or "1042~2" for a repeat, with any extension.
/// Entries that wish for LZSS get it in a named directory, which makes the archive one for Battlespire.
class Writer final : public ArchiveWriter
{
public:
    explicit Writer(Directory directory, Title title = Title::Daggerfall)
        : m_directory(directory)
        , m_title(title)
    {
    }

protected:
    Findings checkFormat(const Draft &draft) const override;
    Result<void> write(const Draft &draft, OutputFile &file, JobContext &context) const override;

private:
    Directory m_directory;
    Title m_title; ///< Decides only the advice.
};

} // namespace coffer::xngine
