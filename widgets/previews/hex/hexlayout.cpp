#include "widgets/previews/hex/hexlayout.h"

#include <QtMath>

#include <bit>

namespace coffer {

namespace {

constexpr int bytesPerGroup = 4;
constexpr qreal groupGap = 0.5;

} // namespace

HexLayout::HexLayout(const QFontMetricsF &metrics, quint64 contentSize, int width)
    : m_characterWidth(metrics.horizontalAdvance(u'0'))
    , m_rowHeight(qCeil(metrics.height()) + 2)
    , m_offsetDigits(std::max(6, static_cast<int>(std::bit_width(contentSize) + 3) / 4))
{
    while (m_bytesPerRow > bytesPerGroup && cell(HexColumn::Text, 0, m_bytesPerRow - 1).right() > width)
        m_bytesPerRow /= 2;
}

QRectF HexLayout::cell(HexColumn column, int row, int index) const
{
    const auto digitsLeft = [this](int byte) {
        const int group = byte / bytesPerGroup;
        return m_offsetDigits + 2.25 + 3 * byte + group * groupGap;
    };
    const bool isText = column == HexColumn::Text;
    const qreal left = isText ? digitsLeft(m_bytesPerRow) + 0.5 + index : digitsLeft(index);
    return {left * m_characterWidth, qreal(row * m_rowHeight), (isText ? 1 : 3) * m_characterWidth, qreal(m_rowHeight)};
}

HexColumn HexLayout::columnAt(qreal x) const
{
    return x < cell(HexColumn::Text, 0, 0).left() - m_characterWidth / 2 ? HexColumn::Digits : HexColumn::Text;
}

int HexLayout::indexAt(HexColumn column, qreal x) const
{
    int index = 0;
    while (index + 1 < m_bytesPerRow && x >= cell(column, 0, index + 1).left())
        ++index;
    return index;
}

} // namespace coffer
