#pragma once

#include "core/formats/mpq/mpqoriginal.h"
#include "core/formats/mpq/mpqplan.h"

namespace coffer::mpq {

/// One file of an edited archive. Its name is empty if that is not known.
struct EditedFile : PlannedFile {
    std::optional<EntryIndex> origin{};
    const Record *record = nullptr; ///< Its origin's.
    quint64 hash = 0;
    bool keepsSlot = false; ///< Its name hashes as before.
    bool keepsData = false; ///< If not, `source` is packed.
    bool needsNewKey = false; ///< Its name or its encryption has changed; moving may call for one too.
    quint32 block = 0; ///< Set while writing.
};

/// A revision in the format's terms. It includes the special files, those that are made anew without their content.
struct EditPlan {
    std::vector<EditedFile> files{};
    WriteOptions options{};

    bool knowsAllNames() const;
};

/// Swaps the special files that the edits outdate for new ones, and leaves out a signature.
void planSpecialFiles(const Original &original, bool namesHaveChanged, EditPlan &plan);

/// The size of the hash table: the old one while that will do. Fails with the reason if it would have to grow and
/// cannot.
Result<quint32> chooseSlotCount(const Original &original, const EditPlan &plan);
/// Leaves every slot as it is where it can. `tidy` asks for a table without the marks of deleted files, if the names
/// allow it. The files must have their blocks.
Result<std::vector<HashEntry>> makeHashTable(const Original &original, const EditPlan &plan, bool tidy);
/// As Tables::hetHashes.
std::vector<quint64> makeHetHashes(const Original &original, const EditPlan &plan, size_t blockCount);

Encryption encryptionOf(const BlockEntry &block);

} // namespace coffer::mpq
