#pragma once

#include "core/content/image/imagefile.h"

namespace coffer {

/// Opens a PNG, JPEG or BMP image with Qt's own readers.
Result<ImageFilePtr> openCommonImage(const Source &source, JobContext &context);

} // namespace coffer
