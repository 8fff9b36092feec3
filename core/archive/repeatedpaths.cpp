#include "core/archive/repeatedpaths.h"

#include "core/archive/entrypath.h"
#include "core/base/batches.h"

#include <bit>
#include <vector>

namespace coffer {

namespace {

size_t hashIgnoringCase(const QString &path, size_t seed)
{
    const bool isFolded = std::ranges::all_of(
        path, [](QChar c) { return c.unicode() < u'A' || (c.unicode() > u'Z' && c.unicode() < 0x80); });
    return isFolded ? qHash(path, seed) : qHash(path.toCaseFolded(), seed);
}

/// False proves that all paths differ. Nearly every archive passes this, at a fraction of the cost of UniquePaths.
bool mayHaveRepeats(std::span<const Entry> entries)
{
    const size_t seed = QHashSeed::globalSeed();
    std::vector<size_t> hashes(entries.size());
    std::ignore = parallelInBatches(entries.size(), [&](size_t index) -> Result<void> {
        hashes[index] = hashIgnoringCase(entries[index].path, seed) | 1U;
        return {};
    });

    std::vector<size_t> table(std::bit_ceil(2 * entries.size()));
    const size_t mask = table.size() - 1;
    for (const size_t hash : hashes) {
        size_t slot = (hash >> 1U) & mask;
        for (; table[slot] != 0; slot = (slot + 1) & mask) {
            if (table[slot] == hash)
                return true;
        }
        table[slot] = hash;
    }
    return false;
}

} // namespace

void numberRepeatedPaths(std::span<Entry> entries)
{
    if (!mayHaveRepeats(entries))
        return;
    entrypath::UniquePaths uniquePaths;
    std::vector<Entry *> repeats;
    for (Entry &entry : entries) {
        if (!uniquePaths.tryClaim(entry.path))
            repeats.push_back(&entry);
    }
    for (Entry *repeat : repeats)
        repeat->path = uniquePaths.claim(repeat->path);
}

} // namespace coffer
