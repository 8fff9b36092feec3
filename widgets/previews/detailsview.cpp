#include "widgets/previews/detailsview.h"

#include "core/base/tr.h"
#include "core/base/wording.h"
#include "widgets/previews/controls.h"

#include <QAction>
#include <QClipboard>
#include <QGuiApplication>
#include <QMimeData>
#include <QTextTable>

namespace coffer {

namespace {

/// A row to a line, with a tab after the label, as a spreadsheet or a bug report wants it.
QString asLines(const Properties &properties)
{
    QStringList lines;
    for (const Property &property : properties)
        lines << property.label + u'\t' + printable(property.value);
    return lines.join(u'\n');
}

} // namespace

DetailsView::DetailsView(QWidget *parent)
    : QTextEdit(parent)
{
    setAccessibleName(tr("Details"));
    setReadOnly(true);
    setUndoRedoEnabled(false);
    setTextInteractionFlags(Qt::TextSelectableByMouse | Qt::TextSelectableByKeyboard);
    setFrameShape(QFrame::NoFrame);
    document()->setDocumentMargin(6);

    QAction *copyAction = addViewAction(this, u"copy"_s, tr("&Copy"), QKeySequence::keyBindings(QKeySequence::Copy));
    QAction *copyAllAction = addViewAction(this, {}, tr("Copy &All"));
    connect(copyAction, &QAction::triggered, this, [this] { textCursor().hasSelection() ? copy() : copyAll(); });
    connect(copyAllAction, &QAction::triggered, this, &DetailsView::copyAll);
    connect(addViewAction(this, {}, tr("Select All"), QKeySequence::keyBindings(QKeySequence::SelectAll)),
            &QAction::triggered, this, &QTextEdit::selectAll);
    addActions({copyAction, copyAllAction});
    setContextMenuPolicy(Qt::ActionsContextMenu);
}

void DetailsView::setProperties(const Properties &properties)
{
    m_properties = properties;
    fillTable();
}

void DetailsView::changeEvent(QEvent *event)
{
    QTextEdit::changeEvent(event);
    if (event->type() == QEvent::PaletteChange)
        fillTable();
}

QMimeData *DetailsView::createMimeDataFromSelection() const
{
    const QTextCursor cursor = textCursor();
    int firstRow = 0;
    int rowCount = 0;
    int firstColumn = 0;
    int columnCount = 0;
    cursor.selectedTableCells(&firstRow, &rowCount, &firstColumn, &columnCount);

    auto *mimeData = new QMimeData;
    if (cursor.hasComplexSelection())
        mimeData->setText(asLines(m_properties.mid(firstRow, rowCount)));
    else
        mimeData->setText(cursor.currentTable() ? cursor.selectedText() : asLines(m_properties));
    return mimeData;
}

void DetailsView::fillTable()
{
    clear();
    if (m_properties.isEmpty())
        return;

    QTextTableFormat tableFormat;
    tableFormat.setBorder(0);
    tableFormat.setCellSpacing(0);
    tableFormat.setCellPadding(3);
    QTextBlockFormat labelBlock;
    labelBlock.setNonBreakableLines(true);
    labelBlock.setRightMargin(10);
    QTextCharFormat labelFormat;
    labelFormat.setForeground(fadedInk(palette()));

    QTextCursor cursor(document());
    cursor.beginEditBlock();
    const QTextTable *table = cursor.insertTable(static_cast<int>(m_properties.size()), 2, tableFormat);
    for (int row = 0; row < table->rows(); ++row) {
        QTextCursor label = table->cellAt(row, 0).firstCursorPosition();
        label.setBlockFormat(labelBlock);
        label.insertText(m_properties.at(row).label, labelFormat);
        table->cellAt(row, 1).firstCursorPosition().insertText(printable(m_properties.at(row).value), {});
    }
    cursor.endEditBlock();
    moveCursor(QTextCursor::Start);
}

void DetailsView::copyAll() const
{
    QGuiApplication::clipboard()->setText(asLines(m_properties));
}

} // namespace coffer
