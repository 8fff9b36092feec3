#pragma once

#include "core/base/bytes.h"

#include <QtEndian>

namespace coffer {

/// Qt's qFromLittleEndian(const void *), with the bounds visible to a checked build.
template<typename T>
T littleEndianAt(ByteView bytes, size_t offset)
{
    return qFromLittleEndian<T>(bytes.subspan(offset, sizeof(T)).data());
}

constexpr quint64 lowBits(quint64 value, unsigned count)
{
    return value & ((quint64(1) << count) - 1);
}

/// Reads each byte from its lowest bit up. Past the end it reads zeros, so a decoder can take a whole token and check
/// once.
class BitReader
{
public:
    static constexpr unsigned peekWidth = 57;

    explicit BitReader(ByteView bytes)
        : m_bytes(bytes)
    {
    }

    /// The next `peekWidth` bits at least, the first of them lowest.
    quint64 peek() const
    {
        const size_t offset = m_position / 8;
        quint64 word = 0;
        if (offset + sizeof word <= m_bytes.size()) [[likely]] {
            word = littleEndianAt<quint64>(m_bytes, offset);
        } else {
            for (size_t index = m_bytes.size(); index > offset; --index)
                word = word << 8U | m_bytes[index - 1];
        }
        return word >> (m_position % 8);
    }

    void skip(unsigned count) { m_position += count; }

    quint64 read(unsigned count)
    {
        const quint64 value = lowBits(peek(), count);
        skip(count);
        return value;
    }

    /// Whether `count` more bits are really there.
    bool has(unsigned count) const { return m_position + count <= quint64(m_bytes.size()) * 8; }
    bool overran() const { return !has(0); }

private:
    ByteView m_bytes;
    quint64 m_position = 0;
};

/// Some bits in stream order: the first is the lowest.
struct BitString {
    quint64 bits = 0;
    unsigned length = 0;

    constexpr BitString operator+(BitString next) const { return {bits | next.bits << length, length + next.length}; }
};

/// Fills each byte from its lowest bit up.
class BitWriter
{
public:
    /// The buffer grows if `expectedSize` bytes turn out to be too few.
    explicit BitWriter(size_t expectedSize)
        : m_buffer(uninitializedBytes(expectedSize + sizeof m_pending))
        , m_bytes(asMutableBytes(m_buffer))
    {
    }
    Q_DISABLE_COPY_MOVE(BitWriter)
    ~BitWriter() = default;

    /// Takes up to 56 bits.
    void write(BitString string)
    {
        if (m_size + sizeof m_pending > m_bytes.size()) [[unlikely]]
            grow();
        // Storing the whole word every time is faster than asking how much of it is complete.
        const BitString pending = BitString{m_pending, m_pendingLength} + string;
        const size_t size = m_size;
        qToLittleEndian(pending.bits, m_bytes.subspan(size, sizeof m_pending).data());
        m_size = size + pending.length / 8;
        m_pending = pending.bits >> (pending.length / 8 * 8);
        m_pendingLength = pending.length % 8;
    }

    /// The zeros that finish() would add.
    unsigned paddingLength() const { return (8 - m_pendingLength) % 8; }

    QByteArray finish()
    {
        m_buffer.truncate(qsizetype(m_size) + (m_pendingLength > 0 ? 1 : 0));
        return std::move(m_buffer);
    }

private:
    void grow()
    {
        m_buffer.resize(m_buffer.size() * 2);
        m_bytes = asMutableBytes(m_buffer);
    }

    QByteArray m_buffer;
    MutableByteView m_bytes;
    size_t m_size = 0;
    quint64 m_pending = 0;
    unsigned m_pendingLength = 0;
};

} // namespace coffer
