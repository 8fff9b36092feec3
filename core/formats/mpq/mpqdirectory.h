#pragma once

#include "core/formats/mpq/mpqhetbet.h"

namespace coffer::mpq {

/// Whose rules an archive is read by. Protected maps are built to be readable by their game's rules alone.
enum class Dialect { General, WarcraftMap, StarCraftMap };

/// An archive's header and tables, as they are stored.
struct Directory : Placement {
    Dialect dialect = Dialect::General;
    std::optional<MapHeader> mapHeader{};
    /// Shorter than the header says if the file ends first.
    std::vector<HashEntry> hashes{};
    std::vector<BlockEntry> blocks{};
    /// Set if the archive has only HET and BET, from which `hashes` and `blocks` then come.
    std::optional<quint32> hetHashBits{};
    /// The file ends within a table, and not by a protector's design.
    bool isTruncated = false;

    bool isMap() const { return dialect != Dialect::General; }

    /// What HashEntry::nameHash is for this name, and the slot at which the search for it starts.
    quint64 hashOf(QByteArrayView name) const;
    quint32 homeSlot(QByteArrayView name) const;

    /// A block as the game sees it, without the flags that it does not know. Nothing if there is no such block.
    std::optional<BlockEntry> effectiveBlock(quint32 index) const;
};

/// Tells the dialect from the content, never from the file's name.
Result<Directory> readDirectory(const InputFile &file);

} // namespace coffer::mpq
