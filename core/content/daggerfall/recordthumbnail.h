#pragma once

#include "core/content/contenttype.h"

#include <QImage>

namespace coffer::daggerfall {

/// A mesh, or a block's map, in a square of at most `side` pixels. Null for any other format.
Result<QImage> makeRecordThumbnail(const Source &source, ContentFormat format, int side, JobContext &context);

} // namespace coffer::daggerfall
