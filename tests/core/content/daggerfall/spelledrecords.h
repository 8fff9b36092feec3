#pragma once

#include "core/content/sheet/table.h"
#include "tests/support/fixtures.h"

#include <QTemporaryDir>

/// Daggerfall's records, spelled out byte by byte from the format's description. No encoder of Coffer's makes them.
namespace coffer::testing {

QByteArray hexBytes(const char *digits);
/// Zeros, but for these bytes at these offsets.
QByteArray spelled(qsizetype size, const std::vector<std::pair<qsizetype, QByteArray>> &fields);
QByteArray patched(QByteArray bytes, qsizetype offset, const char *digits);

/// A floor of five corners through the origin, textured with image 1 of TEXTURE.002, and a triangle of palette
/// colour 5.
QByteArray spelledMesh();
/// Colour n is (n, 255 - n, 7).
QByteArray spelledPalette();
/// Three images of 4 × 2 pixels: in runs, plain, and as the first of two frames.
QByteArray spelledTextures();
/// Region 17 with a city and a ruin.
Files spelledRegion();
QByteArray spelledOutdoorBlock();
QByteArray spelledDungeonBlock();
QByteArray spelledEnemy();
QByteArray spelledScript();
/// A song of these tracks; each is its device codes and its events, in hex.
QByteArray spelledSong(const std::vector<std::pair<const char *, const char *>> &tracks);

/// A folder like the game's ARENA2.
class GameFolder
{
public:
    QString path(const QString &name) const { return m_folder.filePath(name); }
    /// Aborts on failure.
    ArchivePtr addArchive(const QString &name, const Files &records, bool isNumbered = false) const;

private:
    QTemporaryDir m_folder;
};

Source recordOf(const ArchivePtr &archive, const QString &name);
/// A line for each row, with "|" between the cells and links in angle brackets.
QStringList linesOf(const Table &table);

} // namespace coffer::testing
