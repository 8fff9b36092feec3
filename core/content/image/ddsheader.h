#pragma once

#include "core/content/image/imagefile.h"
#include "core/content/image/pixelformat.h"

namespace coffer::dds {

/// The header with a palette behind it.
constexpr quint64 longestHeader = 128 + 1024;

struct Header {
    ImageInfo claimed; ///< Within the limits, but not yet compared with the file's size.
    PixelFormat format;
    quint64 dataOffset = 0;
};

/// `start` is the first longestHeader bytes of the file, or all of a shorter one.
Result<Header> parseHeader(ByteView start);

} // namespace coffer::dds
