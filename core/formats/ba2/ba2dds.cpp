#include "core/formats/ba2/ba2dds.h"

#include "core/base/tr.h"
#include "core/base/wording.h"
#include "core/io/bytereader.h"
#include "core/io/bytewriter.h"

#include <array>
#include <bit>

namespace coffer::ba2 {

namespace {

constexpr QByteArrayView ddsMagic("DDS ");
constexpr quint64 longestDdsHeader = 148;

namespace pixelflag {
constexpr quint32 alpha = 0x1;
constexpr quint32 alphaOnly = 0x2;
constexpr quint32 fourCc = 0x4;
constexpr quint32 rgb = 0x40;
constexpr quint32 luminance = 0x20000;
} // namespace pixelflag

namespace cap {
constexpr quint32 complex = 0x8;
constexpr quint32 texture = 0x1000;
constexpr quint32 mips = 0x400000;
// In the second field.
constexpr quint32 cubeMap = 0x200;
constexpr quint32 allFaces = 0xFC00;
constexpr quint32 volume = 0x200000;
} // namespace cap

constexpr quint32 flatDimension = 3;
constexpr quint32 volumeDimension = 4;
constexpr quint32 extendedCubeMapFlag = 0x4;

constexpr quint32 code(std::string_view text)
{
    return text[0] + 256U * (text[1] + 256U * (text[2] + 256U * text[3]));
}

/// A pixel format in the terms of the older header.
struct LegacyFormat {
    quint32 flags = pixelflag::fourCc;
    quint32 fourCc = code("DX10");
    std::array<quint32, 5> bitsAndMasks{}; ///< The bits of a pixel, then red, green, blue and alpha.

    bool hasFourCc() const { return (flags & pixelflag::fourCc) != 0; }
    bool isExtended() const { return hasFourCc() && fourCc == code("DX10"); }
};

struct Spelling {
    quint8 dxgiFormat;
    LegacyFormat legacy;
};

constexpr Spelling named(quint8 dxgiFormat, quint32 fourCc)
{
    return {dxgiFormat, {pixelflag::fourCc, fourCc}};
}

constexpr std::array writtenSpellings{
    named(71, code("DXT1")),
    named(74, code("DXT3")),
    named(77, code("DXT5")),
    named(80, code("BC4U")),
    named(81, code("BC4S")),
    named(83, code("BC5U")),
    named(84, code("BC5S")),
    Spelling{28, {pixelflag::rgb | pixelflag::alpha, 0, {32, 0xFF, 0xFF00, 0xFF0000, 0xFF000000}}},
    Spelling{87, {pixelflag::rgb | pixelflag::alpha, 0, {32, 0xFF0000, 0xFF00, 0xFF, 0xFF000000}}},
    Spelling{88, {pixelflag::rgb, 0, {32, 0xFF0000, 0xFF00, 0xFF, 0}}},
    Spelling{85, {pixelflag::rgb, 0, {16, 0xF800, 0x7E0, 0x1F, 0}}},
    Spelling{86, {pixelflag::rgb | pixelflag::alpha, 0, {16, 0x7C00, 0x3E0, 0x1F, 0x8000}}},
    Spelling{49, {pixelflag::luminance | pixelflag::alpha, 0, {16, 0xFF, 0, 0, 0xFF00}}},
    Spelling{61, {pixelflag::luminance, 0, {8, 0xFF, 0, 0, 0}}},
    Spelling{65, {pixelflag::alphaOnly, 0, {8, 0, 0, 0, 0xFF}}},
};

/// Only read. Direct3D 9's format numbers stand in place of a FourCC.
constexpr std::array otherSpellings{
    named(80, code("ATI1")),
    named(83, code("ATI2")),
    named(11, 36),
    named(13, 110),
    named(54, 111),
    named(34, 112),
    named(10, 113),
    named(41, 114),
    named(16, 115),
    named(2, 116),
    Spelling{115, {pixelflag::rgb | pixelflag::alpha, 0, {16, 0xF00, 0xF0, 0xF, 0xF000}}},
    Spelling{35, {pixelflag::rgb, 0, {32, 0xFFFF, 0xFFFF0000, 0, 0}}},
    Spelling{56, {pixelflag::luminance, 0, {16, 0xFFFF, 0, 0, 0}}},
};

/// Writers leave anything in the masks that the flags do not call for.
LegacyFormat withoutUnusedMasks(LegacyFormat format)
{
    auto &[bits, red, green, blue, alpha] = format.bitsAndMasks;
    if ((format.flags & (pixelflag::alpha | pixelflag::alphaOnly)) == 0)
        alpha = 0;
    if ((format.flags & pixelflag::rgb) == 0)
        green = blue = 0;
    if ((format.flags & (pixelflag::rgb | pixelflag::luminance)) == 0)
        red = 0;
    else if (bits == 8 && alpha == 0 && (format.flags & pixelflag::luminance) != 0)
        red = 0xFF;
    return format;
}

Error unfitFormat(const QString &name)
{
    const QString cause = Tr::tr("a texture BA2 cannot hold the pixel format %1; save the texture as BC1, BC3, BC5, "
                                 "BC7 or 32-bit RGBA");
    return {ErrorCode::Unsupported, cause.arg(name)};
}

Result<quint32> dxgiFormatOf(const LegacyFormat &stored)
{
    const LegacyFormat format = withoutUnusedMasks(stored);
    for (const auto spellings :
         {std::span<const Spelling>(writtenSpellings), std::span<const Spelling>(otherSpellings)}) {
        for (const auto &[dxgiFormat, legacy] : spellings) {
            if (legacy.hasFourCc() == format.hasFourCc()
                && (format.hasFourCc() ? legacy.fourCc == format.fourCc : legacy.bitsAndMasks == format.bitsAndMasks))
                return dxgiFormat;
        }
    }
    if (format.hasFourCc()) {
        const QString text = printable(QString::fromLatin1(ByteWriter().u32(format.fourCc).data()));
        return unfitFormat(format.fourCc < 256 ? QString::number(format.fourCc) : text);
    }
    const auto [bits, red, green, blue, alpha] = format.bitsAndMasks;
    if (bits == 24)
        return unfitFormat(Tr::tr("24-bit RGB"));
    return unfitFormat(Tr::tr("%1-bit R%2 G%3 B%4 A%5")
                           .arg(bits)
                           .arg(std::popcount(red))
                           .arg(std::popcount(green))
                           .arg(std::popcount(blue))
                           .arg(std::popcount(alpha)));
}

struct DdsFields {
    quint32 height = 0;
    quint32 width = 0;
    quint32 mipCount = 0;
    LegacyFormat legacy;
    quint32 dxgiFormat = 0; ///< Only of an extended header.
    bool isCubeMap = false;
    bool lacksFaces = false;
    bool isVolume = false;
    bool isArray = false;
};

DdsFields readDdsFields(ByteReader &reader)
{
    DdsFields fields;
    reader.seek(12);
    fields.height = reader.u32();
    fields.width = reader.u32();
    reader.seek(28);
    fields.mipCount = std::max(reader.u32(), 1U);
    reader.seek(80);
    fields.legacy = {
        reader.u32(), reader.u32(), {reader.u32(), reader.u32(), reader.u32(), reader.u32(), reader.u32()}};
    reader.skip(4);
    const quint32 caps = reader.u32();
    fields.isCubeMap = (caps & cap::cubeMap) != 0;
    fields.lacksFaces = fields.isCubeMap && (caps & cap::allFaces) != 0 && (caps & cap::allFaces) != cap::allFaces;
    fields.isVolume = (caps & cap::volume) != 0;
    reader.seek(128);
    if (fields.legacy.isExtended()) {
        fields.dxgiFormat = reader.u32();
        fields.isVolume = reader.u32() == volumeDimension;
        fields.isCubeMap |= (reader.u32() & extendedCubeMapFlag) != 0;
        fields.isArray = reader.u32() > 1;
        reader.skip(4);
    }
    return fields;
}

Result<Texture> textureOf(const DdsFields &fields)
{
    const auto unfit = [](const QString &cause) { return Error{ErrorCode::Unsupported, cause}; };
    if (fields.isVolume)
        return unfit(Tr::tr("a texture BA2 cannot hold a volume texture; put it in a general BA2"));
    if (fields.isArray)
        return unfit(Tr::tr("a texture BA2 cannot hold a texture array; put it in a general BA2"));
    if (fields.lacksFaces)
        return unfit(Tr::tr("a texture BA2 cannot hold a cube map that lacks faces; save it with all six"));

    const auto [shorter, longer] = std::minmax(fields.width, fields.height);
    if (longer > std::numeric_limits<quint16>::max())
        return Error{ErrorCode::LimitExceeded, Tr::tr("a texture in a BA2 can have at most 65,535 pixels a side")};
    if (shorter == 0 || std::cmp_greater(fields.mipCount, std::bit_width(longer))) {
        const QString cause = Tr::tr("the DDS header is damaged: it claims %1 x %2 pixels in %Ln mip(s)", nullptr,
                                     int(std::min<quint32>(fields.mipCount, std::numeric_limits<int>::max())));
        return Error{ErrorCode::Damaged, cause.arg(fields.width).arg(fields.height)};
    }

    COFFER_LET(format, fields.legacy.isExtended() ? Result<quint32>(fields.dxgiFormat) : dxgiFormatOf(fields.legacy));
    if (!formatSize(format))
        return unfitFormat(u"DXGI %1"_s.arg(format));
    return Texture{quint16(fields.height), quint16(fields.width), quint8(fields.mipCount), quint8(format),
                   fields.isCubeMap ? Texture::cubeMapFlag : quint8(0)};
}

} // namespace

Result<TextureFile> examineTexture(const Source &source, JobContext &context)
{
    COFFER_LET(start, source.read({.size = longestDdsHeader}, context));
    if (!start.startsWith(ddsMagic))
        return Error{ErrorCode::Unsupported, Tr::tr("it is not a DDS texture, and a texture BA2 holds nothing else")};
    ByteReader reader(asBytes(start));
    const DdsFields fields = readDdsFields(reader);
    if (!reader.ok())
        return Error{ErrorCode::Truncated, Tr::tr("the file ends within the DDS header")};
    COFFER_LET(texture, textureOf(fields));

    if (const quint64 size = source.size() - reader.position(); size != texture.pixelSize()) {
        const QString cause =
            Tr::tr("the texture has %L1 bytes of pixels, but its header calls for %L2; save it again");
        return Error{size < texture.pixelSize() ? ErrorCode::Truncated : ErrorCode::Damaged,
                     cause.arg(size).arg(texture.pixelSize())};
    }
    COFFER_LET(chunks, splitIntoChunks(texture));
    return TextureFile{texture, reader.position(), std::move(chunks)};
}

QByteArray makeDdsHeader(const Texture &texture)
{
    constexpr quint32 usualFields = 0x21007; // Caps, height, width, pixel format and mip count.
    constexpr quint32 pitchField = 0x8;
    constexpr quint32 linearSizeField = 0x80000;

    ByteWriter header;
    header.bytes(ddsMagic).u32(124);
    const std::optional<FormatSize> unit = formatSize(texture.dxgiFormat);
    if (!unit)
        header.u32(usualFields).u32(texture.height).u32(texture.width).u32(0);
    else if (unit->isBlock)
        header.u32(usualFields | linearSizeField).u32(texture.height).u32(texture.width).u32(texture.mipSize(0));
    else
        header.u32(usualFields | pitchField).u32(texture.height).u32(texture.width).u32(texture.width * unit->bytes);
    header.u32(1).u32(texture.mipCount).zeros(44);

    const auto *const spelling = std::ranges::find(writtenSpellings, texture.dxgiFormat, &Spelling::dxgiFormat);
    const LegacyFormat legacy = spelling == writtenSpellings.end() ? LegacyFormat() : spelling->legacy;
    header.u32(32).u32(legacy.flags).u32(legacy.fourCc);
    for (const quint32 field : legacy.bitsAndMasks)
        header.u32(field);

    const bool isCubeMap = texture.isCubeMap();
    header.u32(cap::texture | (texture.mipCount > 1 ? cap::mips | cap::complex : 0) | (isCubeMap ? cap::complex : 0));
    header.u32(isCubeMap ? cap::cubeMap | cap::allFaces : 0).zeros(12);
    if (legacy.isExtended())
        header.u32(texture.dxgiFormat).u32(flatDimension).u32(isCubeMap ? extendedCubeMapFlag : 0).u32(1).u32(0);
    return header.data();
}

} // namespace coffer::ba2
