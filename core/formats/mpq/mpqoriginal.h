#pragma once

#include "core/formats/mpq/mpqattributes.h"
#include "core/formats/mpq/mpqlisting.h"

namespace coffer::mpq {

/// What reading found out about an archive that is being edited. It all belongs to the open Archive.
struct Original {
    const InputFile &file;
    const Directory &directory;
    const Catalog &catalog;
    std::span<const ListedFile> files; ///< By EntryIndex. A shunt's user data has none, and comes last.
    std::span<const Entry> entries;
    const std::optional<Attributes> &attributes;
    bool hasOddities;

    /// Whether the slots can be written again as they are, which is the only way to keep a file without its name.
    bool hasRegularHashTable() const;
    bool isSigned() const;
};

/// How each of an archive's files can get into the next one.
struct Survey {
    enum class Fate : quint8 {
        Copy,
        Repack, ///< Readable, but its sectors do not lie in one piece.
        Drop, ///< A decoy.
    };

    struct File {
        Fate fate = Fate::Copy;
        quint32 storedSize = 0; ///< A map's own word for it may be false.
    };

    std::vector<File> files{};
    bool needsRebuilding = false; ///< Nothing can be trusted to stay where it is.
};

/// For a map, this reads the offset table of each file.
Survey survey(const Original &original);

} // namespace coffer::mpq
