#pragma once

#include "core/codecs/streamcodec.h"

/// LZ4 frames. We write them as Skyrim Special Edition has them: independent 64 KiB blocks, with no checksum or size.
namespace coffer::lz4 {

/// `level` runs from 1 to 12; from 3 on it selects the slow, thorough compressor.
Result<QByteArray> compressFrame(ByteView input, int level);

std::unique_ptr<StreamDecoder> makeFrameDecoder();
std::unique_ptr<StreamEncoder> makeFrameEncoder(int level, ByteSink sink, JobContext &context);

} // namespace coffer::lz4
