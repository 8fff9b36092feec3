#pragma once

#include "widgets/previews/hex/bytewindow.h"
#include "widgets/previews/hex/hexlayout.h"

#include <QPalette>

class QPainter;

namespace coffer {

/// Draws the rows of a HexView.
struct HexPainter {
    QPainter &painter;
    const HexLayout &layout;
    const ByteWindow &bytes;
    QPalette palette;
    ByteRange selection;
    HexColumn activeColumn; ///< Its selection is drawn in full, and the other's faintly.

    void paintRows(quint64 firstOffset, int height) const;

private:
    void paintRow(int row, quint64 offset) const;
    void paintByte(HexColumn column, QRectF cell, quint64 offset) const;
    void drawText(QPointF topLeft, const QString &text, const QColor &ink) const;
    bool isSelected(quint64 offset) const { return offset >= selection.offset && offset < selection.end(); }
};

} // namespace coffer
