#pragma once

#include <QByteArray>

namespace coffer::samples {

/// A structure of which only a few little-endian fields are set, by their offsets.
class SparseRecord
{
public:
    explicit SparseRecord(qsizetype size)
        : m_bytes(size, '\0')
    {
    }

    SparseRecord &u8(qsizetype offset, qint64 value) { return integer(offset, value, 1); }
    SparseRecord &u16(qsizetype offset, qint64 value) { return integer(offset, value, 2); }
    SparseRecord &u32(qsizetype offset, qint64 value) { return integer(offset, value, 4); }

    SparseRecord &bytes(qsizetype offset, const QByteArray &content)
    {
        m_bytes.replace(offset, content.size(), content);
        return *this;
    }

    const QByteArray &data() const { return m_bytes; }

private:
    SparseRecord &integer(qsizetype offset, qint64 value, int size)
    {
        for (int index = 0; index < size; ++index)
            m_bytes[offset + index] = static_cast<char>(value >> (8 * index));
        return *this;
    }

    QByteArray m_bytes;
};

} // namespace coffer::samples
