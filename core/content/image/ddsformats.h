#pragma once

#include "core/content/image/pixelformat.h"

namespace coffer::dds {

/// The header's description of a pixel, as Direct3D 9 had it.
struct LegacyFormat {
    quint32 flags = 0;
    QByteArray fourCc;
    ChannelMasks masks;

    bool isDx10() const;
    bool hasPalette() const;
};

/// For a format that is neither DX10 nor paletted.
Result<PixelFormat> findLegacyFormat(const LegacyFormat &legacy);

Result<PixelFormat> findDxgiFormat(quint32 number);

} // namespace coffer::dds
