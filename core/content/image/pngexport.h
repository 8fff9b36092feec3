#pragma once

#include "core/content/image/imagefile.h"

namespace coffer {

/// Writes the largest mip level as a PNG. The faces, layers or slices of a texture are stacked from top to bottom.
Result<void> writePng(const ImageFile &file, const ByteSink &sink, JobContext &context);

} // namespace coffer
