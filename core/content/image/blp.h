#pragma once

#include "core/content/image/imagefile.h"

namespace coffer::blp {

/// Warcraft III's BLP1 and World of Warcraft's BLP2.
Result<ImageFilePtr> open(const Source &source, JobContext &context);

} // namespace coffer::blp
