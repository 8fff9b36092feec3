#pragma once

#include "core/codecs/storm/decoded.h"

/// Storm's adaptive Huffman code. A stream's first byte names the table of weights that the code starts from.
namespace coffer::huffman {

constexpr int tableCount = 9;
/// Starts almost empty and learns from every byte. The other tables change only to admit a byte that they lack.
constexpr int generalTable = 0;
/// This table and the next two are made for ADPCM of low, medium and high quality.
constexpr int firstSoundTable = 6;

Result<QByteArray> compress(ByteView input, int table);
Result<Decoded> decompress(ByteView input, MutableByteView output);

} // namespace coffer::huffman
