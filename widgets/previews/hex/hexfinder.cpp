#include "widgets/previews/hex/hexfinder.h"

#include "core/content/bytes/hexnotation.h"
#include "widgets/previews/hex/hexview.h"

#include <QComboBox>
#include <QStringEncoder>

namespace coffer {

using namespace std::chrono_literals;

HexFinder::HexFinder(QWidget *preview, HexView *view, const ByteWindow *bytes)
    : QObject(preview)
    , m_view(view)
    , m_bytes(bytes)
    , m_notation(new QComboBox(preview))
    , m_bar(new FindBar(preview, m_notation))
{
    m_notation->setAccessibleName(tr("Find as"));
    m_notation->insertItem(Text, tr("Text"));
    m_notation->insertItem(WideText, tr("UTF-16"));
    m_notation->insertItem(Digits, tr("Hex"));
    connect(m_notation, &QComboBox::currentIndexChanged, this, [this](int notation) {
        m_bar->setCaseApplies(notation != Digits);
        stop();
    });
    connect(m_notation, &QComboBox::activated, m_bar, &FindBar::open);

    connect(m_bar, &FindBar::findRequested, this, &HexFinder::find);
    connect(m_bar, &FindBar::textEdited, this, &HexFinder::stop);
    connect(m_bar, &FindBar::closed, this, &HexFinder::stop);
    m_progressTimer.setInterval(200ms);
    connect(&m_progressTimer, &QTimer::timeout, this,
            [this] { m_bar->setStatus(tr("Searching… %1 %").arg(m_search.percentDone().value_or(0))); });
}

void HexFinder::stop()
{
    m_search.abandon();
    m_progressTimer.stop();
    m_lastMatch.reset();
    m_bar->setStatus({});
}

Result<BytePattern> HexFinder::pattern() const
{
    if (m_notation->currentIndex() == Digits) {
        COFFER_LET(bytes, hexnotation::parseBytes(m_bar->text()));
        return BytePattern{bytes};
    }
    QStringEncoder encoder(m_notation->currentIndex() == WideText ? QStringConverter::Utf16LE : QStringConverter::Utf8);
    return BytePattern{encoder.encode(m_bar->text()), m_bar->caseSensitivity()};
}

void HexFinder::find(SearchDirection direction)
{
    const Result<BytePattern> wanted = pattern();
    if (!wanted) {
        m_bar->setStatus(tr("Cannot search: %1.").arg(wanted.error().cause));
        return;
    }

    const ByteRange selection = m_view->selection();
    const bool skipsSelection = direction == SearchDirection::Forward && selection == m_lastMatch;
    const quint64 from = selection.offset + (skipsSelection ? 1 : 0);
    m_progressTimer.start();
    m_search.start([source = m_bytes->source(), sought = *wanted, from,
                    direction](JobContext &context) { return findBytes(source, sought, from, direction, context); },
                   [this, length = wanted->bytes.size(), from, direction](const Result<std::optional<quint64>> &match) {
                       showOutcome(match, length, from, direction);
                   });
}

void HexFinder::showOutcome(const Result<std::optional<quint64>> &match, quint64 length, quint64 from,
                            SearchDirection direction)
{
    m_progressTimer.stop();
    if (!match) {
        m_bar->setStatus(tr("Cannot search: %1.").arg(match.error().cause));
    } else if (const std::optional<quint64> offset = *match) {
        m_lastMatch = ByteRange{*offset, length};
        m_bar->showFound(direction, (direction == SearchDirection::Forward) == (*offset < from));
        m_view->select(*m_lastMatch);
    } else {
        m_bar->showNotFound();
    }
}

} // namespace coffer
