#pragma once

#include "core/content/image/blockcompression.h"

#include <QtEndian>

/// What BC6H and BC7, together known as BPTC, have in common.

namespace coffer::bc {

/// Reads a block as one 128-bit number, from the low end.
class BlockBits
{
public:
    explicit BlockBits(LongBlock block)
        : m_low(qFromLittleEndian<quint64>(block.data()))
        , m_high(qFromLittleEndian<quint64>(&block[8]))
    {
    }

    /// From 0 to 16 bits.
    int take(int count)
    {
        const auto value = static_cast<int>(m_low & ((1U << count) - 1));
        m_low = m_low >> count | (m_high << 1) << (63 - count); // Two shifts, as one by 64 is undefined.
        m_high >>= count;
        return value;
    }

private:
    quint64 m_low;
    quint64 m_high;
};

/// How a block's pixels are shared out among one to three pairs of endpoints.
class Partition
{
public:
    Partition(int subsetCount, int number);

    int subsetOf(int pixel) const { return static_cast<int>(m_subsets >> 2 * pixel & 3); }

    /// Reads an index of `indexBits` for each pixel, and gives the second endpoint's share in it, out of 64.
    std::array<int, 16> readWeights(BlockBits &bits, int indexBits) const;

private:
    quint32 m_subsets = 0; ///< Two bits a pixel.
    quint32 m_anchors = 1; ///< A bit for each pixel whose index is stored without its top bit.
};

inline int interpolate(int first, int second, int weight)
{
    return ((64 - weight) * first + weight * second + 32) >> 6;
}

} // namespace coffer::bc
