#include "core/formats/mpq/mpqlisting.h"

#include "core/archive/entrypath.h"
#include "core/base/parallel.h"
#include "core/base/tr.h"
#include "core/codecs/storm/sectorcodec.h"
#include "core/formats/mpq/mpqfilereader.h"
#include "core/formats/mpq/mpqlocale.h"

namespace coffer::mpq {

namespace {

/// The stage that says most about a sector.
Compression compressionOf(quint8 mask)
{
    if (mask == 0)
        return Compression::None;
    if (mask == storm::mask::lzma)
        return Compression::Lzma;
    if (!storm::isValidMask(mask))
        return Compression::Unknown;
    if (storm::isLossy(mask))
        return Compression::Adpcm;
    if (mask & storm::mask::bzip2)
        return Compression::Bzip2;
    if (mask & storm::mask::zlib)
        return Compression::Zlib;
    if (mask & storm::mask::pkware)
        return Compression::PkWare;
    return mask & storm::mask::huffman ? Compression::Huffman : Compression::Sparse;
}

QString pathOf(const Record &record, CodePage codePage)
{
    if (record.name.isEmpty())
        return u"%1/File%2"_s.arg(entrypath::unnamedFolder).arg(record.block, 8, 10, QChar(u'0'));
    const QString path = record.text.isEmpty() ? codePage.decode(record.name) : record.text;
    return record.standing == Record::Standing::OtherVariant ? variantPath(record.variant, path) : path;
}

Entry makeEntry(const InputFile &file, const Directory &directory, ListedFile &listed, CodePage codePage)
{
    const Record &record = *listed.record;
    Entry entry{pathOf(record, codePage)};
    entry.hasName = !record.name.isEmpty();
    entry.isSpecial = isSpecialName(record.name);
    entry.compression = Compression::Unknown;
    const Result<StoredFile> stored = locateFile(file, directory, record);
    if (!stored)
        return entry;

    const BlockEntry &block = directory.blocks[record.block];
    entry.size = stored->size;
    entry.offset = directory.position(block.offset);
    entry.storedSize = block.storedSize;
    if (directory.isMap())
        entry.storedSize = ByteRange{entry.offset, entry.storedSize}.clampedTo(file.size()).size;
    listed.key = stored->key;

    const Result<quint8> mask = FileReader(file, directory, *stored).sampleMask();
    if (mask && (*mask != 0 || !stored->isPacked() || stored->storedSize >= stored->size)) {
        listed.mask = *mask;
        entry.compression = compressionOf(*mask);
    } else if (!mask && directory.isMap() && entry.size > 64 * file.size()) {
        listed.isDecoy = true;
        entry.size = 0;
    } else if (!stored->isPacked()) {
        entry.compression = Compression::None;
    }
    return entry;
}

} // namespace

Result<Listing> listFiles(const InputFile &file, const Directory &directory, const Catalog &catalog, CodePage codePage)
{
    Listing listing;
    for (const Record &record : catalog.records())
        listing.files.push_back({&record});
    std::ranges::sort(listing.files, {}, [](const ListedFile &listed) {
        return std::tuple(listed.record->standing >= Record::Standing::Shadowed, listed.record->block,
                          listed.record->slot);
    });

    // The tables do not say how a file is compressed, so this reads a few bytes of each.
    constexpr size_t filesPerTask = 1024;
    const size_t count = listing.files.size();
    listing.entries.resize(count);
    JobContext context;
    COFFER_TRY(parallelFor(piecesIn(count, filesPerTask), context, [&](size_t task) -> Result<void> {
        for (size_t index = task * filesPerTask; index < std::min((task + 1) * filesPerTask, count); ++index)
            listing.entries[index] = makeEntry(file, directory, listing.files[index], codePage);
        return {};
    }));
    return listing;
}

} // namespace coffer::mpq
