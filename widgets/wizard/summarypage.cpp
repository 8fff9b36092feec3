#include "widgets/wizard/summarypage.h"

#include "core/base/tr.h"
#include "core/base/wording.h"
#include "widgets/common/findingsview.h"
#include "widgets/previews/detailsview.h"

#include <QCheckBox>
#include <QDir>
#include <QVBoxLayout>

namespace coffer {

SummaryPage::SummaryPage(const BuildState &state, QWidget *parent)
    : QWizardPage(parent)
    , m_state(state)
    , m_details(new DetailsView)
    , m_findings(new FindingsView)
    , m_open(new QCheckBox(tr("&Open the archive")))
{
    setTitle(tr("Done"));
    setSubTitle(tr("The archive is built."));
    m_open->setChecked(true);
    m_details->setFrameStyle(m_findings->frameStyle());
    m_details->setFocusPolicy(Qt::ClickFocus);
    auto *layout = new QVBoxLayout(this);
    layout->addWidget(m_details, 1);
    layout->addWidget(m_findings, 1);
    layout->addWidget(m_open);
}

bool SummaryPage::wantsOpening() const
{
    return m_open->isChecked();
}

void SummaryPage::initializePage()
{
    const BuildSummary &summary = m_state.summary;
    m_details->setProperties({
        {u"archive"_s, tr("Archive"), QDir::toNativeSeparators(m_state.destination)},
        {u"game"_s, tr("Game"), u"%1 (%2)"_s.arg(m_state.game->name, m_state.game->formatName)},
        {u"entries"_s, tr("Files"), QLocale().toString(summary.fileCount)},
        {u"size"_s, tr("Unpacked size"), exactSizeText(summary.contentSize)},
        {u"archive_size"_s, tr("Archive size"), exactSizeText(summary.archiveSize)},
    });
    m_findings->setFindings(m_state.plan->findings);
    m_findings->setVisible(!m_state.plan->findings.empty());
}

} // namespace coffer
