#include "core/content/image/displayimage.h"

#include "core/content/image/imagefile.h"

#include <bit>

namespace coffer {

namespace {

/// A pane is never so small that a smaller copy would be drawn.
constexpr int smallestReduction = 128;

std::span<const QRgb> lineOf(const QImage &image, int y)
{
    return {reinterpret_cast<const QRgb *>(image.constScanLine(y)), static_cast<size_t>(image.width())};
}

template<typename FillLine>
Result<QImage> makeImage(QSize size, QImage::Format format, const JobContext &context, FillLine fillLine)
{
    COFFER_LET(image, allocateImage(size, true));
    image.reinterpretAsFormat(format);
    for (int y = 0; y < size.height(); ++y) {
        COFFER_TRY(context.checkCancelled());
        fillLine(y, reinterpret_cast<QRgb *>(image.scanLine(y)));
    }
    return std::move(image);
}

Result<QImage> withChannels(const QImage &image, Channels channels, const JobContext &context)
{
    const auto bits = [](bool isShown) { return isShown ? 255 : 0; };
    const QRgb kept = qRgba(bits(channels.red), bits(channels.green), bits(channels.blue), bits(channels.alpha));
    const bool isSingle = std::popcount(kept) == 8;
    const auto shown = [&](QRgb pixel) {
        if (!isSingle)
            return (pixel & kept) | (channels.alpha ? 0 : ~RGB_MASK);
        const auto level = static_cast<int>(pixel >> std::countr_zero(kept));
        return qRgb(level, level, level);
    };
    return makeImage(image.size(), image.format(), context,
                     [&](int y, QRgb *line) { std::ranges::transform(lineOf(image, y), line, shown); });
}

/// The mean of four pixels, taken two channels at a time.
QRgb meanOf(const std::array<QRgb, 4> &pixels)
{
    constexpr QRgb everyOtherChannel = 0x00FF00FF;
    QRgb redAndBlue = 0x00020002;
    QRgb alphaAndGreen = 0x00020002;
    for (const QRgb pixel : pixels) {
        redAndBlue += pixel & everyOtherChannel;
        alphaAndGreen += pixel >> 8 & everyOtherChannel;
    }
    return (redAndBlue >> 2 & everyOtherChannel) | (alphaAndGreen >> 2 & everyOtherChannel) << 8;
}

/// QImage::scaled() cannot be cancelled, and would first copy the whole picture to premultiply it.
Result<QImage> halved(const QImage &image, const JobContext &context)
{
    const QSize size((image.width() + 1) / 2, (image.height() + 1) / 2);
    const bool isStraight = image.format() == QImage::Format_ARGB32;
    const QImage::Format format = isStraight ? QImage::Format_ARGB32_Premultiplied : image.format();
    return makeImage(size, format, context, [&](int y, QRgb *line) {
        const auto upper = lineOf(image, 2 * y);
        const auto lower = lineOf(image, std::min(2 * y + 1, image.height() - 1));
        for (size_t left = 0; left < upper.size(); left += 2) {
            const size_t right = std::min(left + 1, upper.size() - 1);
            std::array pixels{upper[left], upper[right], lower[left], lower[right]};
            if (isStraight)
                std::ranges::transform(pixels, pixels.begin(), [](QRgb pixel) { return qPremultiply(pixel); });
            line[left / 2] = meanOf(pixels);
        }
    });
}

} // namespace

Result<DisplayImage> DisplayImage::prepare(QImage image, Channels channels, JobContext &context)
{
    if (channels != Channels()) {
        COFFER_LET(chosen, withChannels(image, channels, context));
        image = chosen;
    }
    DisplayImage display;
    display.m_reductions << image;
    while (std::max(image.width(), image.height()) > smallestReduction) {
        COFFER_LET(smaller, halved(image, context));
        image = smaller;
        display.m_reductions << image;
    }
    return display;
}

const QImage &DisplayImage::forScale(double scale) const
{
    qsizetype index = 0;
    while (index + 1 < m_reductions.size() && scale * (2 << index) <= 1)
        ++index;
    return m_reductions.at(index);
}

} // namespace coffer
