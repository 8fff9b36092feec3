#include "core/codecs/deflate.h"

#include "core/base/tr.h"
#include "core/io/bytewriter.h"

#include <QScopeGuard>

#define ZLIB_CONST
#include <libdeflate.h>
#include <zlib.h>

namespace coffer::deflate {

namespace {

Error damagedStream()
{
    return {ErrorCode::Damaged, Tr::tr("the zlib data is damaged")};
}

// Setting up libdeflate costs more than packing a small file, so each thread keeps its own.
libdeflate_compressor *threadCompressor(int level)
{
    thread_local std::unique_ptr<libdeflate_compressor, decltype(&libdeflate_free_compressor)> compressor(
        nullptr, libdeflate_free_compressor);
    thread_local int compressorLevel = 0;
    if (!compressor || compressorLevel != level) {
        compressor.reset(q_check_ptr(libdeflate_alloc_compressor(std::clamp(level, 1, 12))));
        compressorLevel = level;
    }
    return compressor.get();
}

libdeflate_decompressor *threadDecompressor()
{
    thread_local const std::unique_ptr<libdeflate_decompressor, decltype(&libdeflate_free_decompressor)> decompressor(
        q_check_ptr(libdeflate_alloc_decompressor()), libdeflate_free_decompressor);
    return decompressor.get();
}

void attach(z_stream &stream, ByteView input, MutableByteView output)
{
    stream.next_in = input.data();
    stream.avail_in = static_cast<uInt>(input.size());
    stream.next_out = output.data();
    stream.avail_out = static_cast<uInt>(output.size());
}

class Decoder final : public StreamDecoder
{
public:
    // If this fails, so does every inflate().
    Decoder() { inflateInit(&m_stream); }
    ~Decoder() override { inflateEnd(&m_stream); }

    Result<Step> decode(ByteView input, MutableByteView output) override
    {
        attach(m_stream, input, output);
        const int status = inflate(&m_stream, Z_NO_FLUSH);
        if (status != Z_OK && status != Z_STREAM_END && status != Z_BUF_ERROR)
            return damagedStream();
        return Step{input.size() - m_stream.avail_in, output.size() - m_stream.avail_out, status == Z_STREAM_END};
    }

private:
    z_stream m_stream{};
};

/// Each block is raw deflate flushed to a byte boundary, so the blocks join into one ordinary stream.
class Encoder final : public BlockEncoder
{
public:
    Encoder(int level, ByteSink sink, JobContext &context)
        : BlockEncoder(std::move(sink), context)
        , m_level(std::clamp(level, 1, 9))
    {
    }

    Result<void> write(ByteView piece) override
    {
        if (!piece.empty())
            m_adler = libdeflate_adler32(m_adler, piece.data(), piece.size());
        return BlockEncoder::write(piece);
    }

protected:
    QByteArray header() const override { return "\x78\x9C"_ba; }

    Result<QByteArray> encodeBlock(ByteView block) const override
    {
        const Error failure{ErrorCode::Io, Tr::tr("zlib could not compress the data")};
        z_stream stream{};
        if (deflateInit2(&stream, m_level, Z_DEFLATED, -MAX_WBITS, 8, Z_DEFAULT_STRATEGY) != Z_OK)
            return failure;
        const auto cleanUp = qScopeGuard([&] { deflateEnd(&stream); });

        constexpr size_t flushMarkSize = 16;
        QByteArray packed = uninitializedBytes(deflateBound(&stream, block.size()) + flushMarkSize);
        attach(stream, block, asMutableBytes(packed));
        if (::deflate(&stream, Z_SYNC_FLUSH) != Z_OK || stream.avail_out == 0)
            return failure;
        packed.chop(stream.avail_out);
        return packed;
    }

    QByteArray trailer() const override
    {
        constexpr quint16 emptyFinalBlock = 0x0003;
        return ByteWriter().u16(emptyFinalBlock).u32(qbswap(m_adler)).data();
    }

private:
    int m_level;
    quint32 m_adler = 1;
};

} // namespace

QByteArray compress(ByteView input, int level)
{
    libdeflate_compressor *const compressor = threadCompressor(level);
    QByteArray packed = uninitializedBytes(libdeflate_zlib_compress_bound(compressor, input.size()));
    packed.truncate(static_cast<qsizetype>(
        libdeflate_zlib_compress(compressor, input.data(), input.size(), packed.data(), packed.size())));
    return packed;
}

Result<size_t> decompressUpTo(ByteView input, MutableByteView output)
{
    size_t produced = 0;
    const libdeflate_result result = libdeflate_zlib_decompress(threadDecompressor(), input.data(), input.size(),
                                                                output.data(), output.size(), &produced);
    if (result != LIBDEFLATE_SUCCESS)
        return damagedStream();
    return produced;
}

Result<void> decompress(ByteView input, MutableByteView output)
{
    COFFER_LET(produced, decompressUpTo(input, output));
    return produced == output.size() ? Result<void>() : damagedStream();
}

std::unique_ptr<StreamDecoder> makeDecoder()
{
    return std::make_unique<Decoder>();
}

std::unique_ptr<StreamEncoder> makeEncoder(int level, ByteSink sink, JobContext &context)
{
    return std::make_unique<Encoder>(level, std::move(sink), context);
}

bool hasZlibHeader(ByteView start)
{
    return start.size() >= 2 && (start[0] & 0x8FU) == Z_DEFLATED && (start[0] * 256 + start[1]) % 31 == 0;
}

quint32 checksum(ByteView bytes, quint32 previous)
{
    return bytes.empty() ? previous : libdeflate_crc32(previous, bytes.data(), bytes.size());
}

quint32 adlerChecksum(ByteView bytes, quint32 previous)
{
    return bytes.empty() ? previous : libdeflate_adler32(previous, bytes.data(), bytes.size());
}

} // namespace coffer::deflate
