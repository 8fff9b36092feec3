#pragma once

#include "core/content/contenttype.h"

#include <QImage>

namespace coffer {

enum class CubeFace : quint8 { PositiveX, NegativeX, PositiveY, NegativeY, PositiveZ, NegativeZ };

/// What an image file holds. A texture may hold many pictures; a plain image has one.
struct ImageInfo {
    QString formatName; ///< "BC7 sRGB", "PNG".
    QSize size; ///< Of the largest mip level.
    bool isTexture = false; ///< Its format has room for mips, so their lack is worth a word.
    int levelCount = 1;
    int layerCount = 1; ///< The elements of an array.
    QList<CubeFace> faces{}; ///< Empty unless it is a cube map.
    int depth = 1; ///< The slices of a volume.
    bool isCutOff = false; ///< The file ends before all that its header promises.

    QSize sizeAt(int level) const { return QSize(size.width() >> level, size.height() >> level).expandedTo({1, 1}); }
    int depthAt(int level) const { return std::max(1, depth >> level); }
    int faceCount() const { return std::max(1, static_cast<int>(faces.size())); }
};

/// Picks one of a file's pictures.
struct SurfaceIndex {
    int level = 0;
    int layer = 0;
    int face = 0; ///< An index into ImageInfo::faces.
    int slice = 0;
    bool isAsStored = false; ///< Without what is only added for the eye; see PixelFormat.

    bool operator==(const SurfaceIndex &) const = default;
};

/// An image whose header has been read and checked. It is immutable, and can be decoded from any thread.
class ImageFile
{
public:
    Q_DISABLE_COPY_MOVE(ImageFile)
    virtual ~ImageFile() = default;

    const ImageInfo &info() const { return m_info; }

    /// The picture as Format_ARGB32 or Format_RGB32.
    Result<QImage> decode(SurfaceIndex index, JobContext &context) const;

protected:
    explicit ImageFile(ImageInfo info);

private:
    /// `index` is within info().
    virtual Result<QImage> decodePicture(SurfaceIndex index, JobContext &context) const = 0;

    ImageInfo m_info;
};

using ImageFilePtr = std::shared_ptr<const ImageFile>;

/// For decoders: refuses an empty picture, and one past limits::imageSide.
Result<void> checkImageSize(quint64 width, quint64 height);
/// For decoders: an uninitialised picture, or an error if the memory is not there.
Result<QImage> allocateImage(QSize size, bool hasAlpha);

} // namespace coffer
