#include "core/content/image/linearlight.h"

#include <QFloat16>

#include <array>
#include <bit>
#include <cmath>

namespace coffer {

namespace {

constexpr quint16 halfOne = 0x3C00;
constexpr quint16 halfInfinity = 0x7C00;

/// Halves from zero to infinity sort like their bit patterns. Above them lie the NaNs and the negative ones.
quint16 clampedHalf(quint16 half)
{
    return half > halfInfinity ? 0 : std::min(half, halfOne);
}

} // namespace

int displayLevel(quint16 half)
{
    static const auto levels = [] {
        std::array<quint8, halfOne + 1> table{};
        for (quint16 bits = 0; bits <= halfOne; ++bits) {
            const float light = std::bit_cast<qfloat16>(bits);
            const float encoded = light <= 0.0031308F ? 12.92F * light : 1.055F * std::pow(light, 1 / 2.4F) - 0.055F;
            table[bits] = qRound(encoded * 255);
        }
        return table;
    }();
    return levels[clampedHalf(half)];
}

int linearLevel(quint16 half)
{
    const float value = std::bit_cast<qfloat16>(clampedHalf(half));
    return qRound(value * 255);
}

} // namespace coffer
