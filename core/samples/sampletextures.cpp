#include "core/samples/sampletextures.h"

#include "core/io/bytewriter.h"

#include <QImage>

#include <array>
#include <bit>
#include <cmath>

namespace coffer::samples {

namespace {

enum class Storage { Plain, Blocks };

/// From 0 to 1, and always the same for one cell.
double cellNoise(double x, double y)
{
    const double scrambled = std::sin(std::floor(x) * 12.9898 + std::floor(y) * 78.233) * 43'758.5453;
    return scrambled - std::floor(scrambled);
}

double smoothNoise(double x, double y)
{
    const auto alongX = [x](double row) {
        return std::lerp(cellNoise(x, row), cellNoise(x + 1, row), x - std::floor(x));
    };
    return std::lerp(alongX(y), alongX(y + 1), y - std::floor(y));
}

QRgb blend(QRgb from, QRgb to, double amount, double opacity = 1)
{
    const auto channel = [&](int (*of)(QRgb)) {
        return qRound(std::lerp(of(from), of(to), std::clamp(amount, 0.0, 1.0)));
    };
    return qRgba(channel(qRed), channel(qGreen), channel(qBlue), qRound(255 * std::clamp(opacity, 0.0, 1.0)));
}

QImage paint(int side, const std::function<QRgb(double, double)> &pattern)
{
    QImage image(side, side, QImage::Format_ARGB32);
    for (int y = 0; y < side; ++y) {
        for (int x = 0; x < side; ++x)
            image.setPixel(x, y, pattern((x + 0.5) / side, (y + 0.5) / side));
    }
    return image;
}

quint16 to565(QRgb colour)
{
    return static_cast<quint16>((qRed(colour) >> 3) << 11 | (qGreen(colour) >> 2) << 5 | qBlue(colour) >> 3);
}

/// Takes the lightest and the darkest pixel as the block's two colours.
void writeBlock(ByteWriter &out, const QImage &image, int left, int top)
{
    std::array<QRgb, 16> pixels{};
    for (int i = 0; i < 16; ++i)
        pixels.at(i) = image.pixel((left + i % 4) % image.width(), (top + i / 4) % image.height());
    auto [second, first] = std::ranges::minmax(pixels, {}, [](QRgb pixel) { return qGray(pixel); });
    if (to565(first) < to565(second))
        std::swap(first, second);

    constexpr std::array<quint32, 4> indexOfStep{0, 2, 3, 1};
    const int span = qGray(second) - qGray(first);
    quint32 indices = 0;
    for (int i = 0; i < 16 && span != 0 && to565(first) != to565(second); ++i)
        indices |= indexOfStep.at(qRound(3.0 * (qGray(pixels.at(i)) - qGray(first)) / span)) << (2 * i);
    out.u16(to565(first)).u16(to565(second)).u32(indices);
}

void writeLevel(ByteWriter &out, const QImage &image, Storage storage)
{
    const int step = storage == Storage::Blocks ? 4 : 1;
    for (int y = 0; y < image.height(); y += step) {
        for (int x = 0; x < image.width(); x += step) {
            if (storage == Storage::Blocks)
                writeBlock(out, image, x, y);
            else
                out.u32(image.pixel(x, y));
        }
    }
}

QByteArray makeDds(const QList<QImage> &faces, Storage storage)
{
    constexpr quint32 sizeAndMipFields = 0x21007;
    constexpr quint32 textureWithMips = 0x401008;
    constexpr quint32 allCubeFaces = 0xFE00;
    const auto side = static_cast<quint32>(faces.first().width());

    ByteWriter out;
    out.bytes("DDS ").u32(124).u32(sizeAndMipFields).u32(side).u32(side).zeros(8).u32(std::bit_width(side)).zeros(44);
    if (storage == Storage::Blocks)
        out.u32(32).u32(0x4).bytes("DXT1").zeros(20);
    else
        out.u32(32).u32(0x41).u32(0).u32(32).u32(0xFF0000).u32(0xFF00).u32(0xFF).u32(0xFF000000);
    out.u32(textureWithMips).u32(faces.size() > 1 ? allCubeFaces : 0).zeros(12);

    for (const QImage &face : faces) {
        for (int size = face.width(); size > 0; size /= 2) {
            const QImage level = face.scaled(size, size, Qt::IgnoreAspectRatio, Qt::SmoothTransformation);
            writeLevel(out, level.convertToFormat(QImage::Format_ARGB32), storage);
        }
    }
    return out.data();
}

} // namespace

QRgb brickPattern(double x, double y)
{
    const double row = y * 8;
    const double column = x * 4 + std::floor(row) / 2;
    const double toEdge = std::min(std::abs(column - std::round(column)) * 2, std::abs(row - std::round(row)));
    const double grit = 0.3 * smoothNoise(x * 40, y * 40) + 0.2 * smoothNoise(x * 170, y * 170);
    if (toEdge < 0.03 + grit * 0.1)
        return blend(0x7D766A, 0xC4BCAA, grit * 1.6);
    return blend(0x4F2419, 0xC47A52, 0.4 * cellNoise(column, row) + grit + std::min(toEdge, 0.2) - 0.1);
}

QRgb gemPattern(double x, double y)
{
    const double distance = std::abs(x - 0.5) * 1.3 + std::abs(y - 0.5);
    const double facet = distance < 0.24 ? 0.9 - y * 0.5 : 0.15 + (x < 0.5 ? 0.25 : 0) + (y < 0.5 ? 0.45 : 0);
    return blend(0x102A78, 0x9FDCFF, facet, (0.46 - distance) * 60);
}

QRgb leafPattern(double x, double y)
{
    const double fromStem = std::abs(x - 0.5 - 0.04 * std::sin(y * 5));
    const double halfWidth = y < 0.86 ? 0.3 * std::sin(y * y * 2 + y * 1.9) : 0;
    const bool isVein = fromStem < 0.008 || std::fmod(y + fromStem, 0.11) < 0.008;
    const double shade = isVein ? 1 : 0.6 * smoothNoise(x * 9, y * 9) + 0.3 - fromStem;
    return blend(0x1F5A24, 0xA9CF62, shade, (std::max(halfWidth, 0.011) - fromStem) * 200);
}

QRgb skyPattern(double x, double y)
{
    const double hills = 0.62 + 0.04 * std::sin(x * 18.85) + 0.02 * std::sin(x * 50.27);
    return y > hills ? blend(0x2A2438, 0x0D0B14, (y - hills) * 3) : blend(0x1B2A5E, 0xF5A25D, y * y * 2.6);
}

QRgb woodPattern(double x, double y)
{
    const double plank = x * 5;
    const double grain = std::sin(x * 330 + 14 * smoothNoise(x * 9, y * 3 + std::floor(plank) * 7));
    if (std::abs(plank - std::round(plank)) < 0.025)
        return qRgb(0x2A, 0x18, 0x0C);
    return blend(0x5A3618, 0xC99654,
                 0.3 + 0.3 * cellNoise(plank, 3) + 0.12 * grain + 0.2 * smoothNoise(x * 200, y * 14));
}

QByteArray plainTexture(int side, Pattern pattern)
{
    return makeDds({paint(side, pattern)}, Storage::Plain);
}

QByteArray blockTexture(int side, Pattern pattern)
{
    return makeDds({paint(side, pattern)}, Storage::Blocks);
}

QByteArray cubeTexture(int side, Pattern pattern)
{
    const auto wall = [&](int quarter) {
        return paint(side, [&](double x, double y) { return pattern((quarter + x) / 4, y); });
    };
    const auto cap = [&](double y) { return paint(side, [&](double, double) { return pattern(0, y); }); };
    return makeDds({wall(1), wall(3), cap(0), cap(1), wall(0), wall(2)}, Storage::Plain);
}

} // namespace coffer::samples
