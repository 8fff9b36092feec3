#include "core/content/image/ddsheader.h"

#include "core/base/limits.h"
#include "core/base/tr.h"
#include "core/content/image/ddsformats.h"
#include "core/io/bytereader.h"

#include <bit>

namespace coffer::dds {

namespace {

constexpr quint32 cubeMapCap = 0x200;
constexpr quint32 firstFaceCap = 0x400;
constexpr quint32 allFacesCaps = 0xFC00;
constexpr quint32 volumeCap = 0x200000;

constexpr quint32 volumeDimension = 4;
constexpr quint32 dx10CubeMapFlag = 0x4;
constexpr quint32 premultipliedAlphaMode = 2;
constexpr quint32 opaqueAlphaMode = 3;

/// The fields that matter. The flags, the pitch and the sizes of the structures are too often wrong to be of use.
struct HeaderFields {
    quint32 height = 0;
    quint32 width = 0;
    quint32 depth = 0;
    quint32 levelCount = 0;
    LegacyFormat legacy;
    quint32 caps2 = 0;
    quint32 dxgiFormat = 0;
    quint32 layerCount = 0;
    quint32 alphaMode = 0;
    QList<QRgb> palette;
};

/// A DX10 header has its own word on cube maps and volumes; it is put in the older terms.
void readDx10Fields(ByteReader &reader, HeaderFields &fields)
{
    fields.dxgiFormat = reader.u32();
    const quint32 dimension = reader.u32();
    const quint32 flags = reader.u32();
    fields.layerCount = reader.u32();
    fields.alphaMode = reader.u32() & 7;
    if (dimension == volumeDimension)
        fields.caps2 = volumeCap;
    else
        fields.caps2 = (flags & dx10CubeMapFlag) != 0 ? cubeMapCap | allFacesCaps : fields.caps2 & ~volumeCap;
}

HeaderFields readFields(ByteReader &reader)
{
    HeaderFields fields;
    reader.seek(12);
    fields.height = reader.u32();
    fields.width = reader.u32();
    reader.skip(4);
    fields.depth = reader.u32();
    fields.levelCount = reader.u32();
    reader.seek(80);
    fields.legacy.flags = reader.u32();
    fields.legacy.fourCc = asChars(reader.bytes(4)).toByteArray();
    fields.legacy.masks = {static_cast<int>(reader.u32()), reader.u32(), reader.u32(), reader.u32(), reader.u32()};
    reader.skip(4);
    fields.caps2 = reader.u32();
    reader.seek(128);

    if (fields.legacy.isDx10())
        readDx10Fields(reader, fields);
    while (fields.legacy.hasPalette() && fields.palette.size() < 256) {
        const std::array colour{reader.u8(), reader.u8(), reader.u8(), reader.u8()};
        fields.palette << qRgba(colour[0], colour[1], colour[2], colour[3]);
    }
    return fields;
}

Result<PixelFormat> findFormat(const HeaderFields &fields)
{
    if (fields.legacy.hasPalette())
        return paletteFormat(fields.palette, fields.legacy.masks.pixelBits == 16 ? 16 : 8);
    if (!fields.legacy.isDx10())
        return findLegacyFormat(fields.legacy);

    COFFER_LET(format, findDxgiFormat(fields.dxgiFormat));
    if (format.hasAlpha && fields.alphaMode == premultipliedAlphaMode)
        return premultiplied(format);
    return fields.alphaMode == opaqueAlphaMode ? opaque(format) : format;
}

QList<CubeFace> facesIn(quint32 caps2)
{
    QList<CubeFace> faces;
    for (int face = 0; face < 6 && (caps2 & cubeMapCap) != 0; ++face) {
        if ((caps2 & firstFaceCap << face) != 0 || (caps2 & allFacesCaps) == 0)
            faces << static_cast<CubeFace>(face);
    }
    return faces;
}

} // namespace

Result<Header> parseHeader(ByteView start)
{
    if (!asChars(start).startsWith("DDS "))
        return Error{ErrorCode::Damaged, Tr::tr("it is not a DDS texture")};
    ByteReader reader(start);
    const HeaderFields fields = readFields(reader);
    if (!reader.ok())
        return Error{ErrorCode::Truncated, Tr::tr("the file ends within the DDS header")};

    COFFER_TRY(checkImageSize(fields.width, fields.height));
    const bool isVolume = (fields.caps2 & volumeCap) != 0;
    const quint32 depth = isVolume ? std::max(1U, fields.depth) : 1;
    const quint32 layerCount = isVolume ? 1 : std::max(1U, fields.layerCount);
    if (const quint32 count = std::max(depth, layerCount); count > limits::imageSide) {
        return Error{ErrorCode::LimitExceeded,
                     Tr::tr("the texture claims %L1 layers, past the limit of %L2").arg(count).arg(limits::imageSide)};
    }

    COFFER_LET(format, findFormat(fields));
    const quint32 fullChain = std::bit_width(std::max({fields.width, fields.height, depth}));
    const ImageInfo claimed{
        .formatName = format.name,
        .size = QSize(static_cast<int>(fields.width), static_cast<int>(fields.height)),
        .isTexture = true,
        .levelCount = static_cast<int>(std::clamp(fields.levelCount, 1U, fullChain)),
        .layerCount = static_cast<int>(layerCount),
        .faces = isVolume ? QList<CubeFace>() : facesIn(fields.caps2),
        .depth = static_cast<int>(depth),
    };
    return Header{claimed, format, reader.position()};
}

} // namespace coffer::dds
