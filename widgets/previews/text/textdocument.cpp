#include "widgets/previews/text/textdocument.h"

#include <QCoreApplication>
#include <QTextBlock>
#include <QTextCursor>
#include <QTextDocument>

namespace coffer {

Result<TextDocument> TextDocument::build(const QString &text, const Language *language, const JobContext &context)
{
    constexpr qsizetype pieceSize = 64_KiB;
    TextRows rows(text);
    const QString joined = rows.joinedRows();

    Tokens tokens = language ? language->tokenize(text) : Tokens();

    auto document = std::make_unique<QTextDocument>();
    document->setUndoRedoEnabled(false);
    for (qsizetype start = 0; start < joined.size(); start += pieceSize) {
        COFFER_TRY(context.checkCancelled());
        QTextCursor cursor(document.get());
        cursor.movePosition(QTextCursor::End);
        cursor.insertText(joined.mid(start, pieceSize));
    }
    // The view would otherwise make these, all at once.
    for (QTextBlock block = document->begin(); block.isValid(); block = block.next())
        block.layout();
    document->moveToThread(QCoreApplication::instance()->thread());
    return TextDocument{std::move(rows), {document.release(), std::mem_fn(&QObject::deleteLater)}, std::move(tokens)};
}

} // namespace coffer
