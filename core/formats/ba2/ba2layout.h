#pragma once

#include "core/base/bytes.h"
#include "core/codecs/compression.h"

/// The archives of Fallout 4 and Starfield: a header, a record for each file, the data in chunks, then the names.
namespace coffer::ba2 {

constexpr QByteArrayView magic("BTDX");

/// Versions 7 and 8 are laid out like 1, so the numbers have no useful order.
enum class Version : quint32 {
    Fallout4 = 1,
    Starfield = 2,
    StarfieldWithCodec = 3, ///< The only one that can use LZ4.
    Fallout4Update7 = 7,
    Fallout4Update8 = 8,
};

enum class Kind {
    General, ///< "GNRL": any files.
    Textures, ///< "DX10": DDS textures without their headers.
};

struct Header {
    Version version = Version::Fallout4;
    Kind kind = Kind::General;
    Compression codec = Compression::Zlib;
    quint64 starfieldField = 1; ///< Its meaning is not known.
    bool hasNames = true;

    bool isStarfield() const { return version == Version::Starfield || version == Version::StarfieldWithCodec; }
};

constexpr quint64 largestChunk = 4_GiB - 1;

/// A part of a file that is packed on its own.
struct Chunk {
    quint64 offset = 0;
    quint32 packedSize = 0; ///< 0 if it is stored as it is.
    quint32 size = 0;
    quint16 firstMip = 0;
    quint16 lastMip = 0;

    bool isCompressed() const { return packedSize != 0; }
    ByteRange stored() const { return {offset, isCompressed() ? packedSize : size}; }
};

} // namespace coffer::ba2
