#pragma once

#include "widgets/previews/hex/bytewindow.h"
#include "widgets/previews/hex/hexlayout.h"

#include <QAbstractScrollArea>
#include <QBasicTimer>

namespace coffer {

/// Rows of offsets, hex digits and text over content of any size, with a selection by keyboard and mouse.
class HexView : public QAbstractScrollArea
{
    Q_OBJECT

public:
    explicit HexView(ByteWindow *bytes, QWidget *parent = nullptr);

    /// Never empty unless the content is: the byte at the cursor is always selected.
    ByteRange selection() const;
    /// Also scrolls there.
    void select(ByteRange range);
    void selectAll();

    /// The column that was last clicked.
    HexColumn activeColumn() const { return m_activeColumn; }
    const HexLayout &rowLayout() const { return m_layout; }
    quint64 firstVisibleOffset() const { return m_topRow * m_layout.bytesPerRow(); }

Q_SIGNALS:
    void selectionChanged();

protected:
    void paintEvent(QPaintEvent *event) override;
    void resizeEvent(QResizeEvent *event) override;
    void changeEvent(QEvent *event) override;
    void keyPressEvent(QKeyEvent *event) override;
    void mousePressEvent(QMouseEvent *event) override;
    void mouseMoveEvent(QMouseEvent *event) override;
    void mouseReleaseEvent(QMouseEvent *event) override;
    void wheelEvent(QWheelEvent *event) override;
    void timerEvent(QTimerEvent *event) override;
    void scrollContentsBy(int dx, int dy) override;

private:
    void startOver();
    void updateLayout();
    std::optional<qint64> targetOf(const QKeyEvent &event) const;
    qint64 offsetAt(QPointF position) const;
    void moveCursor(qint64 offset, bool extendsSelection);
    void scrollToRow(qint64 row);

    int fullRowCount() const;
    qint64 lastTopRow() const;
    /// A scroll bar counts in an int, so in huge content one of its steps is several rows.
    qint64 rowsPerStep() const;

    ByteWindow *m_bytes;
    HexLayout m_layout;
    HexColumn m_activeColumn = HexColumn::Digits;
    qint64 m_topRow = 0;
    qint64 m_anchor = 0;
    qint64 m_cursor = 0;
    int m_wheelRemainder = 0;
    QPointF m_dragPosition;
    QBasicTimer m_dragTimer; ///< Keeps scrolling while a drag rests beyond an edge.
};

} // namespace coffer
