#pragma once

#include "core/archive/source.h"

namespace coffer {

enum class SearchDirection { Forward, Backward };

struct BytePattern {
    QByteArray bytes;
    Qt::CaseSensitivity caseSensitivity = Qt::CaseSensitive; ///< Concerns ASCII letters only.
};

/// The offset of the first match that starts at or after `from`; backwards, of the last that starts before it.
/// The search wraps around the content's end, reports its progress, and takes little memory at any size.
Result<std::optional<quint64>> findBytes(const Source &source, const BytePattern &pattern, quint64 from,
                                         SearchDirection direction, JobContext &context);

} // namespace coffer
