#include "widgets/previews/hex/hexview.h"

#include "widgets/previews/controls.h"
#include "widgets/previews/hex/hexpainter.h"

#include <QApplication>
#include <QKeyEvent>
#include <QPainter>
#include <QScrollBar>
#include <QtMath>

namespace coffer {

HexView::HexView(ByteWindow *bytes, QWidget *parent)
    : QAbstractScrollArea(parent)
    , m_bytes(bytes)
{
    setAccessibleName(tr("Bytes"));
    setFrameShape(QFrame::NoFrame);
    setLayoutDirection(Qt::LeftToRight);
    // A bar that came and went would change the bytes in a row, and so the need for itself.
    setVerticalScrollBarPolicy(Qt::ScrollBarAlwaysOn);
    setFont(fixedFont());
    connect(m_bytes, &ByteWindow::sourceChanged, this, &HexView::startOver);
    connect(m_bytes, &ByteWindow::bytesChanged, viewport(), qOverload<>(&QWidget::update));
}

ByteRange HexView::selection() const
{
    const auto [first, last] = std::minmax(m_anchor, m_cursor);
    return ByteRange{quint64(first), quint64(last - first + 1)}.clampedTo(m_bytes->size());
}

void HexView::select(ByteRange range)
{
    const auto row = static_cast<qint64>(range.offset / m_layout.bytesPerRow());
    if (row < m_topRow || row >= m_topRow + fullRowCount())
        scrollToRow(row - fullRowCount() / 3);
    moveCursor(static_cast<qint64>(range.end()) - 1, false);
    moveCursor(static_cast<qint64>(range.offset), true);
}

void HexView::selectAll()
{
    m_anchor = 0;
    m_cursor = std::max<qint64>(static_cast<qint64>(m_bytes->size()) - 1, 0);
    viewport()->update();
    Q_EMIT selectionChanged();
}

void HexView::paintEvent(QPaintEvent *)
{
    QPainter painter(viewport());
    if (m_bytes->size() == 0) {
        painter.setFont(QApplication::font());
        painter.setPen(fadedInk(palette()));
        painter.drawText(viewport()->rect(), Qt::AlignCenter, tr("This file is empty."));
        return;
    }
    const HexPainter rows{painter, m_layout, *m_bytes, palette(), selection(), m_activeColumn};
    rows.paintRows(firstVisibleOffset(), viewport()->height());
}

void HexView::resizeEvent(QResizeEvent *)
{
    updateLayout();
}

void HexView::changeEvent(QEvent *event)
{
    QAbstractScrollArea::changeEvent(event);
    if (event->type() == QEvent::FontChange)
        updateLayout();
}

void HexView::keyPressEvent(QKeyEvent *event)
{
    const std::optional<qint64> target = targetOf(*event);
    if (!target) {
        event->ignore();
        return;
    }
    if (event->key() == Qt::Key_PageUp || event->key() == Qt::Key_PageDown)
        scrollToRow(m_topRow + (*target - m_cursor) / m_layout.bytesPerRow());
    moveCursor(*target, event->modifiers().testFlag(Qt::ShiftModifier));
}

void HexView::mousePressEvent(QMouseEvent *event)
{
    if (event->button() != Qt::LeftButton)
        return;
    m_activeColumn = m_layout.columnAt(event->position().x());
    moveCursor(offsetAt(event->position()), event->modifiers().testFlag(Qt::ShiftModifier));
}

void HexView::mouseMoveEvent(QMouseEvent *event)
{
    if (!event->buttons().testFlag(Qt::LeftButton))
        return;
    m_dragPosition = event->position();
    if (m_dragPosition.y() >= 0 && m_dragPosition.y() < viewport()->height()) {
        m_dragTimer.stop();
        moveCursor(offsetAt(m_dragPosition), true);
    } else if (!m_dragTimer.isActive()) {
        m_dragTimer.start(40, this);
    }
}

void HexView::mouseReleaseEvent(QMouseEvent *)
{
    m_dragTimer.stop();
}

void HexView::wheelEvent(QWheelEvent *event)
{
    m_wheelRemainder += event->angleDelta().y() * QApplication::wheelScrollLines();
    scrollToRow(m_topRow - m_wheelRemainder / QWheelEvent::DefaultDeltasPerStep);
    m_wheelRemainder %= QWheelEvent::DefaultDeltasPerStep;
}

void HexView::timerEvent(QTimerEvent *event)
{
    if (event->timerId() == m_dragTimer.timerId())
        moveCursor(offsetAt(m_dragPosition), true);
    else
        QAbstractScrollArea::timerEvent(event);
}

void HexView::scrollContentsBy(int, int)
{
    const QScrollBar *bar = verticalScrollBar();
    if (bar->value() != m_topRow / rowsPerStep())
        scrollToRow(bar->value() == bar->maximum() ? lastTopRow() : bar->value() * rowsPerStep());
}

void HexView::startOver()
{
    m_topRow = m_anchor = m_cursor = 0;
    updateLayout();
    Q_EMIT selectionChanged();
}

void HexView::updateLayout()
{
    const auto topOffset = static_cast<qint64>(firstVisibleOffset());
    m_layout = HexLayout(QFontMetricsF(font()), m_bytes->size(), viewport()->width());
    verticalScrollBar()->setRange(0, static_cast<int>(lastTopRow() / rowsPerStep()));
    verticalScrollBar()->setPageStep(fullRowCount());
    scrollToRow(topOffset / m_layout.bytesPerRow());
}

std::optional<qint64> HexView::targetOf(const QKeyEvent &event) const
{
    const auto last = static_cast<qint64>(m_bytes->size()) - 1;
    const qint64 width = m_layout.bytesPerRow();
    const qint64 index = m_cursor % width;
    const bool isWholeFile = event.modifiers().testFlag(Qt::ControlModifier);
    const auto rowsAway = [&](qint64 rows) {
        return std::clamp<qint64>(m_cursor / width + rows, 0, std::max<qint64>(last, 0) / width) * width + index;
    };
    switch (event.key()) {
    case Qt::Key_Left:
        return m_cursor - 1;
    case Qt::Key_Right:
        return m_cursor + 1;
    case Qt::Key_Up:
        return rowsAway(-1);
    case Qt::Key_Down:
        return rowsAway(1);
    case Qt::Key_PageUp:
        return rowsAway(-fullRowCount());
    case Qt::Key_PageDown:
        return rowsAway(fullRowCount());
    case Qt::Key_Home:
        return isWholeFile ? 0 : m_cursor - index;
    case Qt::Key_End:
        return isWholeFile ? last : m_cursor - index + width - 1;
    default:
        return std::nullopt;
    }
}

qint64 HexView::offsetAt(QPointF position) const
{
    const qint64 row = m_topRow + qFloor(position.y() / m_layout.rowHeight());
    return row * m_layout.bytesPerRow() + m_layout.indexAt(m_activeColumn, position.x());
}

void HexView::moveCursor(qint64 offset, bool extendsSelection)
{
    m_cursor = std::max<qint64>(std::min(offset, static_cast<qint64>(m_bytes->size()) - 1), 0);
    if (!extendsSelection)
        m_anchor = m_cursor;
    const qint64 row = m_cursor / m_layout.bytesPerRow();
    scrollToRow(std::clamp(m_topRow, row - fullRowCount() + 1, row));
    Q_EMIT selectionChanged();
}

void HexView::scrollToRow(qint64 row)
{
    m_topRow = std::clamp<qint64>(row, 0, lastTopRow());
    verticalScrollBar()->setValue(static_cast<int>(m_topRow / rowsPerStep()));
    m_bytes->request({firstVisibleOffset(), quint64(fullRowCount() + 1) * m_layout.bytesPerRow()});
    viewport()->update();
}

int HexView::fullRowCount() const
{
    return std::max(1, viewport()->height() / m_layout.rowHeight());
}

qint64 HexView::lastTopRow() const
{
    const auto rowCount = static_cast<qint64>((m_bytes->size() + m_layout.bytesPerRow() - 1) / m_layout.bytesPerRow());
    return std::max<qint64>(rowCount - fullRowCount(), 0);
}

qint64 HexView::rowsPerStep() const
{
    return (lastTopRow() >> 30) + 1;
}

} // namespace coffer
