#pragma once

#include <QByteArrayView>

/// Morrowind's archives: a header; tables of ranges, name offsets, names and hashes; then the data, uncompressed.
namespace coffer::tes3 {

constexpr QByteArrayView magic("\0\1\0\0", 4);
constexpr quint64 headerSize = 12;
constexpr quint64 rangeSize = 8;
constexpr quint64 nameOffsetSize = 4;
constexpr quint64 hashSize = 8;

} // namespace coffer::tes3
