#include "core/formats/ba2/ba2chunk.h"

#include "core/codecs/deflate.h"
#include "core/codecs/lz4block.h"

namespace coffer::ba2 {

Result<StreamEnd> readChunk(const InputFile &file, const Chunk &chunk, Compression codec, ByteRange wanted,
                            const ByteSink &sink, const JobContext &context)
{
    if (!chunk.isCompressed()) {
        COFFER_TRY(file.stream({chunk.offset + wanted.offset, wanted.size}, sink, context));
        return StreamEnd::Reached;
    }

    const bool isLz4 = codec == Compression::Lz4;
    if (wanted.size == chunk.size && std::max(chunk.size, chunk.packedSize) <= largestWholeBuffer) {
        COFFER_TRY(context.checkCancelled());
        COFFER_LET(stored, file.read(chunk.stored()));
        QByteArray content = uninitializedBytes(chunk.size);
        // If the library refuses, the stream decoder below tells why.
        if (isLz4 ? lz4::decompressBlock(asBytes(stored), asMutableBytes(content))
                  : bool(deflate::decompress(asBytes(stored), asMutableBytes(content)))) {
            COFFER_TRY(sink(asBytes(content)));
            return StreamEnd::Reached;
        }
    }
    const auto decoder = isLz4 ? lz4::makeBlockDecoder(chunk.size) : deflate::makeDecoder();
    return decodeRange(*decoder, file, {chunk.stored(), chunk.size}, wanted, sink, context);
}

} // namespace coffer::ba2
