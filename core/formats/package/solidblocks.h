#pragma once

#include "core/formats/package/helper.h"
#include "core/io/scratchfile.h"

#include <QDeadlineTimer>

#include <map>

namespace coffer::package {

/// The blocks of one package in which several files are packed as one stream. Each is unpacked once, as far as it is
/// needed, into a scratch file. Any thread may read.
class SolidBlocks
{
public:
    explicit SolidBlocks(InputFile file);

    /// `block` outlives this, and `range` lies within it.
    Result<void> read(const Block &block, ByteRange range, const ByteSink &sink, const JobContext &context);

private:
    struct Progress {
        quint64 start = 0; ///< In the copy.
        std::atomic<quint64> unpacked = 0;
        std::timed_mutex turn{};
        std::optional<Helper> helper{}; ///< Waits where it stopped.
        std::optional<Error> failure{};
        QDeadlineTimer retry{}; ///< Until then, the failure stands.
    };

    Result<Progress *> progressOf(const Block &block);
    Result<void> unpackUpTo(quint64 end, const Block &block, Progress &progress, const JobContext &context);
    Result<void> unpackPiece(const Block &block, Progress &progress, const JobContext &context);
    static void noteFailure(const Error &error, Progress &progress);

    InputFile m_file;
    std::mutex m_mutex;
    ScratchFile m_copy;
    quint64 m_copySize = 0;
    std::map<const Block *, Progress> m_progress;
};

} // namespace coffer::package
