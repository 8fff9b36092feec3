#include "widgets/previews/image/checkerboard.h"

#include <QPainter>
#include <QPalette>
#include <QPixmap>

namespace coffer {

QBrush checkerboard(const QPalette &palette)
{
    constexpr int checkerSide = 8;
    QPixmap tile(2 * checkerSide, 2 * checkerSide);
    // Greys against which both black and white stand out.
    const bool isDark = palette.color(QPalette::Base).lightness() < 128;
    const QColor lighter = isDark ? QColor(116, 116, 116) : QColor(232, 232, 232);
    tile.fill(lighter);
    QPainter painter(&tile);
    for (const int corner : {0, checkerSide})
        painter.fillRect(corner, corner, checkerSide, checkerSide, lighter.darker(isDark ? 130 : 118));
    painter.end();
    return tile;
}

} // namespace coffer
