#pragma once

#include "core/base/result.h"

#include <QByteArray>
#include <QByteArrayView>

#include <algorithm>
#include <functional>
#include <limits>
#include <span>

namespace coffer {

using ByteView = std::span<const quint8>;
using MutableByteView = std::span<quint8>;

constexpr quint64 operator""_KiB(unsigned long long count)
{
    return count << 10U;
}

constexpr quint64 operator""_MiB(unsigned long long count)
{
    return count << 20U;
}

constexpr quint64 operator""_GiB(unsigned long long count)
{
    return count << 30U;
}

inline ByteView asBytes(QByteArrayView bytes)
{
    return {reinterpret_cast<const quint8 *>(bytes.data()), static_cast<size_t>(bytes.size())};
}

inline MutableByteView asMutableBytes(QByteArray &bytes)
{
    return {reinterpret_cast<quint8 *>(bytes.data()), static_cast<size_t>(bytes.size())};
}

inline QByteArrayView asChars(ByteView bytes)
{
    return {bytes.data(), static_cast<qsizetype>(bytes.size())};
}

inline QByteArray uninitializedBytes(quint64 size)
{
    return {static_cast<qsizetype>(size), Qt::Uninitialized};
}

/// A stretch of bytes. The default one covers everything.
struct ByteRange {
    quint64 offset = 0;
    quint64 size = std::numeric_limits<quint64>::max();

    constexpr quint64 end() const { return offset + size; }
    constexpr bool fitsIn(quint64 total) const { return offset <= total && size <= total - offset; }

    /// The part of this range that lies within the first `total` bytes.
    constexpr ByteRange clampedTo(quint64 total) const
    {
        const quint64 start = std::min(offset, total);
        return {start, std::min(size, total - start)};
    }

    bool operator==(const ByteRange &) const = default;
};

/// Takes a stream piece by piece. A piece is valid only during the call; an error stops the stream.
using ByteSink = std::function<Result<void>(ByteView)>;

inline ByteSink appendTo(QByteArray &target)
{
    return [&target](ByteView piece) -> Result<void> {
        target.append(asChars(piece));
        return {};
    };
}

} // namespace coffer
