#pragma once

#include "core/archive/archivewriter.h"
#include "core/formats/xngine/xnginelayout.h"

namespace coffer::xngine {

/// A directory record, up to its size.
Result<QByteArray> labelOf(Directory directory, const QString &path);
QByteArray writeHeader(Directory directory, size_t recordCount);
Findings checkRecordCount(size_t count);
Result<void> checkRecordSize(quint64 size);

/// Keeps the draft's order, since the game finds some records by their position.
/// In a numbered directory a file's name is its id: "1042", or "1042~2" for a repeat, with any extension.
class Writer final : public ArchiveWriter
{
public:
    explicit Writer(Directory directory)
        : m_directory(directory)
    {
    }

protected:
    Findings checkFormat(const Draft &draft) const override;
    Result<void> write(const Draft &draft, OutputFile &file, JobContext &context) const override;

private:
    Directory m_directory;
};

} // namespace coffer::xngine
