#pragma once

#include "core/codecs/compression.h"

#include <QString>

namespace coffer {

/// An entry's position in its archive's directory. Names and ids can repeat, so this is its identity.
using EntryIndex = quint32;

/// What the archive tells about content that has no signature of its own.
enum class ContentHint : quint8 {
    None,
    RawSound, ///< Unsigned 8-bit mono samples at 11,025 Hz.
};

/// What every format knows of a file. The format's Archive keeps the rest: name bytes, hashes and flags.
struct Entry {
    QString path; ///< Decoded, with "/", and unique in its archive even when case is ignored. Not safe for the disk.
    quint64 size = 0;
    quint64 storedSize = 0;
    quint64 offset = 0; ///< Of the stored bytes, from the start of the file.
    Compression compression = Compression::None;
    ContentHint hint = ContentHint::None;
    bool hasName = true; ///< If not, the path is made up, under "(unnamed)/".
    bool isSpecial = false; ///< The format's own bookkeeping, such as a list of names, rather than a packed file.
    bool hasRebuiltHeader = false; ///< The content begins with a header that the archive does not store.
};

} // namespace coffer
