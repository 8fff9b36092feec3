#pragma once

#include "core/codecs/storm/decoded.h"
#include "core/codecs/streamcodec.h"

/// Complete bzip2 streams, through libbz2.
namespace coffer::bzip2 {

/// `level` runs from 1 to 9.
Result<QByteArray> compress(ByteView input, int level);
Result<Decoded> decompress(ByteView input, MutableByteView output);

std::unique_ptr<StreamDecoder> makeDecoder();

} // namespace coffer::bzip2
