#include "app/package-helper/sevenzipfields.h"

#include "core/base/limits.h"

#include <lzma.h>

#include <bit>

namespace coffer::package::sevenzip {

quint64 readNumber(Cursor &cursor)
{
    // Each leading one of the first byte stands for a further byte; its other bits are the highest of the number.
    const quint8 first = cursor.u8();
    const int extraBytes = std::countl_one(first);
    quint64 value = 0;
    for (int index = 0; index < extraBytes; ++index)
        value |= quint64(cursor.u8()) << (8 * index);
    return extraBytes == 8 ? value : value | (quint64(first & (0x7FU >> extraBytes)) << (8 * extraBytes));
}

quint64 readCount(Cursor &cursor)
{
    const quint64 count = readNumber(cursor);
    require(count <= limits::entryCount, Problem::TooManyEntries);
    return count;
}

std::vector<bool> readBits(Cursor &cursor, quint64 count)
{
    const QByteArray bytes = cursor.bytes((count + 7) / 8);
    std::vector<bool> bits(count);
    for (size_t index = 0; index < count; ++index)
        bits[index] = static_cast<quint8>(bytes.constData()[index / 8]) & (0x80U >> (index % 8));
    return bits;
}

std::vector<bool> readPresence(Cursor &cursor, quint64 count)
{
    return cursor.u8() ? std::vector<bool>(count, true) : readBits(cursor, count);
}

QByteArray marks(std::initializer_list<quint8> values)
{
    return {reinterpret_cast<const char *>(values.begin()), static_cast<int>(values.size())};
}

QByteArray numberField(quint64 value)
{
    int extraBytes = 0;
    while (extraBytes < 8 && value >> (7 * (extraBytes + 1)) != 0)
        ++extraBytes;
    const quint64 highest = extraBytes == 8 ? 0 : value >> (8 * extraBytes);
    return marks({static_cast<quint8>((0xFF00U >> extraBytes) | highest)}) + littleEndian(value).left(extraBytes);
}

QByteArray bitsField(const std::vector<bool> &bits)
{
    QByteArray bytes;
    for (size_t start = 0; start < bits.size(); start += 8) {
        unsigned byte = 0;
        for (size_t index = start; index < std::min(start + 8, bits.size()); ++index)
            byte |= bits[index] ? 0x80U >> (index - start) : 0;
        bytes += static_cast<char>(byte);
    }
    return bytes;
}

QByteArray startHeader(quint64 storedSize, const QByteArray &header)
{
    const QByteArray pointer =
        littleEndian(storedSize) + littleEndian<quint64>(header.size()) + littleEndian(crcOf(header));
    return marks({'7', 'z', 0xBC, 0xAF, 0x27, 0x1C, 0, 3}) + littleEndian(crcOf(pointer)) + pointer;
}

quint32 crcOf(const QByteArray &bytes, quint32 previous)
{
    return lzma_crc32(reinterpret_cast<const quint8 *>(bytes.constData()), bytes.size(), previous);
}

} // namespace coffer::package::sevenzip
