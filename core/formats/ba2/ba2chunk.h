#pragma once

#include "core/codecs/streamcodec.h"
#include "core/formats/ba2/ba2layout.h"

namespace coffer::ba2 {

/// Hands the `wanted` part of a chunk's content to `sink`, in bounded memory. `wanted` lies within the chunk.
Result<StreamEnd> readChunk(const InputFile &file, const Chunk &chunk, Compression codec, ByteRange wanted,
                            const ByteSink &sink, const JobContext &context);

} // namespace coffer::ba2
