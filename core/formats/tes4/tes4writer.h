#pragma once

#include "core/archive/archivewriter.h"
#include "core/formats/tes4/tes4flags.h"

namespace coffer::tes4 {

struct WriteOptions {
    Version version = Version::Oblivion;
    std::optional<int> level{}; ///< Of the version's codec, which packs every entry that wishes for any compression.
    CodePage codePage{};
    quint64 sizeLimit = 4_GiB - 1; ///< The default is the format's own.
    FlagRules flags{};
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

} // namespace coffer::tes4
