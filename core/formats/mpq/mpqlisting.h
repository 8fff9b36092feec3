#pragma once

#include "core/archive/entry.h"
#include "core/codecs/codepage.h"
#include "core/formats/mpq/mpqcatalog.h"

namespace coffer::mpq {

/// What a look at the start of a file's block adds to its record.
struct ListedFile {
    const Record *record;
    std::optional<quint32> key{};
    quint8 mask = 0;
    bool isDecoy =
        false; ///< A map's entry that cannot be read and claims far more than the map can hold. It counts as empty.
};

struct Listing {
    std::vector<ListedFile> files;
    std::vector<Entry> entries; ///< One for each of `files`.
};

/// In the order of the blocks, except that files which the game never opens come last, where they cannot take
/// another's path.
Result<Listing> listFiles(const InputFile &file, const Directory &directory, const Catalog &catalog, CodePage codePage);

} // namespace coffer::mpq
