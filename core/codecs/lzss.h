#pragma once

#include "core/codecs/streamcodec.h"

/// Battlespire's LZSS. A stream has no header, size or end mark, and any bytes are a sound one.
namespace coffer::lzss {

/// `input` is at most largestWholeBuffer.
QByteArray compress(ByteView input);

/// Walks through the stream at `stored` without unpacking it.
Result<quint64> measure(const InputFile &file, ByteRange stored, const JobContext &context);

/// It never reports that it has finished; the stream ends with its input.
std::unique_ptr<StreamDecoder> makeDecoder();

} // namespace coffer::lzss
