#pragma once

#include "core/base/bytes.h"
#include "core/base/jobcontext.h"

#include <QImage>

namespace coffer::blp {

/// Decodes a JPEG whose components are plain blue, green, red and alpha, which QImage would take for CMYK.
/// The picture is cropped or padded to `size`.
Result<QImage> decodeJpeg(ByteView bytes, QSize size, bool hasAlpha, const JobContext &context);

} // namespace coffer::blp
