#pragma once

#include <array>

namespace coffer::bc {

/// A run of bits within one channel of one endpoint, in the order in which they are stored.
struct Bc6hField {
    enum Target { R0, G0, B0, R1, G1, B1, R2, G2, B2, R3, G3, B3, Unused };

    Target target = Unused;
    int firstBit = 0;
    int lastBit = firstBit; ///< Below `firstBit` where the bits are stored from the top down.
};

struct Bc6hMode {
    int number;
    int subsetCount;
    int endpointBits;
    std::array<int, 3> deltaBits; ///< All zero where the further endpoints are stored whole.
    std::array<Bc6hField, 22> fields;
};

/// Null for a reserved number.
const Bc6hMode *findBc6hMode(int number);

} // namespace coffer::bc
