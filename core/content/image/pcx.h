#pragma once

#include "core/content/image/imagefile.h"

namespace coffer::pcx {

bool matches(ByteView start);

Result<ImageFilePtr> open(const Source &source, JobContext &context);

} // namespace coffer::pcx
