#include "core/formats/mpq/mpqcatalog.h"

#include "core/base/limits.h"

#include <QSet>

namespace coffer::mpq {

namespace {

constexpr quint32 blockIndexMask = 0x0FFFFFFF;

std::vector<quint32> measureReach(std::span<const HashEntry> hashes)
{
    // Two rounds, as a run of slots can wrap past the table's end.
    std::vector<quint32> reach(hashes.size());
    quint32 run = 0;
    for (size_t step = 0; step < 2 * hashes.size(); ++step) {
        const size_t slot = step % hashes.size();
        reach[slot] = run;
        run = hashes[slot].block == HashEntry::neverUsed ? 0 : run + 1;
    }
    return reach;
}

} // namespace

Catalog::Catalog(const Directory &directory, quint64 fileSize)
    : m_directory(&directory)
    , m_reach(measureReach(directory.hashes))
{
    // In a protected archive a slot that leads nowhere is a fake. Elsewhere it is a lost file, which must not vanish.
    const bool expectsFakes =
        !directory.isTruncated && (directory.isMap() || directory.hashes.size() < directory.header.hashCount);
    for (quint32 slot = 0; slot < directory.hashes.size(); ++slot) {
        const HashEntry &entry = directory.hashes[slot];
        if (!entry.isLive())
            continue;
        const quint32 index = entry.block & blockIndexMask;
        const std::optional<BlockEntry> block = directory.effectiveBlock(index);
        const bool isFile = block && block->has(blockflag::exists)
            && (block->size == 0 || directory.position(block->offset) < fileSize);
        if (isFile || !expectsFakes)
            m_records.push_back({entry.nameHash, slot, index, entry.variant});
        else
            m_fakeHashes.push_back(entry.nameHash);
    }
    std::ranges::sort(m_records, {}, [](const Record &record) { return std::pair(record.nameHash, record.slot); });
    std::ranges::sort(m_fakeHashes);
    m_unnamedCount = m_records.size();
}

bool Catalog::offer(QByteArrayView name, const QString &text)
{
    if (name.isEmpty() || name.size() > limits::pathBytes)
        return false;
    const bool fitsAsItIs = offerExactly(name, text);
    return (name.contains('/') && offerExactly(name.toByteArray().replace('/', '\\'), text)) || fitsAsItIs;
}

bool Catalog::offerExactly(QByteArrayView name, const QString &text)
{
    const quint64 hash = m_directory->hashOf(name);
    const auto namesakes = std::ranges::equal_range(m_records, hash, {}, &Record::nameHash);
    if (namesakes.empty()) {
        if (!isSpecialName(name) && std::ranges::binary_search(m_fakeHashes, hash))
            m_lostNames.insert(name.toByteArray().toLower());
        return false;
    }
    if (namesakes.front().name.isEmpty()) {
        const QByteArray bytes = name.toByteArray();
        for (Record &record : namesakes) {
            record.name = bytes;
            record.text = text;
        }
        m_unnamedCount -= namesakes.size();
        rank(namesakes, m_directory->homeSlot(name));
    }
    return true;
}

void Catalog::rank(std::span<Record> namesakes, quint32 homeSlot) const
{
    const auto stepsTo = [&](const Record *record) {
        return (record->slot + m_reach.size() - homeSlot) % m_reach.size();
    };
    std::vector<Record *> reachable;
    for (Record &record : namesakes) {
        record.standing = Record::Standing::Unreachable;
        if (stepsTo(&record) <= m_reach[record.slot])
            reachable.push_back(&record);
    }

    // The game takes the last neutral record of its search, or failing that the last of any locale.
    std::ranges::sort(reachable, std::greater(),
                      [&](const Record *record) { return std::pair(record->variant.isNeutral(), stepsTo(record)); });
    QSet<std::pair<quint16, quint8>> seen;
    for (Record *record : reachable) {
        const std::pair variant(record->variant.locale, record->variant.platform);
        if (seen.isEmpty())
            record->standing = Record::Standing::Chosen;
        else
            record->standing = seen.contains(variant) ? Record::Standing::Shadowed : Record::Standing::OtherVariant;
        seen.insert(variant);
    }
}

const Record *Catalog::find(QByteArrayView name) const
{
    const auto namesakes = std::ranges::equal_range(m_records, m_directory->hashOf(name), {}, &Record::nameHash);
    const auto chosen = std::ranges::find(namesakes, Record::Standing::Chosen, &Record::standing);
    return chosen == namesakes.end() ? nullptr : &*chosen;
}

} // namespace coffer::mpq
