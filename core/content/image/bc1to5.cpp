#include "core/content/image/blockcompression.h"

#include <QtEndian>

#include <cmath>

namespace coffer::bc {

namespace {

using Channel = std::array<int, 16>;

QRgb widen565(quint16 colour)
{
    const int red = colour >> 11;
    const int green = (colour >> 5) & 63;
    const int blue = colour & 31;
    return qRgb(red << 3 | red >> 2, green << 2 | green >> 4, blue << 3 | blue >> 2);
}

QRgb mix(QRgb first, int firstParts, QRgb second)
{
    const auto mixed = [firstParts](int a, int b) { return (a * firstParts + b) / (firstParts + 1); };
    return qRgb(mixed(qRed(first), qRed(second)), mixed(qGreen(first), qGreen(second)),
                mixed(qBlue(first), qBlue(second)));
}

enum class Transparency { Never, ByEndpointOrder };

Pixels decodeColours(ShortBlock block, Transparency transparency)
{
    const auto first = qFromLittleEndian<quint16>(block.data());
    const auto second = qFromLittleEndian<quint16>(&block[2]);
    std::array<QRgb, 4> palette{widen565(first), widen565(second)};
    if (first > second || transparency == Transparency::Never) {
        palette[2] = mix(palette[0], 2, palette[1]);
        palette[3] = mix(palette[1], 2, palette[0]);
    } else {
        palette[2] = mix(palette[0], 1, palette[1]);
    }

    Pixels pixels;
    auto indices = qFromLittleEndian<quint32>(&block[4]);
    for (QRgb &pixel : pixels) {
        pixel = palette[indices & 3];
        indices >>= 2;
    }
    return pixels;
}

/// Values from 0 to 255, also for a signed block.
Channel decodeChannel(ShortBlock block, bool isSigned)
{
    const auto endpoint = [isSigned](quint8 byte) { return isSigned ? byte - (byte & 0x80) * 2 : int(byte); };
    const auto level = [isSigned](int value) { return isSigned ? (std::max(value, -127) + 127) * 255 / 254 : value; };
    const int steps = endpoint(block[0]) > endpoint(block[1]) ? 7 : 5;
    std::array<int, 8> palette{level(endpoint(block[0])), level(endpoint(block[1])), 0, 0, 0, 0, 0, 255};
    for (int step = 1; step < steps; ++step)
        palette[step + 1] = ((steps - step) * palette[0] + step * palette[1]) / steps;

    Channel values;
    auto indices = qFromLittleEndian<quint64>(block.data()) >> 16;
    for (int &value : values) {
        value = palette[indices & 7];
        indices >>= 3;
    }
    return values;
}

QRgb withAlpha(QRgb colour, int alpha)
{
    return (colour & RGB_MASK) | static_cast<QRgb>(alpha) << 24;
}

Pixels asGrey(const Channel &values)
{
    Pixels pixels;
    std::ranges::transform(values, pixels.begin(), [](int value) { return qRgb(value, value, value); });
    return pixels;
}

Pixels asNormals(const Channel &reds, const Channel &greens)
{
    Pixels pixels;
    std::ranges::transform(reds, greens, pixels.begin(), [](int red, int green) {
        const float x = red / 127.5F - 1;
        const float y = green / 127.5F - 1;
        const float z = std::sqrt(std::max(0.0F, 1 - x * x - y * y));
        return qRgb(red, green, qRound((z + 1) * 127.5F));
    });
    return pixels;
}

} // namespace

Pixels decodeBc1(ShortBlock block)
{
    return decodeColours(block, Transparency::ByEndpointOrder);
}

Pixels decodeBc2(LongBlock block)
{
    Pixels pixels = decodeColours(block.last<8>(), Transparency::Never);
    auto alphas = qFromLittleEndian<quint64>(block.data());
    for (QRgb &pixel : pixels) {
        pixel = withAlpha(pixel, static_cast<int>(alphas & 15) * 17);
        alphas >>= 4;
    }
    return pixels;
}

Pixels decodeBc3(LongBlock block)
{
    Pixels pixels = decodeColours(block.last<8>(), Transparency::Never);
    std::ranges::transform(pixels, decodeChannel(block.first<8>(), false), pixels.begin(), withAlpha);
    return pixels;
}

Pixels decodeRxgb(LongBlock block)
{
    Pixels pixels = decodeBc3(block);
    for (QRgb &pixel : pixels)
        pixel = qRgb(qAlpha(pixel), qGreen(pixel), qBlue(pixel));
    return pixels;
}

Pixels decodeBc4(ShortBlock block)
{
    return asGrey(decodeChannel(block, false));
}

Pixels decodeSignedBc4(ShortBlock block)
{
    return asGrey(decodeChannel(block, true));
}

Pixels decodeBc5(LongBlock block)
{
    return asNormals(decodeChannel(block.first<8>(), false), decodeChannel(block.last<8>(), false));
}

Pixels decodeSignedBc5(LongBlock block)
{
    return asNormals(decodeChannel(block.first<8>(), true), decodeChannel(block.last<8>(), true));
}

} // namespace coffer::bc
