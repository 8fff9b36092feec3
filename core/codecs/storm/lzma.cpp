#include "core/codecs/storm/lzma.h"

#include "core/base/tr.h"
#include "core/io/bytereader.h"
#include "core/io/bytewriter.h"

#include <QScopeGuard>

#include <lzma.h>

#include <array>

namespace coffer::lzma {

namespace {

constexpr size_t headerSize = 14;
constexpr quint8 noFilter = 0;
constexpr quint8 usualProperties = 0x5D;
/// What other writers declare. It is an upper bound: a small sector uses far less.
constexpr quint64 declaredDictionarySize = 16_MiB;
/// That of the highest level. A header must not be able to ask for more memory than this.
constexpr quint64 largestDictionarySize = 64_MiB;

Error damagedStream()
{
    return {ErrorCode::Damaged, Tr::tr("the LZMA data is damaged")};
}

/// No match reaches further back than the content is long.
quint32 usefulDictionarySize(quint64 dictionarySize, quint64 plainSize)
{
    return quint32(std::max<quint64>(std::min(dictionarySize, plainSize), LZMA_DICT_SIZE_MIN));
}

std::array<lzma_filter, 2> filterChain(lzma_vli filter, lzma_options_lzma &options)
{
    return {lzma_filter{filter, &options}, lzma_filter{LZMA_VLI_UNKNOWN, nullptr}};
}

void attach(lzma_stream &stream, ByteView input, MutableByteView output)
{
    stream.next_in = input.data();
    stream.avail_in = input.size();
    stream.next_out = output.data();
    stream.avail_out = output.size();
}

class Decoder final : public StreamDecoder
{
public:
    explicit Decoder(std::optional<quint64> plainSize)
        : m_plainSize(plainSize)
    {
    }
    ~Decoder() override { lzma_end(&m_stream); }

    Result<Step> decode(ByteView input, MutableByteView output) override
    {
        if (m_header.size() < qsizetype(headerSize))
            return collectHeader(input);

        // Without an end mark, the range coder's last bytes would decode to more than there is.
        output = output.first(std::min<quint64>(output.size(), m_remaining));
        attach(m_stream, input, output);
        const lzma_ret status = m_remaining == 0 ? LZMA_STREAM_END : lzma_code(&m_stream, LZMA_RUN);
        const size_t produced = output.size() - m_stream.avail_out;
        m_remaining -= produced;
        // liblzma looks one symbol ahead, and may find fault with what follows the content.
        if (m_remaining > 0 && status != LZMA_OK && status != LZMA_STREAM_END && status != LZMA_BUF_ERROR)
            return damagedStream();
        return Step{input.size() - m_stream.avail_in, produced, status == LZMA_STREAM_END || m_remaining == 0};
    }

private:
    Result<Step> collectHeader(ByteView input)
    {
        const size_t count = std::min<size_t>(input.size(), headerSize - m_header.size());
        m_header.append(asChars(input.first(count)));
        if (m_header.size() == qsizetype(headerSize))
            COFFER_TRY(start());
        return Step{count};
    }

    Result<void> start()
    {
        // StormLib 9.22 forgets the filter byte, and leaves a stray one after the dictionary size instead.
        ByteReader header(asBytes(m_header));
        const bool lacksFilter = quint8(m_header.front()) == usualProperties;
        if (!lacksFilter && header.u8() != noFilter)
            return Error{ErrorCode::Unsupported, Tr::tr("the LZMA data uses an unknown filter")};
        const quint8 properties = header.u8();
        const quint32 dictionarySize = header.u32();
        header.seek(headerSize - sizeof(quint64));
        m_remaining = m_plainSize.value_or(header.u64());

        lzma_options_lzma options{};
        options.lc = properties % 9;
        options.lp = properties / 9 % 5;
        options.pb = properties / 9 / 5;
        options.dict_size = usefulDictionarySize(dictionarySize, m_remaining);
        if (options.dict_size > largestDictionarySize) {
            return Error{ErrorCode::LimitExceeded,
                         Tr::tr("the LZMA data needs a dictionary of over %1 MiB").arg(largestDictionarySize / 1_MiB)};
        }
        if (lzma_raw_decoder(&m_stream, filterChain(LZMA_FILTER_LZMA1, options).data()) != LZMA_OK)
            return damagedStream();
        return {};
    }

    std::optional<quint64> m_plainSize;
    QByteArray m_header;
    quint64 m_remaining = 0;
    lzma_stream m_stream{};
};

} // namespace

Result<QByteArray> compress(ByteView input, int level)
{
    const Error failure{ErrorCode::Io, Tr::tr("LZMA could not compress the data")};
    lzma_options_lzma options{};
    if (lzma_lzma_preset(&options, std::clamp(level, 1, 9)))
        return failure;
    options.dict_size =
        usefulDictionarySize(std::min<quint64>(options.dict_size, declaredDictionarySize), input.size());

    // Unlike the plain LZMA1 filter, this one writes no end mark.
    lzma_stream stream{};
    const auto cleanUp = qScopeGuard([&] { lzma_end(&stream); });
    if (lzma_raw_encoder(&stream, filterChain(LZMA_FILTER_LZMA1EXT, options).data()) != LZMA_OK)
        return failure;

    const quint32 properties = (options.pb * 5 + options.lp) * 9 + options.lc;
    QByteArray packed = ByteWriter().u8(noFilter).u8(properties).u32(declaredDictionarySize).u64(input.size()).data();
    lzma_ret status = LZMA_OK;
    while (status == LZMA_OK) {
        const qsizetype filled = packed.size();
        packed.resize(filled + qsizetype(input.size() + 1_KiB));
        attach(stream, input, asMutableBytes(packed).subspan(filled));
        status = lzma_code(&stream, LZMA_FINISH);
        input = input.last(stream.avail_in);
        packed.chop(qsizetype(stream.avail_out));
    }
    if (status != LZMA_STREAM_END)
        return failure;
    return packed;
}

Result<Decoded> decompress(ByteView input, MutableByteView output)
{
    Decoder decoder(output.size());
    return decodeAtOnce(decoder, input, output);
}

std::unique_ptr<StreamDecoder> makeDecoder(std::optional<quint64> plainSize)
{
    return std::make_unique<Decoder>(plainSize);
}

} // namespace coffer::lzma
