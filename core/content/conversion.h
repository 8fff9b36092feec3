#pragma once

#include "core/content/contenttype.h"

namespace coffer {

/// A way to write content in a format that other programs open.
struct Conversion {
    QString extension; ///< Of the result: "wav".
    Result<void> (*write)(const Source &, const ByteSink &, JobContext &);
};

/// Nothing where the bytes already are a common format, or where none exists.
std::optional<Conversion> findConversion(ContentFormat format);

} // namespace coffer
