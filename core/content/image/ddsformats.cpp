#include "core/content/image/ddsformats.h"

#include "core/base/tr.h"
#include "core/base/wording.h"

#include <QtEndian>

namespace coffer::dds {

namespace {

constexpr quint32 alphaIsValidFlag = 0x1;
constexpr quint32 alphaOnlyFlag = 0x2;
constexpr quint32 fourCcFlag = 0x4;
constexpr quint32 paletteFlag = 0x20;
constexpr quint32 rgbFlag = 0x40;
constexpr quint32 luminanceFlag = 0x20000;
constexpr quint32 signedFlag = 0x80000;
constexpr quint32 maskFlags = alphaOnlyFlag | rgbFlag | luminanceFlag | signedFlag;

struct FloatChannels {
    int count;
    int bits;
};

struct PackedFloats {
};

/// One layout and its DXGI numbers; 0 where it has no such variant.
struct DxgiFamily {
    std::variant<BlockCodec, ChannelMasks, FloatChannels, PackedFloats> layout;
    quint32 plain;
    quint32 typeless = 0;
    quint32 srgb = 0;
    quint32 withSign = 0;
};

constexpr std::array dxgiFamilies{
    DxgiFamily{BlockCodec::Bc1, 71, 70, 72},
    DxgiFamily{BlockCodec::Bc2, 74, 73, 75},
    DxgiFamily{BlockCodec::Bc3, 77, 76, 78},
    DxgiFamily{BlockCodec::Bc4, 80, 79},
    DxgiFamily{BlockCodec::SignedBc4, 81},
    DxgiFamily{BlockCodec::Bc5, 83, 82},
    DxgiFamily{BlockCodec::SignedBc5, 84},
    DxgiFamily{BlockCodec::Bc6h, 95, 94},
    DxgiFamily{BlockCodec::SignedBc6h, 96},
    DxgiFamily{BlockCodec::Bc7, 98, 97, 99},
    DxgiFamily{ChannelMasks{32, 0xFF, 0xFF00, 0xFF0000, 0xFF000000}, 28, 27, 29, 31},
    DxgiFamily{ChannelMasks{32, 0xFF0000, 0xFF00, 0xFF, 0xFF000000}, 87, 90, 91},
    DxgiFamily{ChannelMasks{32, 0xFF0000, 0xFF00, 0xFF}, 88, 92, 93},
    DxgiFamily{ChannelMasks{16, 0xFF, 0xFF00}, 49, 0, 0, 51},
    DxgiFamily{ChannelMasks{8, 0xFF}, 61, 0, 0, 63},
    DxgiFamily{ChannelMasks{8, 0, 0, 0, 0xFF}, 65},
    DxgiFamily{ChannelMasks{16, 0xF800, 0x7E0, 0x1F}, 85},
    DxgiFamily{ChannelMasks{16, 0x7C00, 0x3E0, 0x1F, 0x8000}, 86},
    DxgiFamily{ChannelMasks{16, 0xF00, 0xF0, 0xF, 0xF000}, 115},
    DxgiFamily{ChannelMasks{32, 0x3FF, 0xFFC00, 0x3FF00000, 0xC0000000}, 24},
    DxgiFamily{ChannelMasks{64, 0xFFFF, 0xFFFF0000, 0xFFFF00000000, 0xFFFF000000000000}, 11, 0, 0, 13},
    DxgiFamily{ChannelMasks{32, 0xFFFF, 0xFFFF0000}, 35, 0, 0, 37},
    DxgiFamily{ChannelMasks{16, 0xFFFF}, 56, 0, 0, 58},
    DxgiFamily{FloatChannels{4, 16}, 10},
    DxgiFamily{FloatChannels{2, 16}, 34},
    DxgiFamily{FloatChannels{1, 16}, 54},
    DxgiFamily{FloatChannels{4, 32}, 2},
    DxgiFamily{FloatChannels{3, 32}, 6},
    DxgiFamily{FloatChannels{2, 32}, 16},
    DxgiFamily{FloatChannels{1, 32}, 41},
    DxgiFamily{PackedFloats{}, 26},
};

constexpr std::array<std::pair<QByteArrayView, BlockCodec>, 13> codecByFourCc{{
    {"DXT1", BlockCodec::Bc1},
    {"DXT2", BlockCodec::Bc2},
    {"DXT3", BlockCodec::Bc2},
    {"DXT4", BlockCodec::Bc3},
    {"DXT5", BlockCodec::Bc3},
    {"RXGB", BlockCodec::Rxgb},
    {"ATI1", BlockCodec::Bc4},
    {"BC4U", BlockCodec::Bc4},
    {"BC4S", BlockCodec::SignedBc4},
    {"ATI2", BlockCodec::Bc5},
    {"A2XY", BlockCodec::Bc5},
    {"BC5U", BlockCodec::Bc5},
    {"BC5S", BlockCodec::SignedBc5},
}};

/// Direct3D 9's format numbers, which stand in place of a FourCC, and the DXGI numbers of the same layouts.
constexpr std::array<std::pair<quint32, quint32>, 8> dxgiByDirect3dNumber{
    {{36, 11}, {110, 13}, {111, 54}, {112, 34}, {113, 10}, {114, 41}, {115, 16}, {116, 2}}};

Error unknownFormat(const QString &name)
{
    return {ErrorCode::Unsupported, Tr::tr("Coffer does not read the pixel format %1").arg(name)};
}

PixelFormat formatOf(const DxgiFamily &family, bool isSigned)
{
    if (const auto *codec = std::get_if<BlockCodec>(&family.layout))
        return blockFormat(*codec);
    if (const auto *floats = std::get_if<FloatChannels>(&family.layout))
        return floatFormat(floats->count, floats->bits);
    if (std::holds_alternative<PackedFloats>(family.layout))
        return r11g11b10Format();
    auto masks = std::get<ChannelMasks>(family.layout);
    masks.isSigned = isSigned;
    return maskedFormat(masks);
}

Result<PixelFormat> findFourCcFormat(const QByteArray &fourCc)
{
    for (const auto &[name, codec] : codecByFourCc) {
        if (name == fourCc)
            return name == "DXT2" || name == "DXT4" ? premultiplied(blockFormat(codec)) : blockFormat(codec);
    }
    const auto number = qFromLittleEndian<quint32>(fourCc.constData());
    for (const auto &[direct3d, dxgi] : dxgiByDirect3dNumber) {
        if (direct3d == number)
            return findDxgiFormat(dxgi);
    }
    return unknownFormat(number < 256 ? QString::number(number) : printable(QString::fromLatin1(fourCc)));
}

Result<PixelFormat> findMaskedFormat(quint32 flags, ChannelMasks masks)
{
    masks.isSigned = (flags & signedFlag) != 0;
    if ((flags & (alphaIsValidFlag | alphaOnlyFlag | signedFlag)) == 0)
        masks.alpha = 0;
    if ((flags & (rgbFlag | signedFlag)) == 0) {
        masks.green = masks.blue = 0;
        masks.red = (flags & luminanceFlag) != 0 ? masks.red : 0;
    }

    // Three slips of well-known writers: A8L8 that claims 8 bits; L8 and A8L8 with the masks of a 32-bit pixel;
    // and 10:10:10:2 from D3DX, which swapped red and blue.
    if (masks.pixelBits == 8 && masks.red == 0xFF && masks.alpha == 0xFF00)
        masks.pixelBits = 16;
    if ((flags & luminanceFlag) != 0 && masks.red > 0xFFFF && (masks.pixelBits == 8 || masks.pixelBits == 16)) {
        masks.red = 0xFF;
        masks.alpha = masks.pixelBits == 16 ? 0xFF00 : 0;
    }
    if (masks.green == 0xFFC00 && !masks.isSigned)
        std::swap(masks.red, masks.blue);

    const quint64 usedBits = masks.red | masks.green | masks.blue | masks.alpha;
    if (masks.pixelBits <= 0 || masks.pixelBits > 32 || masks.pixelBits % 8 != 0)
        return unknownFormat(Tr::tr("with %n bit(s) a pixel", nullptr, masks.pixelBits));
    if (usedBits == 0 || usedBits >> masks.pixelBits != 0)
        return Error{ErrorCode::Damaged, Tr::tr("the colour masks do not fit a pixel of %1 bits").arg(masks.pixelBits)};
    return maskedFormat(masks);
}

/// Some writers give a FourCC and leave the flags at zero.
bool goesByFourCc(const LegacyFormat &legacy)
{
    return (legacy.flags & fourCcFlag) != 0 || legacy.flags == 0;
}

} // namespace

bool LegacyFormat::isDx10() const
{
    return goesByFourCc(*this) && fourCc == "DX10";
}

bool LegacyFormat::hasPalette() const
{
    return !goesByFourCc(*this) && (flags & paletteFlag) != 0;
}

Result<PixelFormat> findLegacyFormat(const LegacyFormat &legacy)
{
    if (goesByFourCc(legacy))
        return findFourCcFormat(legacy.fourCc);
    if ((legacy.flags & maskFlags) != 0)
        return findMaskedFormat(legacy.flags, legacy.masks);
    return unknownFormat(Tr::tr("with the flags %1").arg(hexText(legacy.flags, 8)));
}

Result<PixelFormat> findDxgiFormat(quint32 number)
{
    for (const DxgiFamily &family : dxgiFamilies) {
        const std::array numbers{family.plain, family.typeless, family.srgb, family.withSign};
        if (number == 0 || std::ranges::count(numbers, number) == 0)
            continue;
        PixelFormat format = formatOf(family, number == family.withSign);
        if (number == family.srgb)
            format.name += u" sRGB";
        return format;
    }
    return unknownFormat(u"DXGI %1"_s.arg(number));
}

} // namespace coffer::dds
