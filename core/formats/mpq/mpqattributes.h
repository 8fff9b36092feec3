#pragma once

#include "core/formats/mpq/mpqlayout.h"

#include <QCryptographicHash>
#include <QDateTime>

#include <vector>

/// The "(attributes)" file, which has a row for each block.
namespace coffer::mpq {

namespace attribute {
constexpr quint32 crc32 = 1;
constexpr quint32 time = 2;
constexpr quint32 md5 = 4;
constexpr quint32 patchBit = 8;
} // namespace attribute

/// Zeros stand for "not recorded".
struct FileAttributes {
    quint32 crc32 = 0;
    quint64 time = 0; ///< A Windows FILETIME.
    std::array<quint8, md5Size> md5{};
};

struct Attributes {
    quint32 kinds = 0;
    std::vector<FileAttributes> rows{};

    FileAttributes of(quint32 block) const { return block < rows.size() ? rows[block] : FileAttributes(); }
};

quint64 largestAttributesSize(quint64 blockCount);
/// Nothing unless the size is that of a known layout for this many blocks.
std::optional<Attributes> parseAttributes(ByteView bytes, quint64 blockCount);
QByteArray writeAttributes(const Attributes &attributes);

QDateTime fromFileTime(quint64 time);
quint64 toFileTime(const QDateTime &time);

/// Computes those of a file's CRC32 and MD5 that `kinds` asks for.
class ContentDigester
{
public:
    explicit ContentDigester(quint32 kinds)
        : m_kinds(kinds)
    {
    }

    void add(ByteView piece);
    FileAttributes result() const;

private:
    const quint32 m_kinds;
    quint32 m_crc32 = 0;
    QCryptographicHash m_md5{QCryptographicHash::Md5};
};

} // namespace coffer::mpq
