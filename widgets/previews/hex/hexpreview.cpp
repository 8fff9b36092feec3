#include "widgets/previews/hex/hexpreview.h"

#include "core/base/limits.h"
#include "core/base/tr.h"
#include "core/base/wording.h"
#include "core/content/bytes/hexnotation.h"
#include "widgets/common/plaintext.h"
#include "widgets/previews/controls.h"
#include "widgets/previews/hex/hexfinder.h"
#include "widgets/previews/hex/hexview.h"
#include "widgets/previews/noticeline.h"

#include <QAction>
#include <QClipboard>
#include <QGuiApplication>
#include <QLabel>
#include <QLineEdit>
#include <QToolButton>

namespace coffer {

HexPreview::HexPreview(QWidget *parent)
    : Preview(parent)
    , m_bytes(new ByteWindow(this))
    , m_view(new HexView(m_bytes, this))
    , m_finder(new HexFinder(this, m_view, m_bytes))
    , m_notice(new NoticeLine(this))
    , m_position(makePlainLabel({}, this))
    , m_offsetField(new QLineEdit(this))
{
    m_offsetField->setAccessibleName(tr("Go to offset"));
    m_offsetField->setPlaceholderText(tr("Go to offset"));
    m_offsetField->setToolTip(tr("1F0 is hex and #496 decimal; +10 and -10 count from the cursor"));
    m_offsetField->setFixedWidth(fontMetrics().horizontalAdvance(u'0') * 14);
    FindBar *findBar = m_finder->bar();
    QWidget *footer = makeBar({m_position, m_offsetField, makeButton(findBar->openAction())}, m_position);
    stackWidgets(this, {m_view, m_notice, findBar, footer}, m_view);
    setFocusProxy(m_view);
    addViewActions();

    connect(m_bytes, &ByteWindow::sourceChanged, this, &Preview::loaded);
    connect(m_bytes, &ByteWindow::failed, this, &Preview::failed);
    connect(m_view, &HexView::selectionChanged, this, &HexPreview::describeSelection);
    connect(m_offsetField, &QLineEdit::returnPressed, this, &HexPreview::goToTypedOffset);
    connect(findBar->openAction(), &QAction::triggered, this, &HexPreview::startFind);
    connect(findBar, &FindBar::closed, m_view, qOverload<>(&QWidget::setFocus));
}

void HexPreview::load(const Source &source, ContentFormat)
{
    stopWork();
    m_bytes->setSource(source);
}

void HexPreview::stopWork()
{
    m_bytes->stop();
    m_finder->stop();
}

void HexPreview::clear()
{
    stopWork();
    m_bytes->clear();
}

bool HexPreview::startFind()
{
    m_finder->bar()->open();
    return true;
}

bool HexPreview::revealRange(ByteRange range)
{
    if (range.offset < m_bytes->size())
        m_view->select(ByteRange{range.offset, std::max<quint64>(range.size, 1)}.clampedTo(m_bytes->size()));
    return true;
}

void HexPreview::addViewActions()
{
    const auto add = [this](QAction *action, auto slot) {
        connect(action, &QAction::triggered, this, slot);
        m_view->addAction(action);
    };
    add(addViewAction(m_view, u"copy"_s, tr("&Copy"), QKeySequence::keyBindings(QKeySequence::Copy)),
        [this] { copySelection(m_view->activeColumn()); });
    add(addViewAction(m_view, {}, tr("Copy as &Hex")), [this] { copySelection(HexColumn::Digits); });
    add(addViewAction(m_view, {}, tr("Copy as &Text"), {Qt::CTRL | Qt::SHIFT | Qt::Key_C}),
        [this] { copySelection(HexColumn::Text); });
    add(addViewAction(m_view, {}, tr("Copy &Offset")),
        [this] { QGuiApplication::clipboard()->setText(hexText(m_view->selection().offset, 1)); });
    add(addViewAction(m_view, {}, tr("Select &All"), QKeySequence::keyBindings(QKeySequence::SelectAll)),
        [this] { m_view->selectAll(); });
    add(addViewAction(this, {}, tr("&Go to Offset"), {Qt::CTRL | Qt::Key_G}), [this] {
        m_offsetField->setFocus(Qt::ShortcutFocusReason);
        m_offsetField->selectAll();
    });
    m_view->addAction(m_finder->bar()->openAction());
    m_view->setContextMenuPolicy(Qt::ActionsContextMenu);
}

void HexPreview::goToTypedOffset()
{
    const Result<quint64> offset =
        hexnotation::parseOffset(m_offsetField->text(), m_view->selection().offset, m_bytes->size());
    if (!offset) {
        m_notice->showWarning(tr("Cannot go there: %1.").arg(offset.error().cause));
        return;
    }
    m_view->select({*offset, 1});
    m_view->setFocus();
}

void HexPreview::copySelection(HexColumn form)
{
    const ByteRange range = m_view->selection();
    if (range.size > limits::copiedBytes) {
        m_notice->showWarning(
            tr("At most %1 can be copied; extract the file to have all of it.").arg(sizeText(limits::copiedBytes)));
        return;
    }
    m_copying.start(
        [source = m_bytes->source(), range, form](JobContext &context) -> Result<QString> {
            COFFER_LET(bytes, source.read(range, context));
            return form == HexColumn::Text ? hexnotation::asText(bytes) : hexnotation::fromBytes(bytes);
        },
        [this](const Result<QString> &text) {
            if (text)
                QGuiApplication::clipboard()->setText(*text);
            else
                m_notice->showWarning(tr("Cannot copy: %1.").arg(text.error().cause));
        });
}

void HexPreview::describeSelection()
{
    const ByteRange range = m_view->selection();
    QStringList facts;
    if (range.size > 0)
        facts << tr("Offset %1 (%L2)").arg(hexText(range.offset, 1)).arg(range.offset);
    if (range.size > 1)
        facts << tr("%L1 bytes selected").arg(range.size);
    m_position->setText(joinFacts(facts));
    m_view->setAccessibleDescription(m_position->text());
    m_notice->hide();
}

} // namespace coffer
