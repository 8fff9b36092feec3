#include "core/codecs/storm/bzip2.h"

#include "core/base/tr.h"

#include <bzlib.h>

namespace coffer::bzip2 {

namespace {

/// libbz2 counts in 32 bits.
unsigned clampedCount(quint64 size)
{
    return unsigned(std::min<quint64>(size, std::numeric_limits<unsigned>::max()));
}

/// libbz2 only reads its input, but does not declare it const.
char *inputPointer(ByteView input)
{
    return const_cast<char *>(input.empty() ? "" : asChars(input).data());
}

class Decoder final : public StreamDecoder
{
public:
    // If this fails, so does every BZ2_bzDecompress().
    Decoder() { BZ2_bzDecompressInit(&m_stream, 0, 0); }
    ~Decoder() override { BZ2_bzDecompressEnd(&m_stream); }

    Result<Step> decode(ByteView input, MutableByteView output) override
    {
        m_stream.next_in = inputPointer(input);
        m_stream.next_out = reinterpret_cast<char *>(output.data());
        const unsigned offered = m_stream.avail_in = clampedCount(input.size());
        const unsigned room = m_stream.avail_out = clampedCount(output.size());
        const int status = BZ2_bzDecompress(&m_stream);
        if (status != BZ_OK && status != BZ_STREAM_END)
            return Error{ErrorCode::Damaged, Tr::tr("the bzip2 data is damaged")};
        return Step{offered - m_stream.avail_in, room - m_stream.avail_out, status == BZ_STREAM_END};
    }

private:
    bz_stream m_stream{};
};

} // namespace

Result<QByteArray> compress(ByteView input, int level)
{
    // The worst case that libbz2 documents.
    unsigned size = clampedCount(quint64(input.size()) + input.size() / 100 + 600);
    QByteArray packed = uninitializedBytes(size);
    const unsigned inputSize = clampedCount(input.size());
    if (inputSize != input.size()
        || BZ2_bzBuffToBuffCompress(packed.data(), &size, inputPointer(input), inputSize, std::clamp(level, 1, 9), 0, 0)
            != BZ_OK)
        return Error{ErrorCode::Io, Tr::tr("bzip2 could not compress the data")};
    packed.truncate(size);
    return packed;
}

Result<Decoded> decompress(ByteView input, MutableByteView output)
{
    Decoder decoder;
    return decodeAtOnce(decoder, input, output);
}

std::unique_ptr<StreamDecoder> makeDecoder()
{
    return std::make_unique<Decoder>();
}

} // namespace coffer::bzip2
