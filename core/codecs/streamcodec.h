#pragma once

#include "core/base/bytes.h"
#include "core/base/jobcontext.h"
#include "core/io/inputfile.h"

#include <memory>

namespace coffer {

/// Content up to this size is packed and unpacked in one piece, which is fastest; larger content is streamed.
/// It holds a 4096 x 4096 texture with its mips.
constexpr quint64 largestWholeBuffer = 24_MiB;

/// Unpacks one stream a piece at a time.
class StreamDecoder
{
public:
    struct Step {
        size_t consumed = 0;
        size_t produced = 0;
        bool finished = false;
    };

    StreamDecoder() = default;
    Q_DISABLE_COPY_MOVE(StreamDecoder)
    virtual ~StreamDecoder() = default;

    virtual Result<Step> decode(ByteView input, MutableByteView output) = 0;
};

/// Packs one stream a piece at a time. Its output does not depend on the number of threads.
class StreamEncoder
{
public:
    StreamEncoder() = default;
    Q_DISABLE_COPY_MOVE(StreamEncoder)
    virtual ~StreamEncoder() = default;

    virtual Result<void> write(ByteView piece) = 0;
    virtual Result<void> finish() = 0;
};

/// A compressed stream within a file, and the size that it claims to unpack to.
struct PackedRange {
    ByteRange stored;
    quint64 unpackedSize = 0;
};

enum class StreamEnd {
    Reached, ///< Or not looked for, because the wanted range stops short of it.
    Missing, ///< All the content was there, but not the closing mark or checksum.
};

/// Hands the `wanted` part of a stream's content to `sink`, in bounded memory. A stream that is read to its end must
/// hold exactly the size that it claims. The stored bytes are fetched in pieces whose size is a power of two.
Result<StreamEnd> decodeRange(StreamDecoder &decoder, const InputFile &file, PackedRange packed, ByteRange wanted,
                              const ByteSink &sink, const JobContext &context);

/// A StreamEncoder for codecs whose blocks can be packed apart from each other, and so on all cores.
class BlockEncoder : public StreamEncoder
{
public:
    Result<void> write(ByteView piece) override;
    Result<void> finish() override;

protected:
    BlockEncoder(ByteSink sink, JobContext &context);

    virtual QByteArray header() const = 0;
    /// Called from many threads at once.
    virtual Result<QByteArray> encodeBlock(ByteView block) const = 0;
    virtual QByteArray trailer() const = 0;

private:
    Result<void> flush();

    ByteSink m_sink;
    JobContext &m_context;
    QByteArray m_pending;
    bool m_headerWritten = false;
};

} // namespace coffer
