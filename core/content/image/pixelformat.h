#pragma once

#include "core/base/bytes.h"

#include <QList>
#include <QRgb>

namespace coffer {

/// How stored bytes become pixels. They come in units: single pixels, or square blocks.
struct PixelFormat {
    /// Fills `pixels` unit after unit, each row by row. Alpha is not premultiplied.
    using Decoder = std::function<void(ByteView units, std::span<QRgb> pixels)>;

    QString name;
    int unitSide = 1;
    int unitBytes = 0;
    bool hasAlpha = false;
    Decoder decode;
    /// Set if `decode` adds something for the eye: a normal's blue, or the sRGB curve.
    Decoder decodeAsStored{};
};

enum class BlockCodec { Bc1, Bc2, Bc3, Rxgb, Bc4, SignedBc4, Bc5, SignedBc5, Bc6h, SignedBc6h, Bc7 };
PixelFormat blockFormat(BlockCodec codec);

/// Where the channels lie within a little-endian integer.
struct ChannelMasks {
    int pixelBits = 0;
    quint64 red = 0;
    quint64 green = 0;
    quint64 blue = 0;
    quint64 alpha = 0;
    bool isSigned = false;
};

/// Named by its channels from the lowest bits up: "B5G6R5". A lone channel is shown as grey.
PixelFormat maskedFormat(const ChannelMasks &masks);

/// One to four channels of 16 or 32 bits, holding linear light.
PixelFormat floatFormat(int channelCount, int channelBits);
PixelFormat r11g11b10Format();

/// Indices into 256 colours. At 16 bits a pixel, the high byte is alpha.
PixelFormat paletteFormat(const QList<QRgb> &palette, int pixelBits);

/// `format`, where the stored colours have been multiplied by their alpha.
PixelFormat premultiplied(PixelFormat format);
/// `format`, where the stored alpha means nothing.
PixelFormat opaque(PixelFormat format);

} // namespace coffer
