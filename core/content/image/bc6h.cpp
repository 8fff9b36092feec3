#include "core/content/image/bc6hmodes.h"
#include "core/content/image/bptc.h"

namespace coffer::bc {

namespace {

/// Red, green and blue of four endpoints, in the order of Bc6hField::Target.
using Bc6hEndpoints = std::array<int, 12>;

int signExtended(int value, int width)
{
    const int signBit = 1 << (width - 1);
    return (value ^ signBit) - signBit;
}

int scaledUnsigned(int value, int width)
{
    if (width >= 15 || value == 0)
        return value;
    return value == (1 << width) - 1 ? 0xFFFF : ((value << 16) + 0x8000) >> width;
}

int scaledSigned(int value, int width)
{
    if (width == 16 || value == 0)
        return value;
    const int magnitude = std::abs(value);
    const int scaled = magnitude >= (1 << (width - 1)) - 1 ? 0x7FFF : ((magnitude << 15) + 0x4000) >> (width - 1);
    return value < 0 ? -scaled : scaled;
}

Bc6hEndpoints readBc6hEndpoints(BlockBits &bits, const Bc6hMode &mode, bool isSigned)
{
    Bc6hEndpoints values{};
    for (const Bc6hField &field : mode.fields) {
        if (field.target == Bc6hField::Unused)
            break;
        if (field.lastBit >= field.firstBit) {
            values[field.target] |= bits.take(field.lastBit - field.firstBit + 1) << field.firstBit;
            continue;
        }
        for (int bit = field.firstBit; bit >= field.lastBit; --bit)
            values[field.target] |= bits.take(1) << bit;
    }

    const int width = mode.endpointBits;
    for (size_t index = 3; index < values.size(); ++index) {
        if (const int deltaBits = mode.deltaBits[index % 3]; deltaBits > 0)
            values[index] = (values[index % 3] + signExtended(values[index], deltaBits)) & ((1 << width) - 1);
    }
    for (int &value : values)
        value = isSigned ? scaledSigned(signExtended(value, width), width) : scaledUnsigned(value, width);
    return values;
}

quint16 toHalf(int value, bool isSigned)
{
    if (!isSigned)
        return value * 31 >> 6;
    return (std::abs(value) * 31 >> 5) | (value < 0 ? 0x8000 : 0);
}

} // namespace

HalfPixels decodeBc6hHalves(LongBlock block, bool isSigned)
{
    BlockBits bits(block);
    const Bc6hMode *mode = findBc6hMode(bits.take((block[0] & 2) != 0 ? 5 : 2));
    if (!mode)
        return {};

    const Bc6hEndpoints endpoints = readBc6hEndpoints(bits, *mode, isSigned);
    const bool isSplit = mode->subsetCount == 2;
    const Partition partition(mode->subsetCount, bits.take(isSplit ? 5 : 0));
    const auto weights = partition.readWeights(bits, isSplit ? 3 : 4);

    HalfPixels pixels;
    for (int pixel = 0; pixel < 16; ++pixel) {
        for (int channel = 0; channel < 3; ++channel) {
            const int first = 6 * partition.subsetOf(pixel) + channel;
            pixels[pixel][channel] =
                toHalf(interpolate(endpoints[first], endpoints[first + 3], weights[pixel]), isSigned);
        }
    }
    return pixels;
}

} // namespace coffer::bc
