#pragma once

#include "core/content/image/imagedecoders.h"

namespace coffer::testing {

/// Recognised by the content alone.
inline Result<ImageFilePtr> openImageBytes(const QByteArray &bytes)
{
    JobContext context(1);
    return openImage(Source::fromBytes(bytes), detectFormat(asBytes(bytes.left(detectionSize))), context);
}

inline Result<QImage> decodeImageBytes(const QByteArray &bytes, int level = 0)
{
    JobContext context(1);
    COFFER_LET(file, openImageBytes(bytes));
    return file->decode({.level = level}, context);
}

} // namespace coffer::testing
