#pragma once

#include "core/formats/ba2/ba2directory.h"
#include "core/formats/ba2/ba2writer.h"
#include "tests/support/fixtures.h"

namespace coffer::testing {

constexpr ba2::WriteOptions fallout4Textures{.kind = ba2::Kind::Textures};
constexpr ba2::WriteOptions starfieldTextures{ba2::Version::StarfieldWithCodec, ba2::Kind::Textures, Compression::Lz4};

/// A DDS file, made without the product's code.
struct DdsFile {
    quint32 width = 4;
    quint32 height = 4;
    quint32 mips = 1;
    qsizetype pixelBytes = 8;
    QByteArray fourCc = "DXT1";
    quint32 dxgiFormat = 0; ///< If set, the header has the extension.
    bool isCubeMap = false;

    QByteArray bytes() const;
};

/// What follows a DDS file's header.
QByteArray pixelsOf(const QByteArray &dds);
/// With the little-endian field at `offset` changed.
QByteArray withField(QByteArray bytes, qsizetype offset, quint32 value);

/// Every file wishes to be compressed.
Result<QByteArray> packBa2(const Files &files, const ba2::WriteOptions &options = {}, int threads = 0);
/// Aborts on failure.
ba2::Directory directoryOf(const QByteArray &archive);

} // namespace coffer::testing
