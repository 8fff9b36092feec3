#pragma once

#include "core/base/bytes.h"

namespace coffer {

class StreamDecoder;

enum class Ending {
    Proper, ///< The stream ended by its own rule.
    OutputFull, ///< It holds more than the output has room for.
    InputRanOut, ///< It is cut off.
};

/// How far a decoder came. A stream that is too long or cut off is no error yet, since some callers put up with it.
/// The output past `size` may have been scribbled on.
struct Decoded {
    size_t size = 0;
    Ending ending = Ending::Proper;
};

/// Runs a stream decoder over a stream that is all in memory.
Result<Decoded> decodeAtOnce(StreamDecoder &decoder, ByteView input, MutableByteView output);

} // namespace coffer
