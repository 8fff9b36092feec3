#pragma once

#include "core/codecs/streamcodec.h"
#include "core/formats/tes4/tes4directory.h"

namespace coffer::tes4 {

/// What a record's stored bytes hold, after the embedded name and the original size that may precede it.
struct Payload {
    quint32 size = 0; ///< Unpacked.
    quint16 prefixSize = 0;
    Compression compression = Compression::None;
    bool isIntact = true; ///< Whether the prefix could be read and is plausible.
};

/// One for each file. Only compressed files and embedded names cost a read.
/// Fills in the names that `directory` lacks from the embedded ones, where their hashes agree.
std::vector<Payload> readPayloads(const InputFile &file, Directory &directory);

Result<StreamEnd> unpack(const InputFile &file, PackedRange packed, Compression codec, ByteRange wanted,
                         const ByteSink &sink, const JobContext &context);

} // namespace coffer::tes4
