#include "core/codecs/streamcodec.h"

#include "core/base/parallel.h"
#include "core/base/tr.h"

#include <bit>

namespace coffer {

namespace {

constexpr quint64 encoderBlockSize = 1_MiB;

/// The stored bytes of a stream, fetched as the decoder uses them up.
class PackedInput
{
public:
    PackedInput(const InputFile &file, ByteRange range, quint64 bufferSize)
        : m_file(file)
        , m_unread(range)
        , m_buffer(uninitializedBytes(std::min(range.size, bufferSize)))
    {
    }

    /// Empty only at the end.
    Result<ByteView> available()
    {
        if (m_available.empty() && m_unread.size > 0) {
            const auto target = asMutableBytes(m_buffer).first(std::min<quint64>(m_buffer.size(), m_unread.size));
            COFFER_TRY(m_file.readInto(m_unread.offset, target));
            m_unread = {m_unread.offset + target.size(), m_unread.size - target.size()};
            m_available = target;
        }
        return m_available;
    }

    void consume(size_t count) { m_available = m_available.subspan(count); }

private:
    const InputFile &m_file;
    ByteRange m_unread;
    QByteArray m_buffer;
    ByteView m_available;
};

} // namespace

Result<StreamEnd> decodeRange(StreamDecoder &decoder, const InputFile &file, PackedRange packed, ByteRange wanted,
                              const ByteSink &sink, const JobContext &context)
{
    COFFER_TRY(file.checkRange(packed.stored));
    wanted = wanted.clampedTo(packed.unpackedSize);
    const bool toTheEnd = wanted.end() == packed.unpackedSize;
    const quint64 bufferSize = std::bit_ceil(std::clamp(wanted.end(), 4_KiB, 256_KiB));
    PackedInput input(file, packed.stored, bufferSize);
    QByteArray output = uninitializedBytes(bufferSize);

    quint64 position = 0;
    while (toTheEnd || position < wanted.end()) {
        COFFER_TRY(context.checkCancelled());
        COFFER_LET(stored, input.available());
        COFFER_LET(step, decoder.decode(stored, asMutableBytes(output)));
        input.consume(step.consumed);
        if (step.produced > packed.unpackedSize - position) {
            return Error{ErrorCode::Damaged,
                         Tr::tr("the data unpacks to more than its stated %L1 bytes").arg(packed.unpackedSize)};
        }

        const quint64 from = std::max(position, wanted.offset);
        const quint64 to = std::min(position + step.produced, wanted.end());
        if (from < to)
            COFFER_TRY(sink(asBytes(output).subspan(from - position, to - from)));
        position += step.produced;

        if (step.finished || (step.consumed == 0 && step.produced == 0)) {
            if (position == packed.unpackedSize)
                return step.finished ? StreamEnd::Reached : StreamEnd::Missing;
            return Error{ErrorCode::Damaged,
                         Tr::tr("the data unpacks to %L1 bytes instead of its stated %L2")
                             .arg(position)
                             .arg(packed.unpackedSize)};
        }
    }
    return StreamEnd::Reached;
}

BlockEncoder::BlockEncoder(ByteSink sink, JobContext &context)
    : m_sink(std::move(sink))
    , m_context(context)
{
}

Result<void> BlockEncoder::write(ByteView piece)
{
    // A whole number of blocks, so that they start at the same places on any number of threads.
    const quint64 batchSize = encoderBlockSize * std::min(8 * m_context.threadCount(), 128);
    while (!piece.empty()) {
        const size_t count = std::min<size_t>(piece.size(), batchSize - m_pending.size());
        m_pending.append(asChars(piece.first(count)));
        piece = piece.subspan(count);
        if (std::cmp_equal(m_pending.size(), batchSize))
            COFFER_TRY(flush());
    }
    return {};
}

Result<void> BlockEncoder::finish()
{
    COFFER_TRY(flush());
    return m_sink(asBytes(trailer()));
}

Result<void> BlockEncoder::flush()
{
    if (!std::exchange(m_headerWritten, true))
        COFFER_TRY(m_sink(asBytes(header())));

    const ByteView batch = asBytes(m_pending);
    COFFER_TRY(parallelInOrder(
        (batch.size() + encoderBlockSize - 1) / encoderBlockSize, m_context, [](size_t) { return encoderBlockSize; },
        [&](size_t index) {
            const ByteRange block = ByteRange{index * encoderBlockSize, encoderBlockSize}.clampedTo(batch.size());
            return encodeBlock(batch.subspan(block.offset, block.size));
        },
        [&](size_t, const QByteArray &packed) { return m_sink(asBytes(packed)); }));
    m_pending.resize(0);
    return {};
}

} // namespace coffer
