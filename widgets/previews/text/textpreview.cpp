#include "widgets/previews/text/textpreview.h"

#include "core/base/tr.h"
#include "core/base/wording.h"
#include "widgets/common/plaintext.h"
#include "widgets/previews/controls.h"
#include "widgets/previews/findbar.h"
#include "widgets/previews/noticeline.h"

#include <QAction>
#include <QComboBox>
#include <QLabel>
#include <QSettings>
#include <QToolButton>

namespace coffer {

namespace {

constexpr auto wrapSetting = "previews/wrapLines";

struct LoadedText {
    DecodedText decoded;
    TextDocument document;
    const Language *language;
};

QString lineEndsName(LineEnds ends)
{
    switch (ends) {
    case LineEnds::Lf:
        return u"LF"_s;
    case LineEnds::CrLf:
        return u"CRLF"_s;
    case LineEnds::Cr:
        return u"CR"_s;
    case LineEnds::Mixed:
        return TextPreview::tr("mixed line ends");
    case LineEnds::None:
        break;
    }
    return {};
}

QString detectionName(const DetectedEncoding &detected)
{
    const QString name = detected.encoding.displayName();
    switch (detected.evidence) {
    case DetectedEncoding::Evidence::ByteOrderMark:
        return TextPreview::tr("Detected: %1 with BOM").arg(name);
    case DetectedEncoding::Evidence::Declaration:
        return TextPreview::tr("Declared: %1").arg(name);
    case DetectedEncoding::Evidence::Guess:
        return TextPreview::tr("Guessed: %1").arg(name);
    case DetectedEncoding::Evidence::Structure:
        break;
    }
    return TextPreview::tr("Detected: %1").arg(name);
}

} // namespace

TextPreview::TextPreview(QWidget *parent)
    : Preview(parent)
    , m_notice(new NoticeLine(this))
    , m_view(new TextView(this))
    , m_findBar(new FindBar(this))
    , m_facts(makePlainLabel({}, this))
    , m_encoding(new QComboBox(this))
{
    m_encoding->setAccessibleName(tr("Encoding"));
    m_encoding->setFocusPolicy(Qt::TabFocus);
    m_encoding->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    m_encoding->setMinimumContentsLength(20);
    m_encoding->addItem({});
    for (const TextEncoding &encoding : TextEncoding::all())
        m_encoding->addItem(encoding.displayName());
    connect(m_encoding, &QComboBox::currentIndexChanged, this, &TextPreview::decode);

    QAction *copy = addViewAction(m_view, u"copy"_s, tr("&Copy"), QKeySequence::keyBindings(QKeySequence::Copy));
    QAction *selectAll =
        addViewAction(m_view, {}, tr("Select &All"), QKeySequence::keyBindings(QKeySequence::SelectAll));
    QAction *wrap = addWrapAction();
    QAction *edit = addViewAction(this, u"edit"_s, tr("Edit"));
    connect(edit, &QAction::triggered, this, [this] { Q_EMIT textEditRequested(chosenEncoding()); });
    connect(copy, &QAction::triggered, m_view, &TextView::copy);
    connect(selectAll, &QAction::triggered, m_view, &TextView::selectAll);
    m_view->addActions({copy, selectAll, m_findBar->openAction(), wrap, edit});
    m_view->setContextMenuPolicy(Qt::ActionsContextMenu);

    connect(m_findBar->openAction(), &QAction::triggered, this, &TextPreview::startFind);
    connect(m_findBar, &FindBar::closed, m_view, qOverload<>(&QWidget::setFocus));
    connect(m_findBar, &FindBar::findRequested, this,
            [this](SearchDirection direction) { find(direction, TextView::SelectedMatch::IsSkipped); });
    connect(m_findBar, &FindBar::textEdited, this,
            [this] { find(SearchDirection::Forward, TextView::SelectedMatch::Counts); });

    QWidget *header = makeBar({m_encoding, makeButton(wrap), makeButton(m_findBar->openAction()),
                               makeButton(edit, Qt::ToolButtonTextBesideIcon)},
                              m_encoding);
    stackWidgets(this, {header, m_notice, m_view, m_findBar, makeBar({m_facts})}, m_view);
    setFocusProxy(m_view);
}

void TextPreview::load(const Source &source, ContentFormat)
{
    m_source = source;
    const QSignalBlocker blocker(m_encoding);
    m_encoding->setCurrentIndex(0);
    decode();
}

void TextPreview::stopWork()
{
    m_decoding.abandon();
    m_locating.abandon();
}

void TextPreview::clear()
{
    stopWork();
    m_source = {};
    m_view->showDocument({});
}

bool TextPreview::startFind()
{
    const QString selected = m_view->selectedText();
    if (!selected.isEmpty() && selected.size() <= TextRows::longestRow && !selected.contains(u'\n'))
        m_findBar->setText(selected);
    m_findBar->open();
    return true;
}

bool TextPreview::revealRange(ByteRange range)
{
    if (!range.fitsIn(m_shownBytes))
        return false;
    m_locating.start([source = m_source, encoding = chosenEncoding(),
                      range](JobContext &context) { return locateInText(source, encoding, range, context); },
                     [this](const Result<TextSpan> &span) {
                         if (!span) {
                             Q_EMIT failed(span.error());
                             return;
                         }
                         m_view->selectText(span->start, span->end);
                         m_view->centerCursor();
                     });
    return true;
}

QAction *TextPreview::addWrapAction()
{
    const auto setWrapping = [this](bool wraps) {
        m_view->setLineWrapMode(wraps ? QPlainTextEdit::WidgetWidth : QPlainTextEdit::NoWrap);
    };
    QAction *wrap = addViewAction(this, u"wrap"_s, tr("&Wrap Lines"));
    wrap->setCheckable(true);
    wrap->setChecked(QSettings().value(wrapSetting, true).toBool());
    setWrapping(wrap->isChecked());
    connect(wrap, &QAction::toggled, this, [setWrapping](bool wraps) {
        setWrapping(wraps);
        QSettings().setValue(wrapSetting, wraps);
    });
    return wrap;
}

std::optional<TextEncoding> TextPreview::chosenEncoding() const
{
    const int choice = m_encoding->currentIndex();
    return choice > 0 ? std::optional(TextEncoding::all().at(choice - 1)) : std::nullopt;
}

void TextPreview::decode()
{
    m_locating.abandon();
    m_decoding.start(
        [source = m_source, encoding = chosenEncoding()](JobContext &context) -> Result<LoadedText> {
            COFFER_LET(decoded, decodeText(source, encoding, context));
            const Language *language = detectLanguage(decoded.text, pathOf(source));
            COFFER_LET(document, TextDocument::build(decoded.text, language, context));
            return LoadedText{decoded, std::move(document), language};
        },
        [this](Result<LoadedText> text) {
            if (!text) {
                Q_EMIT failed(text.error());
                return;
            }
            m_view->showDocument(std::move(text->document));
            m_shownBytes = text->decoded.shownBytes;
            describe(text->decoded, text->language);
            Q_EMIT loaded();
        });
}

void TextPreview::describe(const DecodedText &text, const Language *language)
{
    const auto lineCount = static_cast<int>(text.lineCount());
    QStringList facts{language ? language->name.toString() : QString(), tr("%Ln line(s)", nullptr, lineCount),
                      lineEndsName(text.lineEnds)};
    facts.removeAll(QString());
    m_facts->setText(joinFacts(facts));
    m_encoding->setItemText(0, detectionName(text.detected));
    m_findBar->setStatus({});
    m_notice->hide();
    if (text.isPartial) {
        m_notice->showInformation(
            tr("Only the start of these %1 is shown; Hex has it all.").arg(sizeText(m_source.size())));
    }
}

void TextPreview::find(SearchDirection direction, TextView::SelectedMatch selected)
{
    const TextView::Found found =
        m_view->findText(m_findBar->text(), m_findBar->caseSensitivity(), direction, selected);
    if (found == TextView::Found::Nothing)
        m_findBar->showNotFound();
    else
        m_findBar->showFound(direction, found == TextView::Found::AfterWrapping);
}

} // namespace coffer
