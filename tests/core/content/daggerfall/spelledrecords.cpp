#include "tests/core/content/daggerfall/spelledrecords.h"

#include "core/formats/registry.h"
#include "core/io/bytewriter.h"

namespace coffer::testing {

QByteArray hexBytes(const char *digits)
{
    return QByteArray::fromHex(digits);
}

QByteArray spelled(qsizetype size, const std::vector<std::pair<qsizetype, QByteArray>> &fields)
{
    QByteArray bytes(size, '\0');
    for (const auto &[offset, field] : fields)
        bytes.replace(offset, field.size(), field);
    return bytes;
}

QByteArray patched(QByteArray bytes, qsizetype offset, const char *digits)
{
    return bytes.replace(offset, hexBytes(digits).size(), hexBytes(digits));
}

QByteArray spelledMesh()
{
    // The normals come first, at 64; then the planes at 88, and the points at 168.
    return spelled(
               64,
               {{0, "v2.7"}, {4, hexBytes("06000000 02000000")}, {48, hexBytes("A8000000 40000000 00000000 58000000")}})
        + hexBytes("00000000 00FFFFFF 00000000" // 0, -256, 0
                   "00000000 00000000 00010000" // 0, 0, 256
                   "05 00 0101 00000000" // five corners
                   "00000000 1000 2000" // point 0: 16, 32
                   "0C000000 0004 0000" // point 1: +1024, +0
                   "18000000 0000 00FE" // point 2: +0, -512
                   "24000000 3412 7856" // point 3: to be ignored
                   "30000000 0000 0000" // point 4
                   "03 00 0500 00000000" // three corners
                   "00000000 0000 0000 0C000000 0000 0000 3C000000 0000 0000"
                   "00000000 00000000 00000000" // 0, 0, 0
                   "00040000 00000000 00000000" // 1024, 0, 0
                   "00040000 00000000 00020000" // 1024, 0, 512
                   "00020000 00000000 00030000" // 512, 0, 768
                   "00FFFFFF 00000000 00020000" // -256, 0, 512
                   "00000000 00FDFFFF 00000000"); // 0, -768, 0
}

QByteArray spelledPalette()
{
    QByteArray palette = hexBytes("08030000 23B1 0000");
    for (int index = 0; index < 256; ++index)
        palette.append(char(index)).append(char(255 - index)).append('\7');
    return palette;
}

QByteArray spelledTextures()
{
    return spelled(700,
                   {
                       {0, hexBytes("0300") + "Test"},
                       {28, hexBytes("64000000")},
                       {48, hexBytes("C8000000")},
                       {68, hexBytes("58020000")},
                       // At 100: runs. The first row is at 100 + 36, and the second, which is bare, at 100 + 44.
                       {104, hexBytes("0400 0200 0811 00000000 1C000000 0000 0100")},
                       {128, hexBytes("2400 0080 2C00 0000   0400 FDFF 09 0100 0A   0B 0C 0D 0E")},
                       // At 200: plain, though its compression says 2.
                       {204, hexBytes("0400 0200 0200 00000000 1C000000 0000 0100")},
                       {228, hexBytes("01 02 03 04 EE")},
                       {484, hexBytes("05 06 07 08")},
                       // At 600: two frames.
                       {604, hexBytes("0400 0200 0000 00000000 1C000000 0000 0200")},
                       {628, hexBytes("08000000 08000000   0400 0200   01 02 15 16 01 00   00 04 17 18 19 1A")},
                   });
}

Files spelledRegion()
{
    const QByteArray names =
        hexBytes("02000000") + spelled(32, {{0, "Daggerfall"}}) + "=The Ruins of \"Old\", Long Naming";
    // 207, 213 is longitude 26,500 and latitude 36,700; 999, 0 is 127,999 and 63,999.
    const QByteArray table = hexBytes("D7400300 FF846740 FF5C8FFF FF 00000000"
                                      "E7030000 00FFF315 00FFF900 0B 00000000");
    const QByteArray city = hexBytes("01000000 AAAAAAAAAAAA") + spelled(112, {{33, hexBytes("3412")}})
        + hexBytes("0200 0000000000") + QByteArray(2 * 26, '\x55')
        + spelled(416,
                  {{40, hexBytes("02 02")},
                   {46, "G"},
                   {49, hexBytes("00 0D 29 02")},
                   {113, hexBytes("06 00 0B 03")},
                   {177, hexBytes("3F 07 8F 7F")}});
    const QByteArray ruin = hexBytes("00000000") + spelled(112, {{33, hexBytes("3512")}}) + hexBytes("0000 0000000000")
        + spelled(416, {{40, hexBytes("01 01")}, {49, hexBytes("15")}, {113, hexBytes("1C")}});
    const QByteArray dungeons = hexBytes("01000000   00000000 0100 3512   00000000") + spelled(112, {})
        + spelled(17, {{10, hexBytes("0200")}}) + hexBytes("00 00 E71F   FF 01 0320");
    return {{u"MAPNAMES.017"_s, names},
            {u"MAPTABLE.017"_s, table},
            {u"MAPPITEM.017"_s, hexBytes("00000000 55020000") + city + ruin},
            {u"MAPDITEM.017"_s, dungeons}};
}

QByteArray spelledOutdoorBlock()
{
    const QByteArray header = spelled(6776,
                                      {
                                          {0, hexBytes("02 01 01")},
                                          {11, hexBytes("00040000 00080000 00020000")},
                                          {661, hexBytes("FE01 00000000 0F 0C")},
                                          {693, hexBytes("12 03")},
                                          {1603, hexBytes("DE000000 22000000")},
                                          {1739, hexBytes("00 41 BC 03 2E")},
                                          {1995, hexBytes("FF 04 08")},
                                          {2251, hexBytes("10 FB")},
                                          {2251 + 64 * 63 + 63, hexBytes("0F")},
                                          {6360, "TAVERN01.RCI"},
                                      });
    const QByteArray outside = spelled(17, {{0, hexBytes("01")}})
        + spelled(66, {{0, hexBytes("0400 38")}, {36, hexBytes("01000000 FEFFFFFF 03000000")}, {52, hexBytes("00FE")}});
    // With a sprite, a person and a door, and then three bytes of padding.
    const QByteArray inside = spelled(17, {{0, hexBytes("01 01 00 01 01")}}) + spelled(66, {{0, hexBytes("9A01 07")}})
        + QByteArray(17 + 17 + 19 + 3, '\x77');
    return header + outside + inside + spelled(34, {}) + spelled(66, {{0, hexBytes("BF02 00")}})
        + hexBytes("0A000000 00000000 14000000 1D69 000000");
}

QByteArray spelledDungeonBlock()
{
    return spelled(6200,
                   {
                       {4, hexBytes("02000000 01000000 84170000")},
                       {20, "55000COR"},
                       {28, "00123DOR"},
                       {6020, hexBytes("FFFFFFFF 8C170000")},
                       // At 6028 a model, at 6053 a light, and at 6078 a sprite.
                       {6028, hexBytes("A5170000 FFFFFFFF 00010000 80FFFFFF 00020000 01 E0170000")},
                       {6053, hexBytes("BE170000 8C170000 01000000 02000000 03000000 02 F0170000")},
                       {6078, hexBytes("FFFFFFFF A5170000 04000000 05000000 06000000 03 00180000")},
                       {6112, hexBytes("00000000 00040000 00000000 0100")},
                       {6136, hexBytes("2C01")},
                       {6144, hexBytes("8A63")},
                   });
}

QByteArray spelledEnemy()
{
    return hexBytes("09 44 00 80 1100 01 02 00 03 04 0502 060708 1E2210 001C1D 010203040521")
        + spelled(24, {{0, "Rat"}}) + hexBytes("0600 00800100 2800 0A00 4600 5000 3700 3200 2D00 2C01");
}

QByteArray spelledScript()
{
    return hexBytes("2600 1200 0400   1200 0080 0000 1D00   00000000"
                    "0B01 FF 030205 041400" // at 0x12
                    "5555" // padding
                    "020100 07321200 FC 63");
}

QByteArray spelledSong(const std::vector<std::pair<const char *, const char *>> &tracks)
{
    QByteArray song =
        spelled(0x100, {{0, "HMI-MIDISONG061595"}, {0xD2, hexBytes("E001 7800")}, {0xE8, hexBytes("F0000000")}});
    song[0xE4] = char(tracks.size());
    for (size_t index = 0; index < tracks.size(); ++index) {
        song.replace(0xF0 + 4 * qsizetype(index), 4, ByteWriter().u32(song.size()).data());
        song +=
            spelled(0xB0, {{0, "HMI-MIDITRACK"}, {0x57, hexBytes("B0000000")}, {0x99, hexBytes(tracks[index].first)}})
            + hexBytes(tracks[index].second);
    }
    return song + QByteArray(16, '\0');
}

ArchivePtr GameFolder::addArchive(const QString &name, const Files &records, bool isNumbered) const
{
    writeFile(path(name), *packBytes(u"daggerfall"_s, records, {.numbered = isNumbered}));
    return *openArchive(path(name));
}

Source recordOf(const ArchivePtr &archive, const QString &name)
{
    return Source::fromEntry(archive, archive->find(name).value());
}

QStringList linesOf(const Table &table)
{
    QStringList lines;
    for (const Table::Row &row : table.rows) {
        QStringList cells;
        for (const Table::Cell &cell : row)
            cells << (cell.isLink ? u"<%1>"_s.arg(cell.value.toString()) : cell.value.toString());
        lines << cells.join(u'|');
    }
    return lines;
}

} // namespace coffer::testing
