#pragma once

#include "core/codecs/streamcodec.h"

/// One bare LZ4 block, with no frame and no size, as Starfield has it. liblz4 takes a block only in one piece, so the
/// streams here are for those that are too large for that.
namespace coffer::lz4 {

/// `input` is at most largestWholeBuffer. `level` is as for compressFrame().
QByteArray compressBlock(ByteView input, int level);
/// Whether `input` is a sound block that fills `output` exactly. Both are at most largestWholeBuffer.
bool decompressBlock(ByteView input, MutableByteView output);

/// A block has no end mark, so it ends with the literals that complete `unpackedSize`.
std::unique_ptr<StreamDecoder> makeBlockDecoder(quint64 unpackedSize);

/// Hands a range of the encoder's input to a sink once more.
using Replay = std::function<Result<void>(ByteRange, const ByteSink &)>;
/// A run of literals is preceded by its length, so one that is too long to hold is counted first and then replayed.
std::unique_ptr<StreamEncoder> makeBlockEncoder(int level, Replay replay, ByteSink sink, JobContext &context);

} // namespace coffer::lz4
