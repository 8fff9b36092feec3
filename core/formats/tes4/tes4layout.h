#pragma once

#include "core/codecs/compression.h"

#include <QByteArrayView>

/// The archives of Oblivion and its heirs: a header, folder records, each folder's name and file records, the file
/// names, then the data.
namespace coffer::tes4 {

enum class Version : quint32 {
    Oblivion = 103,
    Fallout3 = 104, ///< Also New Vegas and the first Skyrim.
    SkyrimSpecialEdition = 105,
};

namespace archiveflag {
constexpr quint32 folderNames = 0x001;
constexpr quint32 fileNames = 0x002;
constexpr quint32 compressed = 0x004;
constexpr quint32 keepFolderNames = 0x008;
constexpr quint32 keepFileNames = 0x010;
constexpr quint32 keepNameOffsets = 0x020;
constexpr quint32 xbox = 0x040;
constexpr quint32 keepStrings = 0x080;
constexpr quint32 embeddedNames = 0x100;
constexpr quint32 xmem = 0x200;
} // namespace archiveflag

namespace contentflag {
constexpr quint16 meshes = 0x001;
constexpr quint16 textures = 0x002;
constexpr quint16 menus = 0x004;
constexpr quint16 sounds = 0x008;
constexpr quint16 voices = 0x010;
constexpr quint16 shaders = 0x020;
constexpr quint16 trees = 0x040;
constexpr quint16 fonts = 0x080;
constexpr quint16 miscellaneous = 0x100;
} // namespace contentflag

constexpr QByteArrayView magic("BSA\0", 4);
constexpr quint64 headerSize = 36;
constexpr quint64 fileRecordSize = 16;
constexpr quint64 originalSizeFieldSize = 4;
constexpr quint32 largestStoredSize = (1U << 30U) - 1;
constexpr qsizetype longestFolderName = 254;
constexpr qsizetype longestEmbeddedName = 255;
constexpr QByteArrayView rootFolderName(".");

/// What the header says of how the rest is laid out.
struct Header {
    Version version = Version::Oblivion;
    quint32 flags = 0;
    quint16 contentFlags = 0;

    bool has(quint32 flag) const { return (flags & flag) != 0; }
    bool embedsNames() const { return version != Version::Oblivion && has(archiveflag::embeddedNames); }
    bool mayUseXMem() const { return version == Version::Fallout3 && has(archiveflag::xmem); }
    quint64 folderRecordSize() const { return version == Version::SkyrimSpecialEdition ? 24 : 16; }
    Compression codec() const
    {
        return version == Version::SkyrimSpecialEdition ? Compression::Lz4 : Compression::Zlib;
    }
};

} // namespace coffer::tes4
