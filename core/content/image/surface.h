#pragma once

#include "core/archive/source.h"
#include "core/content/image/pixelformat.h"

#include <QImage>

namespace coffer {

/// One rectangle of stored pixels, top row first.
struct SurfaceShape {
    QSize size;
    int rowAlignment = 1; ///< Rows are padded to a multiple of this many bytes.

    /// The bytes of one row of units.
    quint64 rowBytes(const PixelFormat &format) const;
    quint64 byteCount(const PixelFormat &format) const;
};

/// Decodes the surface at `offset` as its bytes arrive, so that only the picture is ever held whole.
Result<QImage> decodeSurface(const Source &source, quint64 offset, SurfaceShape shape, const PixelFormat &format,
                             JobContext &context);

} // namespace coffer
