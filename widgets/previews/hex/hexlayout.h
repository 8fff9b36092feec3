#pragma once

#include <QFontMetricsF>
#include <QRectF>

namespace coffer {

enum class HexColumn { Digits, Text };

/// Where the parts of a hex row lie: its offset, two digits for each byte, and the bytes as text.
class HexLayout
{
public:
    HexLayout() = default;
    /// Takes as many bytes to a row as fit in `width`: 16, 8 or 4.
    HexLayout(const QFontMetricsF &metrics, quint64 contentSize, int width);

    int bytesPerRow() const { return m_bytesPerRow; }
    int offsetDigits() const { return m_offsetDigits; }
    int rowHeight() const { return m_rowHeight; }
    qreal characterWidth() const { return m_characterWidth; }

    qreal offsetLeft() const { return m_characterWidth; }
    /// The right edge of the strip behind the offsets.
    qreal gutterRight() const { return (m_offsetDigits + 1.75) * m_characterWidth; }
    /// The room of a row's byte. In the digits, half a blank lies to either side.
    QRectF cell(HexColumn column, int row, int index) const;

    HexColumn columnAt(qreal x) const;
    /// The index within a row of the byte nearest to `x`.
    int indexAt(HexColumn column, qreal x) const;

private:
    qreal m_characterWidth = 1;
    int m_rowHeight = 1;
    int m_offsetDigits = 8;
    int m_bytesPerRow = 16;
};

} // namespace coffer
