#pragma once

#include "core/codecs/storm/decoded.h"

/// Storm's run-length code for zeros.
namespace coffer::sparse {

/// `input` must be smaller than 4 GiB, as every MPQ file is.
QByteArray compress(ByteView input);
Result<Decoded> decompress(ByteView input, MutableByteView output);

} // namespace coffer::sparse
