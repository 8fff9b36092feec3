#pragma once

#include "core/base/bytes.h"

#include <QRgb>

#include <array>

/// The block-compressed texture formats BC1 to BC7. Any bytes make a valid block, so decoding cannot fail.

namespace coffer::bc {

/// 4 x 4 pixels, row by row.
using Pixels = std::array<QRgb, 16>;
using ShortBlock = std::span<const quint8, 8>;
using LongBlock = std::span<const quint8, 16>;

Pixels decodeBc1(ShortBlock block);
Pixels decodeBc2(LongBlock block);
Pixels decodeBc3(LongBlock block);
/// Doom 3's BC3, which keeps red in the more exact alpha channel.
Pixels decodeRxgb(LongBlock block);

/// Grey.
Pixels decodeBc4(ShortBlock block);
Pixels decodeSignedBc4(ShortBlock block);

/// Red and green are stored. Blue is the third component of the unit vector, as in a normal map.
Pixels decodeBc5(LongBlock block);
Pixels decodeSignedBc5(LongBlock block);

/// The bit patterns of red, green and blue as half floats.
using HalfPixels = std::array<std::array<quint16, 3>, 16>;
HalfPixels decodeBc6hHalves(LongBlock block, bool isSigned);

Pixels decodeBc7(LongBlock block);

} // namespace coffer::bc
