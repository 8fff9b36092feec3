#pragma once

#include "core/content/image/imagefile.h"

namespace coffer {

bool canOpenImage(ContentFormat format);
Result<ImageFilePtr> openImage(const Source &source, ContentFormat format, JobContext &context);

} // namespace coffer
