#include "widgets/previews/hex/hexpainter.h"

#include "core/base/wording.h"
#include "core/content/bytes/hexnotation.h"
#include "widgets/previews/controls.h"

#include <QPainter>

namespace coffer {

void HexPainter::paintRows(quint64 firstOffset, int height) const
{
    painter.fillRect(QRectF(0, 0, layout.gutterRight(), height), fadedInk(palette, 0.05F));
    quint64 offset = firstOffset;
    for (int row = 0; row * layout.rowHeight() < height && offset < bytes.size(); ++row) {
        paintRow(row, offset);
        offset += layout.bytesPerRow();
    }
}

void HexPainter::paintRow(int row, quint64 offset) const
{
    drawText(QPointF(layout.offsetLeft(), row * layout.rowHeight()), hexText(offset, layout.offsetDigits()).sliced(2),
             fadedInk(palette));

    const auto count = static_cast<int>(std::min<quint64>(layout.bytesPerRow(), bytes.size() - offset));
    for (const HexColumn column : {HexColumn::Digits, HexColumn::Text}) {
        QRectF selected;
        for (int index = 0; index < count; ++index) {
            if (isSelected(offset + index))
                selected |= layout.cell(column, row, index);
        }
        QColor highlight = palette.color(QPalette::Highlight);
        highlight.setAlphaF(column == activeColumn ? 1.0F : 0.3F);
        painter.fillRect(selected, highlight);
        for (int index = 0; index < count; ++index)
            paintByte(column, layout.cell(column, row, index), offset + index);
    }
}

void HexPainter::paintByte(HexColumn column, QRectF cell, quint64 offset) const
{
    const std::optional<quint8> byte = bytes.at(offset);
    const bool isText = column == HexColumn::Text;
    QString text = isText ? QStringLiteral(" ") : QStringLiteral("··");
    bool isFaint = true;
    if (byte) {
        const QByteArray value(1, static_cast<char>(*byte));
        text = isText ? hexnotation::asText(value) : hexnotation::fromBytes(value);
        // Zeros and stand-in dots step back, so that the data's structure shows.
        isFaint = isText ? text.front().unicode() != *byte : *byte == 0;
    }

    QColor ink = isFaint ? fadedInk(palette, 0.45F) : palette.color(QPalette::Text);
    if (column == activeColumn && isSelected(offset))
        ink = palette.color(QPalette::HighlightedText);
    drawText(cell.topLeft() + QPointF(isText ? 0 : layout.characterWidth() / 2, 0), text, ink);
}

void HexPainter::drawText(QPointF topLeft, const QString &text, const QColor &ink) const
{
    painter.setPen(ink);
    painter.drawText(topLeft + QPointF(0, painter.fontMetrics().ascent() + 1), text);
}

} // namespace coffer
