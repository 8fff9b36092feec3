#include "widgets/editing/texteditor.h"

#include "core/archive/entrypath.h"
#include "core/base/wording.h"
#include "core/content/text/editedtext.h"
#include "widgets/common/plaintext.h"
#include "widgets/previews/controls.h"
#include "widgets/previews/noticeline.h"

#include <QLabel>
#include <QPlainTextEdit>
#include <QPushButton>

namespace coffer {

namespace {

/// A QPlainTextEdit lays out a whole line for each key, and is filled on the GUI thread.
constexpr quint64 mostBytesToEdit = 2_MiB;

} // namespace

TextEditor::TextEditor(ExtractItem item, std::optional<TextEncoding> encoding, Receiver receiver, QWidget *parent)
    : QWidget(parent)
    , m_item(std::move(item))
    , m_encoding(encoding)
    , m_receiver(std::move(receiver))
    , m_notice(new NoticeLine(this))
    , m_text(new QPlainTextEdit)
    , m_facts(makePlainLabel())
{
    m_text->setAccessibleName(tr("Text being edited"));
    m_text->setFrameShape(QFrame::NoFrame);
    m_text->setLayoutDirection(Qt::LeftToRight);
    m_text->setFont(fixedFont());
    m_text->setTabStopDistance(4 * QFontMetricsF(m_text->font()).horizontalAdvance(u' '));
    m_text->setReadOnly(true);
    connect(m_text, &QPlainTextEdit::modificationChanged, this, &TextEditor::modificationChanged);

    auto *applyButton = new QPushButton(tr("Apply"));
    applyButton->setToolTip(tr("Put the text into the archive (Ctrl+Enter)"));
    auto *cancelButton = new QPushButton(tr("Cancel"));
    const QAction *applyKeys = addViewAction(
        m_text, {}, {}, {QKeySequence(Qt::CTRL | Qt::Key_Return), QKeySequence(Qt::CTRL | Qt::Key_Enter)});
    connect(applyKeys, &QAction::triggered, applyButton, &QPushButton::click);
    // Tab is text here, so Shift+Tab is the way out.
    const QAction *leaveKeys = addViewAction(m_text, {}, {}, {QKeySequence(Qt::SHIFT | Qt::Key_Backtab)});
    connect(leaveKeys, &QAction::triggered, this, [this] { focusPreviousChild(); });
    connect(applyButton, &QPushButton::clicked, this, [this] { apply(); });
    connect(cancelButton, &QPushButton::clicked, this, &TextEditor::discard);

    QLabel *title = makeHeadingLabel(tr("Editing %1").arg(printable(entrypath::fileName(m_item.path).toString())));
    stackWidgets(this, {makeBar({title, applyButton, cancelButton}, title), m_notice, m_text, makeBar({m_facts})},
                 m_text);
    setFocusProxy(m_text);
    load();
}

void TextEditor::load()
{
    const auto read = [source = m_item.source, encoding = m_encoding](JobContext &context) -> Result<DecodedText> {
        if (source.size() > mostBytesToEdit)
            return Error{
                ErrorCode::LimitExceeded,
                tr("text of more than %1 is too long to edit here; use Open With").arg(sizeText(mostBytesToEdit))};
        COFFER_LET(decoded, decodeText(source, encoding, context));
        // What cannot be written back is better refused before any typing.
        COFFER_TRY(encodeEditedText(decoded.text, source, encoding, context));
        return decoded;
    };
    m_task.start(read, [this](const Result<DecodedText> &text) {
        if (text)
            showText(*text);
        else
            refuse(text.error());
    });
}

void TextEditor::showText(const DecodedText &text)
{
    m_text->setPlainText(text.text);
    m_text->document()->setModified(false);
    m_text->setReadOnly(false);
    m_facts->setText(
        tr("Stays %1, with its line ends.").arg(m_encoding.value_or(text.detected.encoding).displayName()));
}

bool TextEditor::isModified() const
{
    return m_text->document()->isModified();
}

void TextEditor::apply(const std::function<void()> &sequel)
{
    if (!isModified()) {
        discard();
        if (sequel)
            sequel();
        return;
    }
    if (sequel)
        m_sequel = sequel;
    m_text->setReadOnly(true);
    // toPlainText() would turn no-break spaces into plain ones.
    const QString edited = m_text->document()->toRawText().replace(QChar::ParagraphSeparator, u'\n');
    m_task.start([edited, source = m_item.source, encoding = m_encoding](
                     JobContext &context) { return encodeEditedText(edited, source, encoding, context); },
                 [this](const Result<QByteArray> &bytes) {
                     const std::function<void()> next = std::exchange(m_sequel, {});
                     m_text->setReadOnly(false);
                     if (const Result<void> taken = bytes ? m_receiver(Source::fromBytes(*bytes)) : bytes.error();
                         !taken) {
                         refuse(taken.error());
                         return;
                     }
                     discard();
                     if (next)
                         next();
                 });
}

void TextEditor::discard()
{
    m_task.abandon();
    m_text->document()->setModified(false);
    deleteLater();
}

void TextEditor::refuse(const Error &error)
{
    m_notice->showWarning(asSentence(error.cause));
}

} // namespace coffer
