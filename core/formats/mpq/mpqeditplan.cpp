#include "core/formats/mpq/mpqeditplan.h"

#include "core/base/tr.h"
#include "core/formats/mpq/mpqcipher.h"
#include "core/formats/mpq/mpqtables.h"

#include <bit>

namespace coffer::mpq {

namespace {

constexpr HashEntry deletedSlot{.block = HashEntry::deleted};

int unnamedCount(const EditPlan &plan)
{
    return static_cast<int>(std::ranges::count_if(plan.files, &QByteArray::isEmpty, &EditedFile::name));
}

/// The old table with only the files that keep their slots.
std::vector<HashEntry> vacateSlots(const Original &original, const EditPlan &plan)
{
    const std::vector<HashEntry> &old = original.directory.hashes;
    std::vector<HashEntry> table = old;
    std::ranges::replace_if(table, &HashEntry::isLive, deletedSlot);
    for (const EditedFile &file : plan.files) {
        if (file.keepsSlot)
            table[file.record->slot] = {file.hash, file.variant, old[file.record->slot].reserved, file.block};
    }

    // A search goes on past a deleted slot, which is of no use right before one that ends it.
    const size_t size = table.size();
    for (size_t slot = 0; slot < size; ++slot) {
        if (table[slot].block != HashEntry::neverUsed)
            continue;
        for (size_t before = (slot + size - 1) % size; table[before].block == HashEntry::deleted;
             before = (before + size - 1) % size)
            table[before] = {};
    }
    return table;
}

} // namespace

bool EditPlan::knowsAllNames() const
{
    return unnamedCount(*this) == 0;
}

void planSpecialFiles(const Original &original, bool namesHaveChanged, EditPlan &plan)
{
    const auto drop = [&](QByteArrayView name) {
        return 0 < std::erase_if(plan.files, [&](const EditedFile &file) { return isSameName(file.name, name); });
    };
    const auto renew = [&](QByteArrayView name) {
        drop(name);
        EditedFile file{specialFile(name, {}, plan.options.specialCompression)};
        file.hash = nameHash(name);
        file.record = original.catalog.find(name);
        file.keepsSlot = file.record != nullptr;
        if (file.record)
            file.encryption =
                encryptionOf(original.directory.effectiveBlock(file.record->block).value_or(BlockEntry()));
        plan.files.push_back(std::move(file));
    };

    if (original.isSigned())
        drop(special::signature);
    // An archive without a listfile gets one for a new name, which nothing else would remember.
    const bool hasNewName = std::ranges::any_of(
        plan.files, [](const EditedFile &file) { return !file.record || file.name != file.record->name; });
    if (hasNewName || (namesHaveChanged && original.catalog.find(special::listfile)))
        renew(special::listfile);
    if (original.attributes)
        renew(special::attributes);
}

Result<quint32> chooseSlotCount(const Original &original, const EditPlan &plan)
{
    const size_t count = plan.files.size();
    const size_t oldSize = original.hasRegularHashTable() ? original.directory.hashes.size() : 0;
    // A full table is legal but slow to search, so it is the last resort.
    if (count < oldSize)
        return static_cast<quint32>(oldSize);
    const quint32 most = mostSlots(plan.options.version);
    if (plan.knowsAllNames() && count < most)
        return std::clamp(std::bit_ceil(quint32(count + count / 3 + 1)), 16U, most);
    if (count == oldSize)
        return static_cast<quint32>(oldSize);

    if (plan.knowsAllNames()) {
        const QString cause = Tr::tr("%L1 files are more than the %L2 that this version of MPQ can hold");
        return Error{ErrorCode::LimitExceeded, cause.arg(count).arg(std::max<size_t>(most - 1, oldSize))};
    }
    const QString cause = Tr::tr("the hash table has %L1 slots and %L2 are needed, but it cannot grow: a larger table "
                                 "places files by their names, and those of %Ln file(s) are not known; load a list "
                                 "that names them, or remove some files",
                                 nullptr, unnamedCount(plan));
    return Error{ErrorCode::LimitExceeded, cause.arg(oldSize).arg(count)};
}

Result<std::vector<HashEntry>> makeHashTable(const Original &original, const EditPlan &plan, bool tidy)
{
    COFFER_LET(slotCount, chooseSlotCount(original, plan));
    const bool keepsSlots = original.hasRegularHashTable() && slotCount == original.directory.hashes.size()
        && !(tidy && plan.knowsAllNames());
    std::vector<HashEntry> table = keepsSlots ? vacateSlots(original, plan) : std::vector<HashEntry>(slotCount);

    std::vector<const EditedFile *> homeless;
    for (const EditedFile &file : plan.files) {
        if (!keepsSlots || !file.keepsSlot)
            homeless.push_back(&file);
    }
    // Of namesakes the game takes the last that its search meets, so the one that it took before goes in last.
    std::ranges::stable_sort(homeless, std::greater(), [](const EditedFile *file) {
        return file->keepsSlot ? file->record->standing : Record::Standing::Chosen;
    });
    for (const EditedFile *file : homeless)
        insertHashEntry(table, file->name, file->variant, file->block);
    return table;
}

std::vector<quint64> makeHetHashes(const Original &original, const EditPlan &plan, size_t blockCount)
{
    if (original.directory.header.het.offset == 0)
        return {};
    const HetBet format;
    QHash<quint32, quint64> oldByBlock;
    if (!plan.knowsAllNames()) {
        const Result<HetBet> old = readHetBet(original.file, original.directory);
        for (const HashEntry &entry : old && old->hashBits == format.hashBits ? old->hashes : format.hashes)
            oldByBlock.insert(entry.block, entry.nameHash);
    }

    std::vector<quint64> hashes(blockCount);
    for (const EditedFile &file : plan.files) {
        const quint64 hash = file.name.isEmpty() ? oldByBlock.value(file.record->block) : format.hashOf(file.name);
        // Tables that lack a file would hide it; without them, readers turn to the classic pair, which has all.
        if (hash == 0 || (hashes[file.block] != 0 && hashes[file.block] != hash))
            return {};
        hashes[file.block] = hash;
    }
    return hashes;
}

Encryption encryptionOf(const BlockEntry &block)
{
    if (!block.has(blockflag::encrypted))
        return Encryption::None;
    return block.has(blockflag::adjustedKey) ? Encryption::ByNameAndPlace : Encryption::ByName;
}

} // namespace coffer::mpq
