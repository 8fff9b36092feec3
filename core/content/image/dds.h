#pragma once

#include "core/content/image/imagefile.h"

namespace coffer::dds {

/// Opens a DirectDraw Surface. Of a file that is cut off, it offers the mip levels that are whole.
Result<ImageFilePtr> open(const Source &source, JobContext &context);

} // namespace coffer::dds
