#pragma once

#include "core/content/contenttype.h"
#include "core/content/sound/sound.h"

namespace coffer {

bool canDecodeSound(ContentFormat format);
Result<Sound> decodeSound(const Source &source, ContentFormat format, JobContext &context);

} // namespace coffer
