#pragma once

#include "core/codecs/streamcodec.h"

namespace coffer::mpq {

/// A sector, usually a single unit, that is too large to hold in memory.
struct HugeSector {
    ByteRange stored;
    quint64 plainSize = 0;
    std::optional<quint32> key{};
};

/// Hands the `wanted` part of its content to `sink`. Without a decoder, the sector is taken to be stored as it is.
Result<void> streamHugeSector(const InputFile &file, const HugeSector &sector, StreamDecoder *decoder, ByteRange wanted,
                              const ByteSink &sink, const JobContext &context);

} // namespace coffer::mpq
