#pragma once

#include "core/content/image/imagefile.h"

namespace coffer {

/// The smallest mip level that still has `side` pixels along its longer edge.
int smallestSufficientLevel(const ImageInfo &info, int side);

/// The file's first picture, reduced to fit a square of `side` pixels if it is larger, and ready to be drawn.
Result<QImage> makeThumbnail(const ImageFile &file, int side, JobContext &context);

} // namespace coffer
