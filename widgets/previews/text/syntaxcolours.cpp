#include "widgets/previews/text/syntaxcolours.h"

#include <QPalette>

namespace coffer {

namespace {

/// In the order of TokenKind.
constexpr std::array<QRgb, 5> inksOnLight{0x626A73, 0x1A7433, 0xA04A00, 0x1F4FBF, 0x8A2BA8};
constexpr std::array<QRgb, 5> inksOnDark{0x9AA3AD, 0x8FD19A, 0xF2B272, 0x82B4FF, 0xD9A5F0};

} // namespace

QList<QTextLayout::FormatRange> syntaxFormats(std::span<const Token> tokens, int start, int length,
                                              const QPalette &palette)
{
    const auto &inks = palette.color(QPalette::Base).lightness() < 128 ? inksOnDark : inksOnLight;
    std::array<QTextCharFormat, inksOnLight.size()> formats;
    for (size_t kind = 0; kind < formats.size(); ++kind)
        formats.at(kind).setForeground(QColor(inks.at(kind)));

    QList<QTextLayout::FormatRange> ranges;
    const int end = start + length;
    for (auto token = std::ranges::upper_bound(tokens, start, {}, &Token::end);
         token != tokens.end() && token->start < end; ++token) {
        const int first = std::max(token->start, start);
        ranges.append({first - start, std::min(token->end, end) - first, formats.at(static_cast<size_t>(token->kind))});
    }
    return ranges;
}

} // namespace coffer
