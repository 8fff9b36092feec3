#pragma once

#include <QtGlobal>

/// Daggerfall's archives: a count and a directory type, the records back to back, then a directory of their sizes.
namespace coffer::xngine {

enum class Directory : quint16 { Named = 0x0100, Numbered = 0x0200 };

constexpr quint64 headerSize = 4;
constexpr qsizetype nameFieldSize = 12;
/// In the two bytes after a name; only Battlespire sets it.
constexpr quint16 compressedMark = 0x0100;

constexpr quint64 recordSize(Directory directory)
{
    return directory == Directory::Named ? 18 : 8;
}

} // namespace coffer::xngine
