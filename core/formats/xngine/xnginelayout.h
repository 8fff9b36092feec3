#pragma once

#include <QtGlobal>

/// The archives of Arena, Daggerfall and Battlespire: a count and a directory type, the records back to back, then a
/// directory of their sizes.
namespace coffer::xngine {

enum class Directory : quint16 {
    Named = 0x0100,
    Numbered = 0x0200,
    Arena = 0, ///< Named, but the header has no type.
};

/// The game that an archive seems to be for.
enum class Title { Arena, Daggerfall, Battlespire };

constexpr qsizetype nameFieldSize = 12;
/// In the two bytes after a name. Only Battlespire's means LZSS.
constexpr quint16 compressedMark = 0x0100;

constexpr quint64 headerSize(Directory directory)
{
    return directory == Directory::Arena ? 2 : 4;
}

constexpr quint64 recordSize(Directory directory)
{
    return directory == Directory::Numbered ? 8 : 18;
}

} // namespace coffer::xngine
