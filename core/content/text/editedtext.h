#pragma once

#include "core/content/text/decodedtext.h"

namespace coffer {

/// Turns an edited DecodedText::text back into bytes, in the manner of `original`: with its encoding, byte-order mark,
/// line ends and terminator. Lines that were not edited keep their bytes. `encoding` is what decodeText() was given.
/// Refuses a character that the encoding lacks, and an original that was shown only in part or is not valid text.
Result<QByteArray> encodeEditedText(const QString &edited, const Source &original, std::optional<TextEncoding> encoding,
                                    JobContext &context);

} // namespace coffer
