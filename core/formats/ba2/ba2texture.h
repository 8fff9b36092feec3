#pragma once

#include "core/formats/ba2/ba2layout.h"

#include <vector>

namespace coffer::ba2 {

/// How many bytes a DXGI format takes for a pixel, or for a block of 4 x 4.
struct FormatSize {
    quint32 bytes;
    bool isBlock;
};

/// Nothing for a format that Coffer does not know.
std::optional<FormatSize> formatSize(quint32 dxgiFormat);

/// All that a record keeps of a DDS header.
struct Texture {
    static constexpr quint8 cubeMapFlag = 1;
    static constexpr quint8 untiled = 8;

    quint16 height = 0;
    quint16 width = 0;
    quint8 mipCount = 1;
    quint8 dxgiFormat = 0;
    quint8 flags = 0;
    quint8 tileMode = untiled;

    bool isCubeMap() const { return (flags & cubeMapFlag) != 0; }
    /// The bytes of one mip of one face, and of all of them. They are 0 if the format is not known.
    quint64 mipSize(int mip) const;
    quint64 pixelSize() const;
};

/// Each of the large mips gets its own chunk, so that the game can load the small ones alone.
/// Fails if a chunk would be too large.
Result<std::vector<Chunk>> splitIntoChunks(const Texture &texture);

} // namespace coffer::ba2
