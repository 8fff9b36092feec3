#pragma once

#include "core/archive/archivewriter.h"

namespace coffer::tes3 {

struct WriteOptions {
    CodePage codePage{};
    quint64 sizeLimit = 4_GiB - 1; ///< The default is the format's own.
};

class Writer final : public ArchiveWriter
{
public:
    explicit Writer(const WriteOptions &options = {})
        : m_options(options)
    {
    }

protected:
    Findings checkFormat(const Draft &draft) const override;
    Result<void> write(const Draft &draft, OutputFile &file, JobContext &context) const override;

private:
    WriteOptions m_options;
};

} // namespace coffer::tes3
