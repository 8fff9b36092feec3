#pragma once

#include <QByteArray>
#include <QtEndian>

#include <lzma.h>

namespace coffer::fuzz {

/// Mends the two checksums that would keep a changed 7z header from being parsed. It compiles with Qt 5 too.
inline QByteArray withSevenZipChecksums(QByteArray package)
{
    constexpr quint64 startSize = 32;
    const auto size = static_cast<quint64>(package.size());
    if (size < startSize)
        return package;
    auto *bytes = reinterpret_cast<quint8 *>(package.data());
    const auto headerOffset = qFromLittleEndian<quint64>(bytes + 12);
    const auto headerSize = qFromLittleEndian<quint64>(bytes + 20);
    if (headerOffset <= size - startSize && headerSize <= size - startSize - headerOffset)
        qToLittleEndian(lzma_crc32(bytes + startSize + headerOffset, headerSize, 0), bytes + 28);
    qToLittleEndian(lzma_crc32(bytes + 12, 20, 0), bytes + 8);
    return package;
}

} // namespace coffer::fuzz
