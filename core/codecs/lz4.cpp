#include "core/codecs/lz4.h"

#include "core/base/tr.h"

#include <lz4frame.h>

namespace coffer::lz4 {

namespace {

constexpr QByteArrayView frameHeader("\x04\x22\x4D\x18\x60\x40\x82");
constexpr qsizetype endMarkSize = 4;

class FrameDecoder final : public StreamDecoder
{
public:
    FrameDecoder()
    {
        LZ4F_createDecompressionContext(&m_context, LZ4F_VERSION);
        Q_CHECK_PTR(m_context);
    }
    ~FrameDecoder() override { LZ4F_freeDecompressionContext(m_context); }

    Result<Step> decode(ByteView input, MutableByteView output) override
    {
        Step step{input.size(), output.size()};
        const size_t status =
            LZ4F_decompress(m_context, output.data(), &step.produced, input.data(), &step.consumed, nullptr);
        if (LZ4F_isError(status))
            return Error{ErrorCode::Damaged, Tr::tr("the LZ4 data is damaged")};
        step.finished = status == 0;
        return step;
    }

private:
    LZ4F_dctx *m_context = nullptr;
};

/// The blocks of a frame are independent, so those of many frames can share one header and end mark.
class FrameEncoder final : public BlockEncoder
{
public:
    FrameEncoder(int level, ByteSink sink, JobContext &context)
        : BlockEncoder(std::move(sink), context)
        , m_level(level)
    {
    }

protected:
    QByteArray header() const override { return frameHeader.toByteArray(); }

    Result<QByteArray> encodeBlock(ByteView block) const override
    {
        COFFER_LET(frame, compressFrame(block, m_level));
        frame.remove(0, frameHeader.size()).chop(endMarkSize);
        return frame;
    }

    QByteArray trailer() const override { return QByteArray(endMarkSize, '\0'); }

private:
    int m_level;
};

} // namespace

Result<QByteArray> compressFrame(ByteView input, int level)
{
    LZ4F_preferences_t preferences{};
    preferences.frameInfo.blockSizeID = LZ4F_max64KB;
    preferences.frameInfo.blockMode = LZ4F_blockIndependent;
    preferences.compressionLevel = level;

    QByteArray frame = uninitializedBytes(LZ4F_compressFrameBound(input.size(), &preferences));
    const size_t size = LZ4F_compressFrame(frame.data(), frame.size(), input.data(), input.size(), &preferences);
    if (LZ4F_isError(size))
        return Error{ErrorCode::Io, Tr::tr("LZ4 could not compress the data")};
    frame.truncate(static_cast<qsizetype>(size));
    return frame;
}

std::unique_ptr<StreamDecoder> makeFrameDecoder()
{
    return std::make_unique<FrameDecoder>();
}

std::unique_ptr<StreamEncoder> makeFrameEncoder(int level, ByteSink sink, JobContext &context)
{
    return std::make_unique<FrameEncoder>(level, std::move(sink), context);
}

} // namespace coffer::lz4
