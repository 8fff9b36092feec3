#include "core/content/daggerfall/meshtextures.h"

#include "core/base/tr.h"
#include "core/base/wording.h"
#include "core/content/daggerfall/neighbours.h"

namespace coffer::daggerfall {

namespace {

constexpr QStringView paletteName = u"ART_PAL.COL";
constexpr qint64 mostTextureBytes = 64_MiB;

Result<Palette> findPalette(const QString &folder)
{
    const QString path = findOnDisk(folder, paletteName);
    if (path.isEmpty()) {
        return Error{ErrorCode::NotFound,
                     Tr::tr("for textures, %1 and the TEXTURE files must lie beside the archive").arg(paletteName)};
    }
    const Result<InputFile> file = InputFile::open(path);
    Result<Palette> palette = file ? readPalette(*file) : file.error();
    return palette ? palette : Error{palette.error().code, u"%1: %2"_s.arg(paletteName, palette.error().cause)};
}

/// Steps of the golden angle keep the hues of neighbouring words apart.
QRgb standInColour(TextureWord word)
{
    return QColor::fromHsv(word.value * 137 % 360, 70 + word.value % 3 * 20, 220).rgb();
}

QRgb averageColour(const QImage &texture)
{
    return texture.scaled(1, 1, Qt::IgnoreAspectRatio, Qt::SmoothTransformation).pixel(0, 0);
}

} // namespace

QString TextureWord::fileName() const
{
    return u"TEXTURE.%1"_s.arg(file(), 3, 10, QChar(u'0'));
}

MeshTextures::MeshTextures(QString folder)
    : m_folder(std::move(folder))
    , m_palette(findPalette(m_folder))
{
}

Material MeshTextures::materialOf(TextureWord word)
{
    Material material{u"texture_%1_%2"_s.arg(word.file(), 3, 10, QChar(u'0')).arg(word.image()), standInColour(word)};
    material.id = word.value;
    if (!m_palette)
        return material;
    // The first two files only list the palette's colours.
    if (word.value < m_palette->size()) {
        material.colour = m_palette->at(word.value);
    } else if (const Result<QImage> texture = load(word)) {
        material.texture = *texture;
        material.colour = averageColour(*texture);
    } else if (!m_missingFiles.contains(word.fileName())) {
        m_faults << u"%1: %2"_s.arg(word.fileName(), texture.error().cause);
    }
    return material;
}

QStringList MeshTextures::warnings() const
{
    if (!m_palette)
        return {m_palette.error().cause};
    QStringList causes = m_faults;
    causes.removeDuplicates();
    if (!m_missingFiles.isEmpty())
        causes.prepend(Tr::tr("not found beside the archive: %1").arg(m_missingFiles.join(u", ")));
    return causes;
}

Result<QImage> MeshTextures::load(TextureWord word)
{
    const QString path = findOnDisk(m_folder, word.fileName());
    if (path.isEmpty() && !m_missingFiles.contains(word.fileName()))
        m_missingFiles << word.fileName();
    if (m_loadedBytes > mostTextureBytes) {
        return Error{ErrorCode::LimitExceeded,
                     Tr::tr("the mesh's textures pass the limit of %1").arg(sizeText(mostTextureBytes))};
    }
    COFFER_LET(file, InputFile::open(path));
    COFFER_LET(texture, readTexture(file, word.image(), *m_palette));
    m_loadedBytes += texture.sizeInBytes();
    return texture;
}

} // namespace coffer::daggerfall
