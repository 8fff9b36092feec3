#pragma once

#include <QByteArrayView>

#include <compare>

namespace coffer::ba2 {

/// What the game looks a file up by.
struct Hash {
    quint32 stem = 0;
    quint32 extension = 0; ///< Its first four bytes themselves.
    quint32 folder = 0;

    auto operator<=>(const Hash &) const = default;
};

enum class HighBytes {
    Included,
    Skipped, ///< As BSArch hashes them.
};

/// Takes a path in any case, with either kind of slash.
Hash hashPath(QByteArrayView path, HighBytes highBytes = HighBytes::Included);

} // namespace coffer::ba2
