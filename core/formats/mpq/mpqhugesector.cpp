#include "core/formats/mpq/mpqhugesector.h"

#include "core/formats/mpq/mpqcipher.h"

namespace coffer::mpq {

namespace {

class CopyingDecoder final : public StreamDecoder
{
public:
    explicit CopyingDecoder(quint64 size)
        : m_left(size)
    {
    }

    Result<Step> decode(ByteView input, MutableByteView output) override
    {
        const size_t count = std::ranges::min({input.size(), output.size(), size_t(m_left)});
        std::ranges::copy(input.first(count), output.begin());
        m_left -= count;
        return Step{count, count, m_left == 0};
    }

private:
    quint64 m_left;
};

/// Decrypts what another decoder is fed, and keeps the mask byte from it.
class UnwrappingDecoder final : public StreamDecoder
{
public:
    UnwrappingDecoder(StreamDecoder &inner, std::optional<quint32> key, size_t bytesToSkip)
        : m_inner(inner)
        , m_cipher(key)
        , m_bytesToSkip(bytesToSkip)
    {
    }

    Result<Step> decode(ByteView input, MutableByteView output) override
    {
        if (m_pending.empty() && !input.empty()) {
            // The input comes in whole words until the last piece, as the cipher needs it.
            m_buffer = asChars(input).toByteArray();
            if (m_cipher)
                m_cipher->decrypt(asMutableBytes(m_buffer));
            m_pending = asBytes(m_buffer).subspan(std::exchange(m_bytesToSkip, 0));
        }
        COFFER_LET(step, m_inner.decode(m_pending, output));
        m_pending = m_pending.subspan(step.consumed);
        // What is still pending is what the caller will offer again.
        return Step{input.size() - m_pending.size(), step.produced, step.finished};
    }

private:
    StreamDecoder &m_inner;
    std::optional<Cipher> m_cipher;
    size_t m_bytesToSkip;
    QByteArray m_buffer;
    ByteView m_pending;
};

} // namespace

Result<void> streamHugeSector(const InputFile &file, const HugeSector &sector, StreamDecoder *decoder, ByteRange wanted,
                              const ByteSink &sink, const JobContext &context)
{
    CopyingDecoder copier(sector.plainSize);
    UnwrappingDecoder unwrapper(decoder ? *decoder : copier, sector.key, decoder ? 1 : 0);
    COFFER_TRY(decodeRange(unwrapper, file, {sector.stored, sector.plainSize}, wanted, sink, context));
    return {};
}

} // namespace coffer::mpq
