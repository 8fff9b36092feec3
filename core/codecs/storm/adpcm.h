#pragma once

#include "core/codecs/storm/decoded.h"

/// Storm's lossy variant of IMA ADPCM, for 16-bit little-endian samples. It spends a whole byte on each sample and
/// leaves the packing to Huffman.
namespace coffer::adpcm {

enum class Channels { Mono = 1, Stereo = 2 };

/// The value is the number of bits that tell the size of a sample's change.
enum class Quality { Low = 3, Medium = 4, High = 5 };

/// An odd last byte is lost.
QByteArray encode(ByteView samples, Channels channels, Quality quality);

/// An `output` of odd size gets a zero for the byte that was lost.
Result<Decoded> decode(ByteView input, MutableByteView output, Channels channels);

} // namespace coffer::adpcm
