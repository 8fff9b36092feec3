#pragma once

#include "core/base/bytes.h"
#include "core/base/jobcontext.h"
#include "core/content/sound/sound.h"

namespace coffer {

/// Has libsndfile decode a whole file, whose format the caller has recognised and names.
Result<Sound> decodeWithSndfile(ByteView file, const QString &formatName, const JobContext &context);

} // namespace coffer
