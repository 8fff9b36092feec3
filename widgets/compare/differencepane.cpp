#include "widgets/compare/differencepane.h"

#include "core/base/wording.h"
#include "core/jobs/compare/filediff.h"
#include "core/jobs/search/whereabouts.h"
#include "widgets/common/plaintext.h"
#include "widgets/compare/imagediffview.h"
#include "widgets/compare/linediffview.h"
#include "widgets/previews/controls.h"
#include "widgets/previews/previewpane.h"

#include <QHBoxLayout>
#include <QLabel>
#include <QStackedWidget>
#include <QTabBar>

namespace coffer {

using namespace std::chrono_literals;

struct DifferencePane::Analysis {
    QString summary;
    std::vector<DiffLine> lines{};
    std::optional<ImageDiffView::Panels> pictures{};
    std::optional<quint64> firstOffset{};
};

DifferencePane::DifferencePane(QWidget *parent)
    : QWidget(parent)
    , m_summary(makePlainLabel())
    , m_tabs(new QTabBar)
    , m_pages(new QStackedWidget)
    , m_blank(new QWidget)
    , m_lines(new LineDiffView)
    , m_images(new ImageDiffView)
    , m_versions(new QWidget)
    , m_old(makeVersion(tr("Old")))
    , m_new(makeVersion(tr("New")))
{
    m_tabs->setAccessibleName(tr("What to show"));
    m_tabs->setDrawBase(false);
    m_tabs->setUsesScrollButtons(false);
    m_tabs->addTab(tr("Changes"));
    m_tabs->addTab(tr("Both versions"));
    auto *columns = new QHBoxLayout(m_versions);
    columns->setContentsMargins({});
    columns->addWidget(m_old.column, 1);
    columns->addWidget(m_new.column, 1);
    for (QWidget *page : QWidgetList{m_blank, m_lines, m_images, m_versions})
        m_pages->addWidget(page);
    QWidget *header = makeBar({m_summary, m_tabs}, m_summary);
    header->setMinimumHeight(header->sizeHint().height());
    stackWidgets(this, {header, m_pages}, m_pages);

    m_patience.setSingleShot(true);
    m_patience.setInterval(150ms);
    connect(&m_patience, &QTimer::timeout, this, [this] {
        m_summary->setText(tr("Comparing…"));
        m_pages->setCurrentWidget(m_blank);
    });
    connect(m_tabs, &QTabBar::currentChanged, this, &DifferencePane::showPage);
    showDifference(std::nullopt);
}

DifferencePane::Version DifferencePane::makeVersion(const QString &caption)
{
    const Version version{new QWidget, new PreviewPane};
    version.preview->setAccessibleName(caption);
    QLabel *heading = makeHeadingLabel(caption);
    stackWidgets(version.column, {makeBar({heading}, heading), version.preview}, version.preview);
    return version;
}

void DifferencePane::showDifference(std::optional<Difference> difference)
{
    m_difference = std::move(difference);
    m_task.abandon();
    if (!m_difference || m_difference->kind != Difference::Kind::Changed) {
        showAnalysis(Analysis{m_difference ? differenceName(m_difference->kind) : QString()});
        return;
    }
    m_patience.start();
    m_task.start([changed = *m_difference](JobContext &context) { return analyse(changed, context); },
                 [this](Result<Analysis> analysis) { showAnalysis(std::move(analysis)); });
}

void DifferencePane::togglePlayback()
{
    if (m_pages->currentWidget() == m_versions)
        (m_new.column->isHidden() ? m_old : m_new).preview->togglePlayback();
}

Result<DifferencePane::Analysis> DifferencePane::analyse(const Difference &difference, JobContext &context)
{
    COFFER_LET(diff, diffFiles(difference.before->source, difference.after->source, context));
    Analysis analysis{diffSummary(diff)};
    if (auto *text = std::get_if<LineDiff>(&diff)) {
        analysis.lines = std::move(text->lines);
    } else if (const auto *images = std::get_if<ImageDifference>(&diff)) {
        COFFER_LET(panels, ImageDiffView::prepare(*images, context));
        analysis.pictures = panels;
    } else {
        analysis.firstOffset = std::get<ByteDifference>(diff).firstOffset;
    }
    return analysis;
}

void DifferencePane::showAnalysis(Result<Analysis> analysis)
{
    m_patience.stop();
    if (!analysis)
        analysis = Analysis{tr("cannot be compared: %1").arg(analysis.error().cause)};
    m_changesPage = nullptr;
    if (analysis->pictures)
        m_changesPage = m_images;
    else if (!analysis->lines.empty())
        m_changesPage = m_lines;
    m_firstOffset = analysis->firstOffset;
    m_lines->setLines(std::move(analysis->lines));
    m_images->setPanels(analysis->pictures.value_or(ImageDiffView::Panels()));
    m_tabs->setVisible(m_changesPage != nullptr);
    setSummary(analysis->summary);
    showPage();
}

void DifferencePane::setSummary(const QString &cause)
{
    QStringList sentences;
    for (const QString &part : {cause, m_difference ? m_difference->note : QString()}) {
        if (!part.isEmpty())
            sentences << asSentence(printable(part));
    }
    m_summary->setText(sentences.join(u' '));
}

void DifferencePane::showPage()
{
    if (m_task.isRunning())
        return;
    const bool showsChanges = m_changesPage && m_tabs->currentIndex() == 0;
    const bool showsVersions = m_difference && !showsChanges;
    if (showsVersions)
        m_pages->setCurrentWidget(m_versions);
    else
        m_pages->setCurrentWidget(showsChanges ? m_changesPage : m_blank);
    showVersion(m_old, showsVersions ? m_difference->before : std::nullopt);
    showVersion(m_new, showsVersions ? m_difference->after : std::nullopt);
}

void DifferencePane::showVersion(const Version &version, const std::optional<ComparedFile> &file) const
{
    const bool hasContent = file && !file->isDeletionMarker;
    version.column->setVisible(hasContent);
    if (!hasContent) {
        version.preview->showDetails({}, {});
        return;
    }
    version.preview->showEntry(file->source, file->path, whereabouts(file->source));
    // A sound is better heard than read in hex.
    if (m_firstOffset && *m_firstOffset < file->source.size() && contentKind(file->path) != ContentKind::Sound)
        version.preview->revealRange({*m_firstOffset, 1});
}

} // namespace coffer
