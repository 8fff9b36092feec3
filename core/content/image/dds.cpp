#include "core/content/image/dds.h"

#include "core/base/tr.h"
#include "core/base/wording.h"
#include "core/content/image/ddsheader.h"
#include "core/content/image/surface.h"

namespace coffer::dds {

namespace {

/// Where the pictures lie: a mip chain for each face of each layer, and within a level its slices.
struct Layout {
    Header header;
    int rowAlignment = 1;

    SurfaceShape shapeAt(int level) const { return {header.claimed.sizeAt(level), rowAlignment}; }

    quint64 bytesOfLevels(int count) const
    {
        quint64 total = 0;
        for (int level = 0; level < count; ++level)
            total += shapeAt(level).byteCount(header.format) * header.claimed.depthAt(level);
        return total;
    }

    quint64 offsetOf(SurfaceIndex index) const
    {
        const quint64 chain = quint64(index.layer) * header.claimed.faceCount() + index.face;
        return header.dataOffset + chain * bytesOfLevels(header.claimed.levelCount) + bytesOfLevels(index.level)
            + index.slice * shapeAt(index.level).byteCount(header.format);
    }

    quint64 fileSize() const { return offsetOf({.layer = header.claimed.layerCount}); }
};

class DdsFile final : public ImageFile
{
public:
    DdsFile(ImageInfo info, Source source, Layout layout)
        : ImageFile(std::move(info))
        , m_source(std::move(source))
        , m_layout(std::move(layout))
    {
    }

private:
    Result<QImage> decodePicture(SurfaceIndex index, JobContext &context) const override
    {
        PixelFormat format = m_layout.header.format;
        if (index.isAsStored && format.decodeAsStored)
            format.decode = format.decodeAsStored;
        return decodeSurface(m_source, m_layout.offsetOf(index), m_layout.shapeAt(index.level), format, context);
    }

    Source m_source;
    Layout m_layout;
};

} // namespace

Result<ImageFilePtr> open(const Source &source, JobContext &context)
{
    COFFER_LET(start, source.read({.size = longestHeader}, context));
    COFFER_LET(header, parseHeader(asBytes(start)));

    // A few writers pad rows to four bytes, and only the file's size gives that away.
    const Layout padded{header, 4};
    const Layout layout = padded.fileSize() == source.size() ? padded : Layout{header};

    ImageInfo info = header.claimed;
    info.isCutOff = layout.fileSize() > source.size();
    while (info.levelCount > 0 && layout.bytesOfLevels(info.levelCount) > source.size() - header.dataOffset)
        --info.levelCount;
    if (info.levelCount == 0) {
        const quint64 missing = header.dataOffset + layout.bytesOfLevels(1) - source.size();
        return Error{ErrorCode::Truncated,
                     Tr::tr("the texture is cut off, %1 short of its %2 × %3 pixels")
                         .arg(sizeText(missing))
                         .arg(info.size.width())
                         .arg(info.size.height())};
    }
    return std::make_shared<DdsFile>(info, source, layout);
}

} // namespace coffer::dds
