#pragma once

#include "core/codecs/storm/decoded.h"

/// The format of PKWare's Data Compression Library: LZ77 with fixed prefix codes. It is not ZIP's "implode".
namespace coffer::pkware {

/// The values of these two are a stream's first and second byte.
enum class Literals : quint8 {
    Binary = 0, ///< Eight plain bits each.
    Ascii = 1, ///< A prefix code that favours English text.
};
enum class Dictionary : quint8 { OneKiB = 4, TwoKiB = 5, FourKiB = 6 };

/// The dictionary that suits an input of this size: a smaller one has shorter codes for distances.
Dictionary dictionaryFor(size_t inputSize);

QByteArray implode(ByteView input, Literals literals, Dictionary dictionary);
Result<Decoded> explode(ByteView input, MutableByteView output);

} // namespace coffer::pkware
