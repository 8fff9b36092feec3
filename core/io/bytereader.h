#pragma once

#include "core/base/bytes.h"

#include <QtEndian>

namespace coffer {

/// Reads little-endian fields from memory. Reading past the end gives zeros and turns ok() false for good, so a
/// parser can read a whole structure and check once.
class ByteReader
{
public:
    explicit ByteReader(ByteView bytes)
        : m_bytes(bytes)
    {
    }

    bool ok() const { return m_ok; }
    size_t position() const { return m_position; }
    size_t remaining() const { return m_bytes.size() - m_position; }

    quint8 u8() { return integer<quint8>(); }
    quint16 u16() { return integer<quint16>(); }
    quint32 u32() { return integer<quint32>(); }
    quint64 u64() { return integer<quint64>(); }

    ByteView bytes(quint64 count)
    {
        if (count > remaining()) {
            m_ok = false;
            m_position = m_bytes.size();
            return {};
        }
        m_position += count;
        return m_bytes.subspan(m_position - count, count);
    }

    void skip(quint64 count) { bytes(count); }

    void seek(quint64 position)
    {
        m_position = 0;
        skip(position);
    }

    /// The text up to the next NUL, which is consumed too.
    QByteArrayView terminatedText()
    {
        const ByteView rest = m_bytes.subspan(m_position);
        const ByteView withNul = bytes(std::ranges::find(rest, 0) - rest.begin() + 1);
        return withNul.empty() ? QByteArrayView() : asChars(withNul).chopped(1);
    }

    /// A field of `width` bytes, cut at its first NUL.
    QByteArrayView paddedText(quint64 width)
    {
        const ByteView field = bytes(width);
        return asChars(field.first(std::ranges::find(field, 0) - field.begin()));
    }

private:
    template<typename T>
    T integer()
    {
        const ByteView field = bytes(sizeof(T));
        return field.empty() ? T(0) : qFromLittleEndian<T>(field.data());
    }

    ByteView m_bytes;
    size_t m_position = 0;
    bool m_ok = true;
};

} // namespace coffer
