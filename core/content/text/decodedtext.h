#pragma once

#include "core/archive/source.h"
#include "core/content/text/textdetection.h"

namespace coffer {

enum class LineEnds { None, Lf, CrLf, Cr, Mixed };

struct DecodedText {
    QString text; ///< Every line ends in "\n", and control characters are replaced by their symbols, such as "␀".
    DetectedEncoding detected; ///< Also where another encoding was asked for.
    LineEnds lineEnds = LineEnds::None;
    bool isPartial = false; ///< Only the start, as the rest lies past limits::textBytes or limits::textLines.
    quint64 shownBytes = 0; ///< At least this many of the source's bytes are in `text`.

    qsizetype lineCount() const;
};

/// Decodes with `encoding`, or else with the one that is detected.
Result<DecodedText> decodeText(const Source &source, std::optional<TextEncoding> encoding, JobContext &context);

struct TextSpan {
    qsizetype start = 0;
    qsizetype end = 0;
};

/// Where these bytes lie in what decodeText() gives.
Result<TextSpan> locateInText(const Source &source, std::optional<TextEncoding> encoding, ByteRange range,
                              JobContext &context);

} // namespace coffer
