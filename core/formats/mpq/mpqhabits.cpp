#include "core/formats/mpq/mpqhabits.h"

#include "core/base/tr.h"

namespace coffer::mpq {

namespace {

QList<Compression> codecsFor(const Original &original, bool implodes)
{
    const Directory &directory = original.directory;
    QList<Compression> codecs{Compression::Zlib, Compression::PkWare};
    // Zlib crashes the first StarCraft, and every game of its time reads PKWare.
    if (implodes || directory.dialect == Dialect::StarCraftMap)
        codecs = {Compression::PkWare};
    else if (!directory.isMap() && directory.header.version == Version::Original)
        codecs = {Compression::PkWare, Compression::Zlib, Compression::Bzip2};
    else if (!directory.isMap())
        codecs = {Compression::Zlib, Compression::Bzip2, Compression::Lzma, Compression::PkWare};

    std::ranges::stable_sort(codecs, std::greater(), [&](Compression codec) {
        return std::ranges::count(original.entries, codec, &Entry::compression);
    });
    return codecs << Compression::None;
}

QString gameIdFor(const Directory &directory, bool implodes)
{
    if (directory.isMap())
        return directory.dialect == Dialect::WarcraftMap ? u"warcraft3"_s : u"starcraft"_s;
    if (implodes)
        return u"diablo"_s;
    return directory.header.version >= Version::CataclysmBeta ? u"starcraft2"_s : u"wow"_s;
}

} // namespace

Habits findHabits(const Original &original, CodePage codePage)
{
    const Directory &directory = original.directory;
    quint32 flags = 0;
    for (const Record &record : original.catalog.records())
        flags |= directory.effectiveBlock(record.block).value_or(BlockEntry()).flags;

    WriteOptions options{directory.header.version, directory.header.sectorShift, codePage};
    if (codePage.isAutomatic() && (directory.dialect == Dialect::WarcraftMap || options.version > Version::Original))
        options.codePage = CodePage::utf8();
    // StormLib refuses the smallest sectors, which a protector may have chosen where no file depends on them.
    if (original.hasOddities && options.sectorShift == 0
        && !(flags & (blockflag::imploded | blockflag::compressed | blockflag::encrypted)))
        options.sectorShift = WriteOptions().sectorShift;
    options.implode = (flags & blockflag::imploded) && !(flags & blockflag::compressed);
    options.sectorChecksums = !directory.isMap() && (flags & blockflag::sectorChecksums);
    options.attributes = original.attributes ? original.attributes->kinds : 0;

    const QList<Compression> codecs = codecsFor(original, options.implode);
    options.specialCompression = codecs.first();
    return {gameIdFor(directory, options.implode), codecs, options};
}

} // namespace coffer::mpq
