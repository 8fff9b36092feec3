#pragma once

#include <QByteArrayView>

#include <compare>

namespace coffer::tes3 {

/// Stored in this order, and compared in it.
struct Hash {
    quint32 firstHalf = 0;
    quint32 secondHalf = 0;

    auto operator<=>(const Hash &) const = default;
};

/// Packing tools disagree on how bytes past ASCII are widened. Most take them as unsigned.
enum class HighBytes { Unsigned, Signed };

/// `path` has backslashes. Its letter case does not matter.
Hash hashPath(QByteArrayView path, HighBytes highBytes = HighBytes::Unsigned);

} // namespace coffer::tes3
