#pragma once

#include "core/archive/archivewriter.h"
#include "core/formats/ba2/ba2layout.h"

namespace coffer::ba2 {

struct WriteOptions {
    Version version = Version::Fallout4;
    Kind kind = Kind::General;
    Compression codec = Compression::Zlib; ///< Or LZ4, in version 3. It packs every entry that wishes for any.
    std::optional<int> level{};
    CodePage codePage{};
    quint64 sizeLimit = std::numeric_limits<quint64>::max();
};

/// Keeps the draft's order and letter case. check() reads no content, so a texture that does not fit fails the write;
/// examineTexture() tells beforehand.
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

} // namespace coffer::ba2
