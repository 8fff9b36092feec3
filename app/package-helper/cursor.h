#pragma once

#include "app/package-helper/failure.h"

namespace coffer::package {

/// Reads little-endian fields in turn. Past the end, it fails with DamagedDirectory.
class Cursor
{
public:
    explicit Cursor(QByteArray bytes)
        : m_bytes(std::move(bytes))
    {
    }

    quint64 position() const { return m_position; }
    quint64 remaining() const { return m_bytes.size() - m_position; }

    void skip(quint64 size) { advance(size); }
    QByteArray bytes(quint64 size) { return QByteArray(advance(size), static_cast<int>(size)); }
    /// What was read since `start`.
    QByteArray since(quint64 start) const
    {
        return m_bytes.mid(static_cast<int>(start), static_cast<int>(m_position - start));
    }

    quint8 u8() { return static_cast<quint8>(*advance(1)); }
    quint16 u16() { return qFromLittleEndian<quint16>(advance(2)); }
    quint32 u32() { return qFromLittleEndian<quint32>(advance(4)); }
    quint64 u64() { return qFromLittleEndian<quint64>(advance(8)); }

private:
    const char *advance(quint64 size)
    {
        require(size <= remaining());
        m_position += size;
        return m_bytes.constData() + m_position - size;
    }

    QByteArray m_bytes;
    quint64 m_position = 0;
};

inline bool fitsIn(quint64 offset, quint64 size, quint64 total)
{
    return offset <= total && size <= total - offset;
}

template<typename Number>
QByteArray littleEndian(Number value)
{
    QByteArray bytes(sizeof value, Qt::Uninitialized);
    qToLittleEndian(value, bytes.data());
    return bytes;
}

/// Of the Unix mode that zip and 7z keep in the upper half of a file's attributes.
inline Member::Kind kindOfMode(quint32 mode)
{
    switch (mode & 0170000U) {
    case 0040000:
        return Member::Kind::Folder;
    case 0120000:
        return Member::Kind::Link;
    default: // Even a pipe: zip gives that mode to what it reads from standard input.
        return Member::Kind::File;
    }
}

} // namespace coffer::package
