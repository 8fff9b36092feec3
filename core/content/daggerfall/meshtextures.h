#pragma once

#include "core/content/daggerfall/texturefile.h"
#include "core/content/mesh/mesh.h"

namespace coffer::daggerfall {

/// Names an image of a TEXTURE file.
struct TextureWord {
    quint16 value = 0;

    int file() const { return value >> 7U; }
    int image() const { return value & 127; }
    QString fileName() const;
};

/// Makes the materials of one mesh from the TEXTURE files and the palette in a folder.
class MeshTextures
{
public:
    explicit MeshTextures(QString folder);

    /// A texture that cannot be had leaves a flat colour, and a warning.
    Material materialOf(TextureWord word);
    QStringList warnings() const;

private:
    Result<QImage> load(TextureWord word);

    QString m_folder;
    Result<Palette> m_palette;
    QStringList m_missingFiles;
    QStringList m_faults;
    qint64 m_loadedBytes = 0;
};

} // namespace coffer::daggerfall
