#pragma once

#include <QString>

#include <optional>

namespace coffer {

enum class Compression : quint8 { None, Zlib, Lz4, Bzip2, Lzma, PkWare, Lzss, XMem, Huffman, Adpcm, Sparse, Unknown };

/// The stable name that the command line and JSON use: "none", "zlib", "lz4".
QString compressionId(Compression compression);
std::optional<Compression> compressionFromId(const QString &id);

/// The name that people read: "None", "zlib", "LZ4".
QString compressionName(Compression compression);

struct LevelRange {
    int lowest;
    int usual;
    int highest;
};

/// Nothing for a codec without levels.
std::optional<LevelRange> compressionLevels(Compression compression);

} // namespace coffer
