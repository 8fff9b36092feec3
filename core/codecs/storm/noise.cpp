#include "core/codecs/storm/noise.h"

#include <lz4.h>

#include <array>

namespace coffer::storm {

namespace {

/// Fewer bytes tell too little, and in more the repeats may lie further apart than LZ4 looks.
constexpr size_t smallestProbed = 512;
constexpr size_t largestProbed = 16_KiB;

/// Roughly the bytes that an entropy coder would save, from the chi-square of the counts.
double unevenness(ByteView sector)
{
    // Two tables, so that a run of one byte does not wait on a single counter.
    std::array<quint32, 256> even{};
    std::array<quint32, 256> odd{};
    for (size_t i = 0; i + 1 < sector.size(); i += 2) {
        ++even[sector[i]];
        ++odd[sector[i + 1]];
    }
    quint32 squares = 0;
    for (size_t value = 0; value < even.size(); ++value)
        squares += (even[value] + odd[value]) * (even[value] + odd[value]);

    const auto size = static_cast<double>(sector.size());
    constexpr double bytesPerChiSquare = 0.09; // 1 / (16 ln 2)
    return (256 * static_cast<double>(squares) / size - size) * bytesPerChiSquare;
}

bool hasRepeats(ByteView sector)
{
    std::array<char, largestProbed> packed;
    const auto size = static_cast<int>(sector.size());
    return LZ4_compress_default(asChars(sector).data(), packed.data(), size, size) > 0;
}

} // namespace

bool looksLikeNoise(ByteView sector)
{
    if (sector.size() < smallestProbed || sector.size() > largestProbed)
        return false;
    constexpr double codeTableSize = 50;
    return unevenness(sector) < codeTableSize + static_cast<double>(sector.size()) / 100 && !hasRepeats(sector);
}

} // namespace coffer::storm
