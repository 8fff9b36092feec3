#pragma once

#include "core/io/inputfile.h"

#include <QImage>

namespace coffer::daggerfall {

/// 256 opaque colours.
using Palette = QList<QRgb>;

/// Reads a .COL file, or the same colours without its header.
Result<Palette> readPalette(const InputFile &file);

/// The first frame of an image in a TEXTURE.nnn file, as Format_RGB32.
Result<QImage> readTexture(const InputFile &file, int image, const Palette &palette);

} // namespace coffer::daggerfall
