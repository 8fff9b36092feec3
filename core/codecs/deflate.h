#pragma once

#include "core/codecs/streamcodec.h"

/// Deflate in zlib's wrapping: libdeflate for whole buffers, zlib for streams.
namespace coffer::deflate {

/// `level` runs from 1 to 12.
QByteArray compress(ByteView input, int level);

/// Fails unless `input` is a sound stream that fills `output` exactly.
Result<void> decompress(ByteView input, MutableByteView output);

/// As decompress(), for a stream whose size is not known. Returns how much of `output` it filled.
Result<size_t> decompressUpTo(ByteView input, MutableByteView output);

std::unique_ptr<StreamDecoder> makeDecoder();
/// Levels above 9 count as 9.
std::unique_ptr<StreamEncoder> makeEncoder(int level, ByteSink sink, JobContext &context);

/// Whether `start` begins with zlib's two-byte header.
bool hasZlibHeader(ByteView start);

/// zlib's CRC-32. Pass the last result as `previous` to continue it.
quint32 checksum(ByteView bytes, quint32 previous = 0);

/// Adler-32, continued from `previous`. The standard one starts from 1.
quint32 adlerChecksum(ByteView bytes, quint32 previous);

} // namespace coffer::deflate
