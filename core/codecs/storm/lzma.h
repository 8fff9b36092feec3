#pragma once

#include "core/codecs/storm/decoded.h"
#include "core/codecs/streamcodec.h"

/// LZMA as Storm frames it, through liblzma: a zero byte, then a classic .lzma file that needs no end mark.
namespace coffer::lzma {

/// `level` runs from 1 to 9.
Result<QByteArray> compress(ByteView input, int level);

/// Stops when `output` is full, whatever size the header states.
Result<Decoded> decompress(ByteView input, MutableByteView output);

/// Stops after `plainSize` bytes; without that, after as many as the header states.
std::unique_ptr<StreamDecoder> makeDecoder(std::optional<quint64> plainSize);

} // namespace coffer::lzma
