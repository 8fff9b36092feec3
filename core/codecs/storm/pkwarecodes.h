#pragma once

#include "core/codecs/storm/bitstream.h"

#include <array>
#include <string_view>

/// The format's constants, and the three prefix codes that follow from them.
namespace coffer::pkware {

constexpr unsigned shortestMatch = 2;
constexpr unsigned longestMatch = 518;
constexpr unsigned endMarkLength = 519;

/// A distance is a symbol for its six high bits, then plain low bits: as many as the dictionary's number says, but
/// only two after the shortest length.
constexpr unsigned distanceHighBits = 6;
constexpr unsigned shortestMatchLowBits = 2;

constexpr unsigned reachWith(unsigned distanceLowBits)
{
    return 1U << (distanceHighBits + distanceLowBits);
}

inline constexpr std::array<quint16, 16> lengthBases{2, 3, 4, 5, 6, 7, 8, 9, 10, 12, 16, 24, 40, 72, 136, 264};
inline constexpr std::array<quint8, 16> lengthExtraBits{0, 0, 0, 0, 0, 0, 0, 0, 1, 2, 3, 4, 5, 6, 7, 8};

/// The canonical code for these lengths (a hex digit for each symbol), with every bit inverted.
template<size_t symbolCount>
consteval std::array<BitString, symbolCount> prefixCode(std::string_view lengths)
{
    constexpr std::string_view digits = "0123456789ABCD";
    std::array<BitString, symbolCount> codes{};
    unsigned next = 0;
    for (unsigned length = 1; length < digits.size(); ++length, next *= 2) {
        for (size_t symbol = 0; symbol < symbolCount; ++symbol) {
            if (lengths.at(symbol) != digits[length])
                continue;
            for (unsigned bit = length; bit-- > 0;)
                codes[symbol] = codes[symbol] + BitString{(~next >> bit) & 1U, 1};
            ++next;
        }
    }
    return codes;
}

inline constexpr auto lengthCodes = prefixCode<16>("3233444555566677");

inline constexpr auto distanceCodes = prefixCode<64>("24455556666666666666667777777777"
                                                     "77777777777777778888888888888888");

inline constexpr auto asciiCodes = prefixCode<256>("BCCCCCCCC87CC7CCCCCCCCCCCCDCCCCC"
                                                   "4A8CACA87789767876777787788CB79B"
                                                   "C676657886B967667B66679899B8B9C8"
                                                   "C566656665B756556A55558788ABBCCC"
                                                   "DDDDDDDDDDDDDDDDDDDDDDDDDDDDDDDD"
                                                   "DDDDDDDDDDDDDDDDCCCCCCCCCCCCCCCC"
                                                   "CCCCCCCCCCCCCCCCCCCCCCCCCCCCCCCC"
                                                   "DCDDDCDDDCDDDDCDDDCCCDDDDDDDDDDD");

} // namespace coffer::pkware
