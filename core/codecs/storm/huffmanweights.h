#pragma once

#include <QtGlobal>

#include <array>

namespace coffer::huffman {

/// By byte value. A byte of weight 0 has no code to begin with.
using Weights = std::array<quint8, 256>;

/// `table` must be below tableCount.
Weights initialWeights(int table);

} // namespace coffer::huffman
