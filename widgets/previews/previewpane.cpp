#include "widgets/previews/previewpane.h"

#include "core/base/tr.h"
#include "core/base/wording.h"
#include "widgets/common/plaintext.h"
#include "widgets/previews/controls.h"
#include "widgets/previews/detailsview.h"
#include "widgets/previews/noticeline.h"
#include "widgets/previews/previewkinds.h"

#include <QActionGroup>
#include <QBoxLayout>
#include <QLabel>
#include <QMenu>
#include <QStackedWidget>
#include <QTabBar>
#include <QToolButton>

namespace coffer {

using namespace std::chrono_literals;

PreviewPane::PreviewPane(QWidget *parent)
    : QWidget(parent)
    , m_title(makePlainLabel({}, this))
    , m_tabBar(new QTabBar(this))
    , m_viewAsButton(new QToolButton(this))
    , m_viewAsChoices(new QActionGroup(this))
    , m_tabRow(makeTabRow())
    , m_notice(new NoticeLine(this))
    , m_pages(new QStackedWidget(this))
    , m_details(new DetailsView(this))
    , m_loadingPage(new QLabel(tr("Loading…"), this))
{
    setAccessibleName(tr("Preview"));
    QFont bold;
    bold.setBold(true);
    m_title->setFont(bold);
    m_title->setContentsMargins(barMargins());
    m_tabBar->setAccessibleName(tr("Views of the file"));
    m_tabBar->setDocumentMode(true);
    m_tabBar->setExpanding(false);
    m_tabBar->setFocusPolicy(Qt::TabFocus);
    m_loadingPage->setAlignment(Qt::AlignCenter);
    m_loadingPage->setEnabled(false);
    m_pages->addWidget(m_details);
    m_pages->addWidget(m_loadingPage);
    stackWidgets(this, {m_title, m_tabRow, m_notice, m_pages}, m_pages);

    m_patience.setSingleShot(true);
    m_patience.setInterval(150ms);
    connect(&m_patience, &QTimer::timeout, this, [this] { m_pages->setCurrentWidget(m_loadingPage); });
    connect(m_tabBar, &QTabBar::currentChanged, this, &PreviewPane::chooseTab);
    showDetails({}, {});
}

PreviewPane::~PreviewPane()
{
    // Previews outlive this class's members, and must not report to them.
    for (Preview *preview : std::as_const(m_previews))
        preview->disconnect(this);
}

void PreviewPane::showEntry(const Source &source, const QString &path, const Properties &details)
{
    enter({.item = {path, source}}, path, details);
    detect();
}

void PreviewPane::showArchive(const ArchivePtr &archive, const QString &title, const Properties &details)
{
    const PreviewKind *kind = findOverviewKind(*archive);
    if (!kind) {
        showDetails(title, details);
    } else if (m_shown && m_shown->overview == archive) {
        m_details->setProperties(details);
    } else {
        enter({.overview = archive, .format = ContentFormat::Unknown, .contentKind = kind}, title, details);
        updateTabs();
        showCurrentTab();
    }
}

void PreviewPane::showDetails(const QString &title, const Properties &details)
{
    leaveEntry();
    setAccessibleDescription(printable(title));
    m_title->setText(printable(title));
    m_title->setVisible(!title.isEmpty());
    m_tabRow->hide();
    m_details->setProperties(details);
    showPage(m_details);
}

std::optional<ExtractItem> PreviewPane::shownItem() const
{
    return m_shown && !m_shown->overview ? std::optional(m_shown->item) : std::nullopt;
}

void PreviewPane::viewAs(std::optional<ContentFormat> format)
{
    const std::optional<ExtractItem> item = shownItem();
    if (!item)
        return;
    leaveEntry();
    m_shown = Shown{.item = *item, .imposedFormat = format};
    m_chosenTab = Tab::Content;
    if (format)
        setFormat(*format);
    else
        detect();
}

std::optional<ContentFormat> PreviewPane::imposedFormat() const
{
    return m_shown ? m_shown->imposedFormat : std::nullopt;
}

void PreviewPane::revealRange(ByteRange range)
{
    if (!shownItem())
        return;
    m_shown->rangeToReveal = range;
    if (m_shown->format)
        selectTab(m_shown->format == ContentFormat::Text && m_shown->contentKind ? Tab::Content : Tab::Hex);
}

bool PreviewPane::togglePlayback()
{
    if (!m_shown)
        return false;
    const ContentKind named = contentKind(m_shown->item.path, m_shown->item.source.hint());
    const bool isNamedAsSound = named == ContentKind::Sound || named == ContentKind::Music;
    const PreviewKind *kind = m_shown->contentKind;
    if (m_shown->format ? !kind || !kind->plays : !isNamedAsSound)
        return false;

    if (kind)
        selectTab(Tab::Content);
    if (kind && !isLoading())
        return m_currentPreview->togglePlayback();
    m_shown->playsOnceLoaded = !m_shown->playsOnceLoaded;
    return true;
}

void PreviewPane::startFind()
{
    if (!m_shown || !m_shown->format || (m_currentPreview && m_currentPreview->startFind()) || m_shown->overview)
        return;
    selectTab(Tab::Hex);
    showPage(m_currentPreview);
    m_currentPreview->startFind();
}

bool PreviewPane::isLoading() const
{
    return m_shown && (!m_shown->format || (m_currentPreview && !m_shown->finished.contains(m_currentPreview)));
}

QSize PreviewPane::sizeHint() const
{
    return {560, 480};
}

void PreviewPane::hideEvent(QHideEvent *event)
{
    if (m_shown)
        m_shown->playsOnceLoaded = false;
    QWidget::hideEvent(event);
}

QWidget *PreviewPane::makeTabRow()
{
    auto *menu = new QMenu(this);
    const auto addChoice = [&](const QString &text, std::optional<ContentFormat> format) {
        QAction *choice = menu->addAction(text, this, [this, format] { viewAs(format); });
        choice->setCheckable(true);
        m_viewAsChoices->addAction(choice);
        connect(menu, &QMenu::aboutToShow, this,
                [this, choice, format] { choice->setChecked(imposedFormat() == format); });
    };
    addChoice(tr("&Detected Type"), std::nullopt);
    addChoice(tr("&Text"), ContentFormat::Text);
    addChoice(tr("&Raw Sound (8-bit, 11,025 Hz)"), ContentFormat::RawSound);

    // The space keeps the menu's arrow off the last letter.
    m_viewAsButton->setText(tr("View As") + u"  "_s);
    m_viewAsButton->setAccessibleName(tr("View as"));
    m_viewAsButton->setMenu(menu);
    m_viewAsButton->setPopupMode(QToolButton::InstantPopup);
    m_viewAsButton->setAutoRaise(true);
    m_viewAsButton->setFocusPolicy(Qt::TabFocus);

    auto *row = new QWidget(this);
    auto *layout = new QHBoxLayout(row);
    layout->setContentsMargins({});
    layout->setSpacing(0);
    layout->addWidget(m_tabBar, 1);
    layout->addWidget(m_viewAsButton);
    return row;
}

void PreviewPane::enter(Shown shown, const QString &name, const Properties &details)
{
    const bool hadSameTabs = m_shown && !m_shown->overview && !shown.overview;
    leaveEntry();
    m_shown = std::move(shown);
    setAccessibleDescription(printable(name));
    m_details->setProperties(details);
    m_title->hide();
    m_tabRow->show();
    m_viewAsButton->setVisible(!m_shown->overview);
    if (hadSameTabs)
        return;
    updateTabs();
    if (m_chosenTab != Tab::Details)
        m_pages->setCurrentWidget(m_loadingPage);
}

void PreviewPane::detect()
{
    m_detection.start(
        [item = m_shown->item](JobContext &context) { return detectFormat(item.source, context, item.path); },
        [this](const Result<ContentFormat> &format) { setFormat(format); });
    showCurrentTab();
}

void PreviewPane::revealPendingRange()
{
    if (!m_shown->rangeToReveal)
        return;
    if (m_currentPreview->revealRange(*m_shown->rangeToReveal))
        m_shown->rangeToReveal.reset();
    else
        selectTab(Tab::Hex);
}

void PreviewPane::leaveEntry()
{
    m_detection.abandon();
    m_shown.reset();
    m_currentPreview = nullptr;
    m_notice->hide();
    for (Preview *preview : std::as_const(m_previews)) {
        if (preview == m_pages->currentWidget())
            preview->stopWork();
        else
            preview->clear();
    }
}

void PreviewPane::setFormat(const Result<ContentFormat> &format)
{
    m_shown->format = format ? *format : ContentFormat::Unknown;
    m_shown->contentKind = findPreviewKind(*m_shown->format);
    m_shown->playsOnceLoaded = m_shown->playsOnceLoaded && m_shown->contentKind && m_shown->contentKind->plays;
    if (!format)
        m_notice->showWarning(tr("This file cannot be read: %1.").arg(format.error().cause));
    updateTabs();
    if (m_shown->playsOnceLoaded)
        selectTab(Tab::Content);
    else if (m_shown->rangeToReveal)
        revealRange(*m_shown->rangeToReveal);
    else
        showCurrentTab();
}

void PreviewPane::updateTabs()
{
    m_tabs = {Tab::Details};
    QStringList titles{tr("Details")};
    if (!m_shown->overview) {
        m_tabs.prepend(Tab::Hex);
        titles.prepend(hexPreviewKind()->title());
    }
    if (m_shown->contentKind) {
        m_tabs.prepend(Tab::Content);
        titles.prepend(m_shown->contentKind->title());
    }

    const QSignalBlocker blocker(m_tabBar);
    while (m_tabBar->count() > titles.size())
        m_tabBar->removeTab(0);
    while (m_tabBar->count() < titles.size())
        m_tabBar->insertTab(0, {});
    for (int index = 0; index < titles.size(); ++index)
        m_tabBar->setTabText(index, titles.at(index));
    m_tabBar->setCurrentIndex(std::max<int>(m_tabs.indexOf(m_chosenTab), 0));
}

void PreviewPane::chooseTab(int index)
{
    // Whoever picks the first tab wants the best view there is, even where that is only the bytes.
    m_chosenTab = index == 0 ? Tab::Content : m_tabs.at(index);
    m_shown->rangeToReveal.reset();
    m_shown->playsOnceLoaded = false;
    showCurrentTab();
}

/// Shows a tab for this entry alone.
void PreviewPane::selectTab(Tab tab)
{
    const QSignalBlocker blocker(m_tabBar);
    m_tabBar->setCurrentIndex(m_tabs.indexOf(tab));
    showCurrentTab();
}

void PreviewPane::showCurrentTab()
{
    const Tab tab = m_tabs.at(m_tabBar->currentIndex());
    m_currentPreview = nullptr;
    if (tab == Tab::Details) {
        showPage(m_details);
        return;
    }

    if (m_shown->format) {
        m_currentPreview = previewOf(tab == Tab::Hex ? hexPreviewKind() : m_shown->contentKind);
        if (!m_shown->started.contains(m_currentPreview)) {
            m_shown->started << m_currentPreview;
            if (m_shown->overview)
                m_currentPreview->loadOverview(m_shown->overview);
            else
                m_currentPreview->load(m_shown->item.source, *m_shown->format);
        }
    }
    if (!isLoading()) {
        showPage(m_currentPreview);
        revealPendingRange();
    } else if (!m_patience.isActive()) {
        m_patience.start();
    }
}

void PreviewPane::showPage(QWidget *page)
{
    m_patience.stop();
    m_pages->setCurrentWidget(page);
    for (Preview *preview : std::as_const(m_previews)) {
        if (!m_shown || !m_shown->started.contains(preview))
            preview->clear();
    }
}

Preview *PreviewPane::previewOf(const PreviewKind *kind)
{
    if (Preview *existing = m_previews.value(kind))
        return existing;
    Preview *preview = kind->create(m_pages);
    m_previews.insert(kind, preview);
    m_pages->addWidget(preview);
    connect(preview, &Preview::loaded, this, [this, preview] { finishLoading(preview); });
    connect(preview, &Preview::failed, this, [this, preview](const Error &error) { fallBackToHex(preview, error); });
    connect(preview, &Preview::exportRequested, this, &PreviewPane::exportRequested);
    connect(preview, &Preview::linkActivated, this, &PreviewPane::linkActivated);
    connect(preview, &Preview::textEditRequested, this, &PreviewPane::textEditRequested);
    return preview;
}

void PreviewPane::finishLoading(Preview *preview)
{
    if (!m_shown || !m_shown->started.contains(preview))
        return;
    m_shown->finished << preview;
    if (preview != m_currentPreview)
        return;
    showPage(preview);
    if (std::exchange(m_shown->playsOnceLoaded, false))
        preview->togglePlayback();
    revealPendingRange();
}

void PreviewPane::fallBackToHex(Preview *preview, const Error &error)
{
    if (!m_shown || !m_shown->started.contains(preview))
        return;
    if (preview == m_previews.value(hexPreviewKind())) {
        m_notice->showWarning(tr("This file cannot be read: %1.").arg(error.cause));
        finishLoading(preview);
        return;
    }
    m_notice->showWarning((m_shown->overview ? tr("No overview: %1.") : tr("Shown as bytes: %1.")).arg(error.cause));
    m_shown->contentKind = nullptr;
    m_shown->playsOnceLoaded = false;
    m_shown->started.remove(preview);
    updateTabs();
    showCurrentTab();
}

} // namespace coffer
