#pragma once

#include "core/formats/mpq/mpqcatalog.h"

namespace coffer::mpq {

/// All that it takes to read one file. For a patch, the sizes are those of the patch and not of what it makes.
struct StoredFile : BlockEntry {
    quint64 position = 0; ///< In the archive's file.
    quint64 sectorSize = 0; ///< A single unit is one sector.
    std::optional<quint32> key{}; ///< Set if the file is encrypted and its key is known.
    QByteArray patchMd5{};

    quint64 sectorCount() const { return size == 0 ? 0 : piecesIn(size, sectorSize); }
    quint64 plainSizeOf(quint64 sector) const { return std::min(sectorSize, size - sector * sectorSize); }
    bool lacksKey() const { return has(blockflag::encrypted) && size > 0 && !key; }
};

/// Takes the key from the record's name or, without one, recovers it from what the file is bound to start with.
Result<StoredFile> locateFile(const InputFile &file, const Directory &directory, const Record &record);

/// Reads and decrypts the first `count` words of the offset table.
Result<std::vector<quint32>> readOffsets(const InputFile &file, const StoredFile &stored, quint64 count);

} // namespace coffer::mpq
