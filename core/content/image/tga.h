#pragma once

#include "core/content/image/imagefile.h"

namespace coffer::tga {

/// A TGA has no signature, so this only tells whether the header's fields agree with one another.
bool isPlausible(ByteView start);

Result<ImageFilePtr> open(const Source &source, JobContext &context);

} // namespace coffer::tga
