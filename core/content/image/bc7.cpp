#include "core/content/image/bptc.h"

#include <bit>

namespace coffer::bc {

namespace {

enum class SharedBit { None, PerEndpoint, PerSubset };

/// The widths of a mode's fields, in bits.
struct Bc7Mode {
    int subsetCount;
    int partitionBits;
    int rotationBits;
    int selectorBits;
    int colourBits;
    int alphaBits;
    SharedBit sharedBit; ///< The "P-bit": a lowest bit that all channels share.
    int indexBits;
    int secondIndexBits;
};

constexpr std::array bc7Modes{
    Bc7Mode{3, 4, 0, 0, 4, 0, SharedBit::PerEndpoint, 3, 0}, Bc7Mode{2, 6, 0, 0, 6, 0, SharedBit::PerSubset, 3, 0},
    Bc7Mode{3, 6, 0, 0, 5, 0, SharedBit::None, 2, 0},        Bc7Mode{2, 6, 0, 0, 7, 0, SharedBit::PerEndpoint, 2, 0},
    Bc7Mode{1, 0, 2, 1, 5, 6, SharedBit::None, 2, 3},        Bc7Mode{1, 0, 2, 0, 7, 8, SharedBit::None, 2, 2},
    Bc7Mode{1, 0, 0, 0, 7, 7, SharedBit::PerEndpoint, 4, 0}, Bc7Mode{2, 6, 0, 0, 5, 5, SharedBit::PerEndpoint, 2, 0},
};

using Rgba = std::array<int, 4>;
constexpr int alphaChannel = 3;

std::array<Rgba, 6> readBc7Endpoints(BlockBits &bits, const Bc7Mode &mode)
{
    const int count = 2 * mode.subsetCount;
    const Rgba widths{mode.colourBits, mode.colourBits, mode.colourBits, mode.alphaBits};
    std::array<Rgba, 6> endpoints{};
    for (int channel = 0; channel < 4; ++channel) {
        for (int index = 0; index < count; ++index)
            endpoints[index][channel] = bits.take(widths[channel]);
    }

    const int sharedWidth = mode.sharedBit == SharedBit::None ? 0 : 1;
    int shared = 0;
    for (int index = 0; index < count; ++index) {
        if (mode.sharedBit == SharedBit::PerEndpoint || index % 2 == 0)
            shared = bits.take(sharedWidth);
        for (int channel = 0; channel < 4; ++channel) {
            int &value = endpoints[index][channel];
            const int width = widths[channel] + sharedWidth;
            value = (value << sharedWidth | shared) << (8 - width);
            value = widths[channel] == 0 ? 255 : value | value >> width;
        }
    }
    return endpoints;
}

} // namespace

Pixels decodeBc7(LongBlock block)
{
    if (block[0] == 0)
        return {}; // A reserved mode, defined as transparent black.
    const int modeNumber = std::countr_zero(block[0]);
    const Bc7Mode &mode = bc7Modes[modeNumber];

    BlockBits bits(block);
    bits.take(modeNumber + 1);
    const Partition partition(mode.subsetCount, bits.take(mode.partitionBits));
    const int rotation = bits.take(mode.rotationBits);
    const bool indexSetsAreSwapped = bits.take(mode.selectorBits) != 0;
    const auto endpoints = readBc7Endpoints(bits, mode);
    auto colourWeights = partition.readWeights(bits, mode.indexBits);
    auto alphaWeights = mode.secondIndexBits > 0 ? partition.readWeights(bits, mode.secondIndexBits) : colourWeights;
    if (indexSetsAreSwapped)
        std::swap(colourWeights, alphaWeights);

    Pixels pixels;
    for (int pixel = 0; pixel < 16; ++pixel) {
        const Rgba &first = endpoints[2 * partition.subsetOf(pixel)];
        const Rgba &second = endpoints[2 * partition.subsetOf(pixel) + 1];
        Rgba colour{interpolate(first[0], second[0], colourWeights[pixel]),
                    interpolate(first[1], second[1], colourWeights[pixel]),
                    interpolate(first[2], second[2], colourWeights[pixel]),
                    interpolate(first[alphaChannel], second[alphaChannel], alphaWeights[pixel])};
        if (rotation > 0)
            std::swap(colour[alphaChannel], colour[rotation - 1]);
        pixels[pixel] = qRgba(colour[0], colour[1], colour[2], colour[alphaChannel]);
    }
    return pixels;
}

} // namespace coffer::bc
