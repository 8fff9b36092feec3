#pragma once

#include "core/archive/archivewriter.h"
#include "core/formats/xngine/xnginelayout.h"

namespace coffer::xngine {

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
    /// A directory record, up to its size.
    Result<QByteArray> labelOf(const QString &path) const;

    Directory m_directory;
};

} // namespace coffer::xngine
