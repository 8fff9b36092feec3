#include "core/games/plugin.h"

#include "core/archive/entrypath.h"
#include "core/base/tr.h"
#include "core/io/bytereader.h"
#include "core/io/bytewriter.h"

#include <bit>

namespace coffer {

namespace {

/// Masters come first, so what a longer header holds beyond this is of no interest.
constexpr quint64 longestPluginHeader = 256_KiB;
constexpr quint32 lightPluginFlag = 0x200;
constexpr quint32 firstObjectId = 0x800;

void readSubrecords(ByteReader in, PluginHeader &header)
{
    const bool isMorrowind = header.layout == PluginHeader::Layout::Morrowind;
    quint32 oversize = 0;
    while (in.remaining() > 0) {
        const QByteArrayView tag = asChars(in.bytes(4));
        const quint32 stated = isMorrowind ? in.u32() : in.u16();
        ByteReader data(in.bytes(oversize > 0 ? std::exchange(oversize, 0) : stated));
        if (!in.ok())
            return;
        if (tag == "XXXX") {
            oversize = data.u32();
        } else if (tag == "MAST") {
            header.masters << CodePage().decode(data.paddedText(data.remaining()));
        } else if (tag == "HEDR") {
            header.version = std::bit_cast<float>(data.u32());
            if (isMorrowind)
                header.flags = data.u32();
        }
    }
}

QStringList skyrimEditions(const PluginHeader &header)
{
    const bool isSpecial = header.formVersion >= 44 || header.version > 1.705F || (header.flags & lightPluginFlag) != 0;
    return isSpecial ? QStringList{u"skyrimse"_s} : QStringList{u"skyrim"_s, u"skyrimse"_s};
}

QStringList gamesOfVersion(const PluginHeader &header)
{
    const auto within = [&](float low, float high) {
        return header.version > low - 0.001F && header.version < high + 0.001F;
    };
    const auto is = [&](float version) { return within(version, version); };
    if (is(0.96F))
        return {u"starfield"_s};
    if (is(0.95F) || is(1.0F))
        return {u"fallout4"_s};
    if (within(1.32F, 1.34F))
        return {u"newvegas"_s};
    if (is(0.85F))
        return {u"fallout3"_s};
    if (within(1.7F, 1.71F) || (is(0.94F) && header.formVersion > 15))
        return skyrimEditions(header);
    if (!is(0.94F))
        return {};
    const QStringList fallouts{u"fallout3"_s, u"newvegas"_s};
    return header.formVersion > 0 ? fallouts : fallouts + skyrimEditions(header);
}

QStringView withoutExtension(QStringView fileName)
{
    const qsizetype dot = fileName.lastIndexOf(u'.');
    return dot < 0 ? fileName : fileName.first(dot);
}

} // namespace

Result<PluginHeader> readPluginHeader(const Source &source, JobContext &context)
{
    COFFER_LET(start, source.read({.size = 28}, context));
    const auto hasTag = [&](qsizetype offset, QByteArrayView tag) { return start.mid(offset, 4) == tag; };
    PluginHeader header;
    quint64 recordHeaderSize = 24;
    if (hasTag(0, "TES3") && hasTag(16, "HEDR")) {
        header.layout = PluginHeader::Layout::Morrowind;
        recordHeaderSize = 16;
    } else if (hasTag(0, "TES4") && hasTag(20, "HEDR")) {
        header.layout = PluginHeader::Layout::Oblivion;
        recordHeaderSize = 20;
    } else if (!hasTag(0, "TES4") || !hasTag(24, "HEDR")) {
        return Error{ErrorCode::Damaged, Tr::tr("the file is damaged or not a plugin"), source.filePath()};
    }

    ByteReader in(asBytes(start));
    in.skip(4);
    const quint64 size = in.u32();
    header.flags = in.u32();
    in.seek(20);
    header.formVersion = header.layout == PluginHeader::Layout::Later ? in.u16() : 0;
    if (recordHeaderSize + size > source.size())
        return Error{ErrorCode::Truncated, Tr::tr("the plugin is cut off within its header"), source.filePath()};
    COFFER_LET(record, source.read({recordHeaderSize, std::min(size, longestPluginHeader)}, context));
    readSubrecords(ByteReader(asBytes(record)), header);
    return header;
}

Result<PluginHeader> readPluginHeader(const QString &path)
{
    COFFER_LET(file, InputFile::open(path));
    JobContext context(1);
    return readPluginHeader(Source::fromFile(path, file.size()), context);
}

QStringList gamesOfPlugin(const PluginHeader &header)
{
    if (header.layout == PluginHeader::Layout::Morrowind)
        return {u"morrowind"_s, u"openmw"_s};
    if (header.layout == PluginHeader::Layout::Oblivion)
        return {u"oblivion"_s};

    const auto needs = [&](QStringView master) { return header.masters.contains(master, Qt::CaseInsensitive); };
    if (needs(u"FalloutNV.esm"))
        return {u"newvegas"_s};
    if (needs(u"Fallout3.esm"))
        return {u"fallout3"_s};
    if (needs(u"Skyrim.esm"))
        return skyrimEditions(header);
    if (needs(u"Fallout4.esm"))
        return {u"fallout4"_s};
    if (needs(u"Starfield.esm"))
        return {u"starfield"_s};
    return gamesOfVersion(header);
}

QByteArray emptyPlugin(const EmptyPluginRules &rules)
{
    ByteWriter record;
    record.bytes("HEDR").u16(12).u32(std::bit_cast<quint32>(rules.version)).u32(0).u32(firstObjectId);
    record.bytes("CNAM").u16(1).u8(0);
    if (!rules.master.isEmpty()) {
        record.bytes("MAST").u16(rules.master.size() + 1).terminatedText(rules.master.toLatin1());
        if (rules.hasMasterData)
            record.bytes("DATA").u16(8).u64(0);
    }

    ByteWriter file;
    file.bytes("TES4").u32(record.size()).u32(rules.flags).u64(0);
    if (rules.formVersion)
        file.u16(*rules.formVersion).u16(0);
    return file.bytes(record.data()).data();
}

bool isPluginName(QStringView fileName)
{
    static const PathSet plugins(u"*.esp *.esm *.esl *.omwaddon *.omwgame *.omwscripts"_s.split(u' '));
    return plugins.contains(fileName);
}

bool pluginLoadsArchive(const LoadingRules &rules, QStringView plugin, QStringView archive)
{
    const QStringView stem = withoutExtension(plugin);
    const QStringView name = withoutExtension(archive);
    if (!rules.pluginExtensions.contains(entrypath::extension(plugin), Qt::CaseInsensitive)
        || !name.startsWith(stem, Qt::CaseInsensitive))
        return false;
    const QStringView rest = name.sliced(stem.size());
    return std::ranges::any_of(rules.suffixes, [&](QStringView suffix) {
        return suffix.endsWith(u'*') ? rest.startsWith(suffix.chopped(1), Qt::CaseInsensitive)
                                     : rest.compare(suffix, Qt::CaseInsensitive) == 0;
    });
}

} // namespace coffer
