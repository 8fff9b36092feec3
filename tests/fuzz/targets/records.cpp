#include "core/content/conversion.h"
#include "core/content/daggerfall/texturefile.h"
#include "core/io/bytewriter.h"
#include "tests/fuzz/targets/target.h"
#include "tests/support/fixtures.h"

using namespace Qt::StringLiterals;

namespace coffer::fuzz {

namespace {

/// A conversion parses the whole record, and then uses all that it has found.
Result<void> convertRecord(const Source &source, ContentFormat format)
{
    JobContext context(1);
    return findConversion(format).value().write(source, boundedSink(), context);
}

template<ContentFormat Format>
Result<void> runRecord(const QByteArray &input)
{
    return convertRecord(Source::fromBytes(input), Format);
}

/// The records of MAPS.BSA and MAPSAVE.SAV are known by their names.
Result<void> convertNamedRecords(const QStringList &names, const QByteArray &input, ContentFormat format)
{
    class Records final : public Archive
    {
    public:
        Records(const QStringList &paths, const QByteArrayList &parts)
            : Archive(InputFile::fromBytes({}, parts.join()))
        {
            std::vector<Entry> list;
            quint64 offset = 0;
            for (qsizetype index = 0; index < paths.size(); ++index) {
                const quint64 size = parts[index].size();
                list.push_back({paths[index], size, size, std::exchange(offset, offset + size)});
            }
            adoptEntries(std::move(list));
        }
        QString formatId() const override { return u"xngine"_s; }
        QString formatName() const override { return formatId(); }
    };
    return convertRecord(Source::fromEntry(std::make_shared<Records>(names, splitParts(input, names.size())), 0),
                         format);
}

Result<void> runRegion(const QByteArray &input)
{
    return convertNamedRecords({u"MAPDITEM.017"_s, u"MAPPITEM.017"_s, u"MAPTABLE.017"_s, u"MAPNAMES.017"_s}, input,
                               ContentFormat::Region);
}

QByteArrayList regionSeeds()
{
    const QByteArray head(4 + 112, '\0');
    return {joinParts({ByteWriter().u32(1).zeros(8).bytes(head).zeros(10).u16(1).zeros(5).u32(0x04010000).data(),
                       ByteWriter().u32(0).bytes(head).zeros(7 + 40).u8(1).u8(2).zeros(374).data(), testing::noise(17),
                       ByteWriter().u32(1).bytes("Daggerfall").zeros(22).data()})};
}

Result<void> runMapSave(const QByteArray &input)
{
    return convertNamedRecords({u"MAPSAVE.017"_s}, input, ContentFormat::MapSave);
}

/// An enemy's record has this size; a saved map may have any.
QByteArrayList plainRecordSeeds()
{
    return {testing::noise(74)};
}

QByteArrayList meshSeeds()
{
    ByteWriter out;
    out.bytes("v2.7").u32(4).u32(1).zeros(36).u32(64).u32(112).u32(0).u32(124);
    for (const quint32 coordinate : {0, 0, 0, 256, 0, 0, 256, 256, 0, 0, 256, 0, 0, 0, 256})
        out.u32(coordinate);
    out.u16(4).u16(0x0181).u32(0);
    for (quint32 corner = 0; corner < 4; ++corner)
        out.u32(12 * corner).u16(16 * corner).u16(32);
    return {out.data()};
}

QByteArrayList outdoorBlockSeeds()
{
    ByteWriter out;
    out.u8(1).u8(1).u8(1).zeros(1600).u32(100).zeros(6776 - 1607);
    return {out.u8(1).zeros(99).bytes(testing::noise(66 + 17)).data()};
}

QByteArrayList dungeonBlockSeeds()
{
    constexpr quint32 lists = 6020;
    ByteWriter out;
    out.u32(0).u32(3).u32(1).u32(lists).u32(0).bytes("55000DOR").zeros(lists - 28);
    out.u32(lists + 12).u32(lists + 37).u32(lists + 62);
    for (const quint8 kind : {1, 2, 3})
        out.u32(0xFFFFFFFF).bytes(testing::noise(16, kind)).u8(kind).u32(lists + 87);
    return {out.zeros(14).data()};
}

QByteArrayList animationSeeds()
{
    return {QByteArray::fromHex("0000 0c00 0200 0c00 0080 0000  ff 020100 030102 0b01 07320c00 040c00")};
}

QByteArrayList songSeeds()
{
    ByteWriter out;
    out.bytes("HMI-MIDISONG").zeros(0xD4 - 12).u16(120).zeros(14).u32(1).u32(0xEC).u32(0xF0);
    out.bytes("HMI-MIDITRACK").zeros(0x57 - 13).u32(0x9D).zeros(0x99 - 0x5B).u16(0xA000).u16(0);
    return {out.bytes(QByteArray::fromHex("00c005 00903c4010 103e4010 00b00764 00f00241f7 20ff2f00")).data()};
}

Result<void> runTextureFile(const QByteArray &input)
{
    const InputFile file = InputFile::fromBytes({}, input);
    std::ignore = daggerfall::readPalette(file);
    return outcomeOf(daggerfall::readTexture(file, 0, daggerfall::Palette(256, qRgb(1, 2, 3))));
}

QByteArrayList textureFileSeeds()
{
    const auto seed = [](quint16 packing, quint16 frameCount, const char *data) {
        ByteWriter out;
        out.u16(1).zeros(26).u32(46).zeros(14).u32(0).u16(2).u16(1).u16(packing).u32(0).u32(28).u16(0).u16(frameCount);
        return out.zeros(6).bytes(QByteArray::fromHex(data)).data();
    };
    return {seed(0, 1, "0102"), seed(0, 2, "04000000 0200 0100 01 01 07"), seed(0x0108, 1, "2000 0080 0200 feff 07")};
}

} // namespace

Targets recordTargets()
{
    using enum ContentFormat;
    return {{"arch3d", runRecord<Arch3d>, meshSeeds},
            {"hmi", runRecord<Hmi>, songSeeds},
            {"region", runRegion, regionSeeds},
            {"rmb", runRecord<Rmb>, outdoorBlockSeeds},
            {"rdb", runRecord<Rdb>, dungeonBlockSeeds},
            {"texture-file", runTextureFile, textureFileSeeds},
            {"animation", runRecord<AnimationScript>, animationSeeds},
            {"enemy", runRecord<Enemy>, plainRecordSeeds},
            {"mapsave", runMapSave, plainRecordSeeds}};
}

} // namespace coffer::fuzz
