#include "widgets/previews/text/textview.h"

#include "widgets/previews/controls.h"
#include "widgets/previews/text/syntaxcolours.h"

#include <QMimeData>
#include <QPainter>
#include <QTextBlock>

namespace coffer {

namespace {

constexpr int gutterPadding = 6;
/// Qt draws a row whole, and each colour apart. A page of long rows that do not wrap would take a noticeable time.
constexpr int longestUnwrappedRowToColour = 300;
constexpr qsizetype mostColoursInUnwrappedRow = 24;

} // namespace

TextView::TextView(QWidget *parent)
    : QPlainTextEdit(parent)
    , m_gutter(new QWidget(this))
{
    setAccessibleName(tr("Text"));
    setReadOnly(true);
    setTextInteractionFlags(Qt::TextSelectableByMouse | Qt::TextSelectableByKeyboard);
    setFrameShape(QFrame::NoFrame);
    setLayoutDirection(Qt::LeftToRight);
    setFont(fixedFont());
    m_gutter->installEventFilter(this);
    connect(this, &QPlainTextEdit::updateRequest, m_gutter, qOverload<>(&QWidget::update));
}

void TextView::showDocument(TextDocument content)
{
    QTextDocument *shown = content.document.get();
    if (!shown && !m_content.document)
        return;
    if (shown) {
        // Set before there is a layout, since each of them would make it start over.
        QTextOption option = document()->defaultTextOption();
        option.setTabStopDistance(4 * QFontMetricsF(font()).horizontalAdvance(u' '));
        shown->setDefaultTextOption(option);
        shown->setDefaultFont(font());
        shown->setDocumentLayout(new QPlainTextDocumentLayout(shown));
    }
    setDocument(shown);
    m_content = std::move(content);
    placeGutter();
}

QString TextView::selectedText() const
{
    const qsizetype start = m_content.rows.toTextPosition(textCursor().selectionStart());
    return m_content.rows.text().mid(start, m_content.rows.toTextPosition(textCursor().selectionEnd()) - start);
}

void TextView::selectText(qsizetype start, qsizetype end)
{
    const auto inRows = [this](qsizetype position) {
        return static_cast<int>(m_content.rows.toRowPosition(std::min(position, m_content.rows.text().size())));
    };
    QTextCursor cursor(document());
    cursor.setPosition(inRows(start));
    cursor.setPosition(inRows(end), QTextCursor::KeepAnchor);
    setTextCursor(cursor);
}

TextView::Found TextView::findText(const QString &text, Qt::CaseSensitivity sensitivity, SearchDirection direction,
                                   SelectedMatch selected)
{
    const TextRows &rows = m_content.rows;
    const qsizetype from = rows.toTextPosition(textCursor().selectionStart());
    const bool isForward = direction == SearchDirection::Forward;
    qsizetype match = -1;
    if (isForward) {
        const bool skips = selected == SelectedMatch::IsSkipped && textCursor().hasSelection();
        match = rows.text().indexOf(text, skips ? from + 1 : from, sensitivity);
    } else if (from > 0) {
        match = rows.text().lastIndexOf(text, from - 1, sensitivity);
    }

    const bool wraps = match < 0;
    if (wraps)
        match = isForward ? rows.text().indexOf(text, 0, sensitivity) : rows.text().lastIndexOf(text, sensitivity);
    if (match < 0)
        return Found::Nothing;

    selectText(match, match + text.size());
    return wraps ? Found::AfterWrapping : Found::Ahead;
}

bool TextView::eventFilter(QObject *watched, QEvent *event)
{
    if (watched != m_gutter || event->type() != QEvent::Paint)
        return QPlainTextEdit::eventFilter(watched, event);
    paintGutter();
    return true;
}

void TextView::paintEvent(QPaintEvent *event)
{
    if (!m_content.tokens.empty())
        colourRowsInSight();
    QPlainTextEdit::paintEvent(event);
}

/// A QSyntaxHighlighter would go through the whole text at once, on the GUI thread.
void TextView::colourRowsInSight()
{
    const bool wraps = lineWrapMode() != NoWrap;
    // A row remembers what it was coloured for.
    const int state = (wraps ? 256 : 0) + palette().color(QPalette::Base).lightness();
    QTextBlock block = firstVisibleBlock();
    for (qreal top = contentOffset().y(); block.isValid() && top < viewport()->height(); block = block.next()) {
        if (block.userState() != state) {
            block.setUserState(state);
            const auto start = static_cast<int>(m_content.rows.toTextPosition(block.position()));
            const int length = block.length() - 1;
            QList<QTextLayout::FormatRange> formats = syntaxFormats(m_content.tokens, start, length, palette());
            if (!wraps)
                formats = formats.mid(0, length > longestUnwrappedRowToColour ? 0 : mostColoursInUnwrappedRow);
            block.layout()->setFormats(formats);
        }
        top += blockBoundingRect(block).height();
    }
}

void TextView::resizeEvent(QResizeEvent *event)
{
    QPlainTextEdit::resizeEvent(event);
    placeGutter();
}

QMimeData *TextView::createMimeDataFromSelection() const
{
    auto *mimeData = new QMimeData;
    mimeData->setText(selectedText());
    return mimeData;
}

void TextView::placeGutter()
{
    const QString widest = QString::number(std::max(blockCount(), 100));
    const int width = fontMetrics().horizontalAdvance(widest) + 2 * gutterPadding;
    if (viewportMargins().left() != width)
        setViewportMargins(width, 0, 0, 0);
    m_gutter->setGeometry(0, 0, width, viewport()->height());
}

void TextView::paintGutter()
{
    QPainter painter(m_gutter);
    painter.fillRect(m_gutter->rect(), fadedInk(palette(), 0.05F));
    painter.setPen(fadedInk(palette()));
    painter.setFont(font());

    QTextBlock block = firstVisibleBlock();
    qreal top = blockBoundingGeometry(block).translated(contentOffset()).top();
    for (; block.isValid() && top < m_gutter->height(); block = block.next()) {
        if (const std::optional<int> number = m_content.rows.lineNumberOf(block.blockNumber())) {
            painter.drawText(QRectF(0, top, m_gutter->width() - gutterPadding, fontMetrics().height()), Qt::AlignRight,
                             QString::number(*number));
        }
        top += blockBoundingRect(block).height();
    }
}

} // namespace coffer
