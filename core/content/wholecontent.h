#pragma once

#include "core/archive/source.h"

namespace coffer {

/// All the bytes, for a decoder that cannot stream. Refuses more than limits::wholeContentBytes.
Result<QByteArray> readWholeContent(const Source &source, JobContext &context);

} // namespace coffer
