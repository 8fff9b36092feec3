#pragma once

#include "core/base/bytes.h"

#include <QtEndian>

namespace coffer {

/// Builds a structure of little-endian fields in memory. A value wider than its field is cut: check limits first.
class ByteWriter
{
public:
    ByteWriter &u8(quint64 value) { return integer(static_cast<quint8>(value)); }
    ByteWriter &u16(quint64 value) { return integer(static_cast<quint16>(value)); }
    ByteWriter &u32(quint64 value) { return integer(static_cast<quint32>(value)); }
    ByteWriter &u64(quint64 value) { return integer(value); }

    ByteWriter &bytes(QByteArrayView content)
    {
        m_data.append(content);
        return *this;
    }

    ByteWriter &zeros(qsizetype count)
    {
        m_data.append(count, '\0');
        return *this;
    }

    ByteWriter &terminatedText(QByteArrayView text) { return bytes(text).u8(0); }

    quint64 size() const { return m_data.size(); }
    const QByteArray &data() const { return m_data; }
    ByteView view() const { return asBytes(m_data); }

private:
    template<typename T>
    ByteWriter &integer(T value)
    {
        const T stored = qToLittleEndian(value);
        return bytes({reinterpret_cast<const char *>(&stored), sizeof(T)});
    }

    QByteArray m_data;
};

} // namespace coffer
