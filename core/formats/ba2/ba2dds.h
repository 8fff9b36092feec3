#pragma once

#include "core/archive/source.h"
#include "core/formats/ba2/ba2texture.h"

/// From a DDS file's header to a texture record, and back.
namespace coffer::ba2 {

/// A DDS file as a texture archive would hold it.
struct TextureFile {
    Texture texture;
    quint64 headerSize = 0;
    std::vector<Chunk> chunks; ///< With their sizes and mips; together they are all that follows the header.
};

/// Reads only the header. Fails with the reason and the remedy if a texture archive cannot hold the file; the caller
/// names the entry.
Result<TextureFile> examineTexture(const Source &source, JobContext &context);

/// The older, shorter header where the format has one.
QByteArray makeDdsHeader(const Texture &texture);

} // namespace coffer::ba2
