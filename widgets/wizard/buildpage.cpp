#include "widgets/wizard/buildpage.h"

#include "core/base/wording.h"
#include "widgets/common/findingsview.h"
#include "widgets/common/jobmonitor.h"
#include "widgets/common/plaintext.h"

#include <QFileInfo>
#include <QLabel>
#include <QProgressBar>
#include <QVBoxLayout>

namespace coffer {

BuildPage::BuildPage(BuildState &state, QWidget *parent)
    : QWizardPage(parent)
    , m_state(state)
    , m_status(makePlainLabel())
    , m_progress(new QProgressBar)
    , m_failure(new FindingsView)
{
    setTitle(tr("Building"));
    setSubTitle(tr("The archive gets its name only once it is whole."));
    m_progress->setAccessibleName(tr("Progress"));
    followProgress(m_progress, &m_task);

    auto *layout = new QVBoxLayout(this);
    layout->addWidget(m_status);
    layout->addWidget(m_progress);
    layout->addWidget(m_failure, 1);
    layout->addStretch();
}

void BuildPage::initializePage()
{
    m_succeeded = false;
    m_status->setText(
        tr("Packing %1 into %2…")
            .arg(fileCountText(m_state.plan->draft.size()), printable(QFileInfo(m_state.destination).fileName())));
    m_progress->reset();
    m_progress->show();
    m_failure->hide();
    m_task.start(
        [state = m_state](JobContext &context) {
            return buildArchive(*state.plan, state.destination, state.ifExists, context);
        },
        [this](const Result<BuildSummary> &summary) { conclude(summary); });
}

void BuildPage::cleanupPage()
{
    m_task.abandon();
}

void BuildPage::conclude(const Result<BuildSummary> &summary)
{
    if (summary) {
        m_state.summary = *summary;
        m_succeeded = true;
        wizard()->next();
    } else if (summary.error().isCancelled()) {
        wizard()->back();
    } else {
        m_status->setText(tr("The archive was not built, and nothing was changed. You can go back and try again."));
        m_progress->hide();
        m_failure->setFindings({Finding::fault(summary.error())});
        m_failure->show();
    }
}

} // namespace coffer
