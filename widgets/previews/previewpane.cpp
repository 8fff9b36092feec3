#include "widgets/previews/previewpane.h"

#include "core/base/wording.h"
#include "widgets/common/plaintext.h"
#include "widgets/previews/controls.h"
#include "widgets/previews/detailsview.h"
#include "widgets/previews/noticeline.h"
#include "widgets/previews/previewkinds.h"

#include <QBoxLayout>
#include <QLabel>
#include <QStackedWidget>
#include <QTabBar>

namespace coffer {

using namespace std::chrono_literals;

PreviewPane::PreviewPane(QWidget *parent)
    : QWidget(parent)
    , m_title(makePlainLabel({}, this))
    , m_tabBar(new QTabBar(this))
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
    stackWidgets(this, {m_title, m_tabBar, m_notice, m_pages}, m_pages);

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
    const bool hadTabs = m_shown.has_value();
    leaveEntry();
    m_shown = Shown{source, contentKind(path, source.hint()) == ContentKind::Sound};
    setAccessibleDescription(printable(path));
    m_details->setProperties(details);
    m_title->hide();
    m_tabBar->show();
    if (!hadTabs)
        updateTabs();
    m_detection.start([source](JobContext &context) { return detectFormat(source, context); },
                      [this](const Result<ContentFormat> &format) { setFormat(format); });
    if (!hadTabs && m_chosenTab != Tab::Details)
        m_pages->setCurrentWidget(m_loadingPage);
    showCurrentTab();
}

void PreviewPane::showDetails(const QString &title, const Properties &details)
{
    leaveEntry();
    setAccessibleDescription(printable(title));
    m_title->setText(printable(title));
    m_title->setVisible(!title.isEmpty());
    m_tabBar->hide();
    m_details->setProperties(details);
    showPage(m_details);
}

bool PreviewPane::togglePlayback()
{
    if (!m_shown)
        return false;
    const PreviewKind *kind = m_shown->contentKind;
    if (m_shown->format ? !kind || !kind->plays : !m_shown->isNamedAsSound)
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
    if (!m_shown || !m_shown->format || (m_currentPreview && m_currentPreview->startFind()))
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
    showCurrentTab();
}

void PreviewPane::updateTabs()
{
    m_tabs = {Tab::Hex, Tab::Details};
    QStringList titles{hexPreviewKind()->title(), tr("Details")};
    if (m_shown->contentKind) {
        m_tabs.prepend(Tab::Content);
        titles.prepend(m_shown->contentKind->title());
    }

    const QSignalBlocker blocker(m_tabBar);
    if (m_tabBar->count() > titles.size())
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
            m_currentPreview->load(m_shown->source, *m_shown->format);
        }
    }
    if (!isLoading())
        showPage(m_currentPreview);
    else if (!m_patience.isActive())
        m_patience.start();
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
    m_notice->showWarning(tr("Shown as bytes: %1.").arg(error.cause));
    m_shown->contentKind = nullptr;
    m_shown->playsOnceLoaded = false;
    m_shown->started.remove(preview);
    updateTabs();
    showCurrentTab();
}

} // namespace coffer
