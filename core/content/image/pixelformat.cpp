#include "core/content/image/pixelformat.h"

#include "core/base/tr.h"
#include "core/content/image/blockcompression.h"
#include "core/content/image/linearlight.h"

#include <QFloat16>
#include <QtEndian>

#include <bit>

namespace coffer {

namespace {

template<size_t Size, typename DecodeBlock>
PixelFormat formatOfBlocks(const QString &name, bool hasAlpha, DecodeBlock decode)
{
    return {name, 4, Size, hasAlpha, [decode](ByteView units, std::span<QRgb> pixels) {
                for (size_t index = 0; index < units.size() / Size; ++index)
                    std::ranges::copy(decode(units.subspan(index * Size).template first<Size>()), &pixels[index * 16]);
            }};
}

template<typename DecodePixel>
PixelFormat formatOfPixels(const QString &name, int pixelBits, bool hasAlpha, const DecodePixel &decode)
{
    const int size = pixelBits / 8;
    return {name, 1, size, hasAlpha, [size, decode](ByteView units, std::span<QRgb> pixels) {
                for (size_t index = 0; index < pixels.size(); ++index)
                    pixels[index] = decode(units.subspan(index * size, size));
            }};
}

template<typename Change>
PixelFormat::Decoder followedBy(PixelFormat::Decoder decode, Change change)
{
    return [decode = std::move(decode), change](ByteView units, std::span<QRgb> pixels) {
        decode(units, pixels);
        std::ranges::transform(pixels, pixels.begin(), change);
    };
}

template<typename Change>
PixelFormat changed(PixelFormat format, Change change)
{
    format.decode = followedBy(std::move(format.decode), change);
    if (format.decodeAsStored)
        format.decodeAsStored = followedBy(std::move(format.decodeAsStored), change);
    return format;
}

/// `zero` is the level of the blue that is not stored.
PixelFormat withAddedBlue(PixelFormat format, int zero)
{
    format.decodeAsStored =
        followedBy(format.decode, [zero](QRgb pixel) { return qRgb(qRed(pixel), qGreen(pixel), zero); });
    return format;
}

using LevelOfHalf = int (*)(quint16 half);

/// `make` gives the format for a way of turning light into levels.
PixelFormat ofLinearLight(const std::function<PixelFormat(LevelOfHalf)> &make)
{
    PixelFormat format = make(displayLevel);
    format.decodeAsStored = make(linearLevel).decode;
    return format;
}

PixelFormat bc6hFormat(const QString &name, bool isSigned)
{
    return ofLinearLight([&](LevelOfHalf level) {
        return formatOfBlocks<16>(name, false, [=](bc::LongBlock block) {
            bc::Pixels pixels;
            std::ranges::transform(bc::decodeBc6hHalves(block, isSigned), pixels.begin(), [level](const auto &half) {
                return qRgb(level(half[0]), level(half[1]), level(half[2]));
            });
            return pixels;
        });
    });
}

/// Takes one channel out of a pixel and scales it to 8 bits.
class MaskedChannel
{
public:
    MaskedChannel(quint64 mask, bool isSigned, quint8 levelIfAbsent)
        : m_levels{levelIfAbsent}
    {
        if (mask == 0)
            return;
        // The bits below a channel's top 16 cannot change its level, and would make the table huge.
        m_shift = std::max(std::countr_zero(mask), static_cast<int>(std::bit_width(mask)) - 16);
        m_largest = mask >> m_shift;
        m_levels.resize(m_largest + 1);
        const bool hasSign = isSigned && m_largest > 1;
        for (quint64 value = 0; value <= m_largest; ++value) {
            // Flipping the sign bit counts from the lowest value, which stands for -1 as its neighbour does.
            const quint64 rank = hasSign ? std::max<quint64>(value ^ std::bit_floor(m_largest), 1) - 1 : value;
            const quint64 topRank = hasSign ? m_largest - 1 : m_largest;
            m_levels[value] = (rank * 255 + topRank / 2) / topRank;
        }
    }

    int operator()(quint64 pixel) const { return m_levels[pixel >> m_shift & m_largest]; }

private:
    int m_shift = 0;
    quint64 m_largest = 0;
    std::vector<quint8> m_levels;
};

QString nameOfMasks(const ChannelMasks &masks)
{
    const bool isGrey = masks.green == 0 && masks.blue == 0;
    std::array<std::pair<quint64, char>, 4> channels{
        {{masks.red, isGrey ? 'L' : 'R'}, {masks.green, 'G'}, {masks.blue, 'B'}, {masks.alpha, 'A'}}};
    std::ranges::sort(channels);
    QString name;
    int unusedBits = masks.pixelBits;
    for (const auto &[mask, letter] : channels) {
        if (mask != 0)
            name += QLatin1Char(letter) + QString::number(std::popcount(mask));
        unusedBits -= std::popcount(mask);
    }
    if (unusedBits > 0)
        name += u'X' + QString::number(unusedBits);
    return masks.isSigned ? Tr::tr("%1 signed").arg(name) : name;
}

} // namespace

PixelFormat blockFormat(BlockCodec codec)
{
    switch (codec) {
    case BlockCodec::Bc1:
        return formatOfBlocks<8>(u"BC1 (DXT1)"_s, true, bc::decodeBc1);
    case BlockCodec::Bc2:
        return formatOfBlocks<16>(u"BC2 (DXT3)"_s, true, bc::decodeBc2);
    case BlockCodec::Bc3:
        return formatOfBlocks<16>(u"BC3 (DXT5)"_s, true, bc::decodeBc3);
    case BlockCodec::Rxgb:
        return formatOfBlocks<16>(u"BC3 (RXGB)"_s, false, bc::decodeRxgb);
    case BlockCodec::Bc4:
        return formatOfBlocks<8>(u"BC4"_s, false, bc::decodeBc4);
    case BlockCodec::SignedBc4:
        return formatOfBlocks<8>(Tr::tr("%1 signed").arg(u"BC4"), false, bc::decodeSignedBc4);
    case BlockCodec::Bc5:
        return withAddedBlue(formatOfBlocks<16>(u"BC5"_s, false, bc::decodeBc5), 0);
    case BlockCodec::SignedBc5:
        return withAddedBlue(formatOfBlocks<16>(Tr::tr("%1 signed").arg(u"BC5"), false, bc::decodeSignedBc5), 128);
    case BlockCodec::Bc6h:
        return bc6hFormat(u"BC6H"_s, false);
    case BlockCodec::SignedBc6h:
        return bc6hFormat(Tr::tr("%1 signed").arg(u"BC6H"), true);
    case BlockCodec::Bc7:
        break;
    }
    return formatOfBlocks<16>(u"BC7"_s, true, bc::decodeBc7);
}

PixelFormat maskedFormat(const ChannelMasks &masks)
{
    const bool isGrey = masks.green == 0 && masks.blue == 0;
    const bool isAlphaOnly = isGrey && masks.red == 0;
    const quint64 grey = isAlphaOnly ? masks.alpha : masks.red;
    const MaskedChannel red(isGrey ? grey : masks.red, masks.isSigned, 0);
    const MaskedChannel green(isGrey ? grey : masks.green, masks.isSigned, 0);
    const MaskedChannel blue(isGrey ? grey : masks.blue, masks.isSigned, 0);
    const MaskedChannel alpha(isAlphaOnly ? 0 : masks.alpha, masks.isSigned, 255);
    return formatOfPixels(nameOfMasks(masks), masks.pixelBits, masks.alpha != 0 && !isAlphaOnly, [=](ByteView bytes) {
        quint64 pixel = 0;
        for (size_t index = 0; index < bytes.size(); ++index)
            pixel |= quint64(bytes[index]) << 8 * index;
        return qRgba(red(pixel), green(pixel), blue(pixel), alpha(pixel));
    });
}

PixelFormat floatFormat(int channelCount, int channelBits)
{
    const QString name = Tr::tr("%1 float").arg(u"RGBA"_s.left(channelCount) + QString::number(channelBits));
    return ofLinearLight([&](LevelOfHalf level) {
        return formatOfPixels(name, channelCount * channelBits, channelCount == 4, [=](ByteView bytes) {
            const auto half = [&](int channel) -> quint16 {
                if (channel >= channelCount)
                    return 0;
                if (channelBits == 16)
                    return qFromLittleEndian<quint16>(&bytes[2 * channel]);
                return std::bit_cast<quint16>(qfloat16(qFromLittleEndian<float>(&bytes[4 * channel])));
            };
            const int red = level(half(0));
            if (channelCount == 1)
                return qRgb(red, red, red);
            return qRgba(red, level(half(1)), level(half(2)), channelCount == 4 ? linearLevel(half(3)) : 255);
        });
    });
}

PixelFormat r11g11b10Format()
{
    return ofLinearLight([&](LevelOfHalf level) {
        return formatOfPixels(Tr::tr("%1 float").arg(u"R11G11B10"), 32, false, [level](ByteView bytes) {
            // Each channel is a half float without its sign and its lowest bits.
            const auto pixel = qFromLittleEndian<quint32>(bytes.data());
            return qRgb(level((pixel & 0x7FF) << 4), level((pixel >> 11 & 0x7FF) << 4), level(pixel >> 22 << 5));
        });
    });
}

PixelFormat paletteFormat(const QList<QRgb> &palette, int pixelBits)
{
    Q_ASSERT(palette.size() == 256);
    // Many writers leave a palette's fourth byte at zero, and do not mean an invisible picture.
    const bool usesAlpha = std::ranges::any_of(palette, [](QRgb colour) { return qAlpha(colour) != 0; });
    return formatOfPixels(Tr::tr("256 colours"), pixelBits, usesAlpha || pixelBits == 16, [=](ByteView bytes) {
        const QRgb colour = palette[bytes[0]];
        const int paletteAlpha = usesAlpha ? qAlpha(colour) : 255;
        return qRgba(qRed(colour), qGreen(colour), qBlue(colour), bytes.size() == 2 ? bytes[1] : paletteAlpha);
    });
}

PixelFormat premultiplied(PixelFormat format)
{
    format.name = Tr::tr("%1 premultiplied").arg(format.name);
    return changed(std::move(format), [](QRgb pixel) {
        // Lossy compression can leave a colour above its alpha, which qUnpremultiply() would wrap around.
        const int alpha = qAlpha(pixel);
        return qUnpremultiply(
            qRgba(std::min(qRed(pixel), alpha), std::min(qGreen(pixel), alpha), std::min(qBlue(pixel), alpha), alpha));
    });
}

PixelFormat opaque(PixelFormat format)
{
    format.hasAlpha = false;
    return changed(std::move(format), [](QRgb pixel) { return pixel | ~RGB_MASK; });
}

} // namespace coffer
