#include "core/codecs/storm/decoded.h"

#include "core/codecs/streamcodec.h"

namespace coffer {

Result<Decoded> decodeAtOnce(StreamDecoder &decoder, ByteView input, MutableByteView output)
{
    size_t size = 0;
    while (true) {
        // With the output full, one spare byte shows whether the stream has more to give.
        quint8 spare = 0;
        const bool full = size == output.size();
        COFFER_LET(step, decoder.decode(input, full ? MutableByteView(&spare, 1) : output.subspan(size)));
        if (full && step.produced > 0)
            return Decoded{size, Ending::OutputFull};
        input = input.subspan(step.consumed);
        size += step.produced;
        if (step.finished)
            return Decoded{size};
        if (step.consumed == 0 && step.produced == 0)
            return Decoded{size, Ending::InputRanOut};
    }
}

} // namespace coffer
