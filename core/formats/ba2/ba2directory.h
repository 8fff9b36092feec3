#pragma once

#include "core/formats/ba2/ba2hash.h"
#include "core/formats/ba2/ba2texture.h"
#include "core/io/inputfile.h"

namespace coffer::ba2 {

struct Record {
    Hash hash{};
    QByteArray name{}; ///< As it is stored; empty if it is not.
    Texture texture{}; ///< Only in a texture archive.
    std::vector<Chunk> chunks{};

    /// Of the chunks together.
    quint64 size() const;
    quint64 storedSize() const;
    bool isCompressed() const;
};

struct Directory {
    Header header{};
    std::vector<Record> records{};
};

/// "GNRL" or "DX10".
QByteArrayView tagOf(Kind kind);

Result<Directory> readDirectory(const InputFile &file);

/// What precedes the data. Its size is settled once each record has its number of chunks.
QByteArray writeRecords(const Directory &directory, quint64 namesOffset);
/// What follows the data.
QByteArray writeNames(const Directory &directory);

/// The positions of each two records that the game could not tell apart, the later one first.
std::vector<std::pair<size_t, size_t>> findEqualHashes(std::span<const Record> records);

} // namespace coffer::ba2
