#include "widgets/wizard/buildpage.h"

#include "core/base/wording.h"
#include "core/jobs/packing/modbuild.h"
#include "widgets/common/findingsview.h"
#include "widgets/common/jobmonitor.h"
#include "widgets/common/plaintext.h"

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
    setSubTitle(tr("An archive gets its name only once it is whole and has been read back."));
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
    m_status->setText(tr("Packing and verifying %1…").arg(fileCountText(m_state.plan->fileCount())));
    m_progress->reset();
    m_progress->show();
    m_failure->hide();
    m_task.start(
        [plan = m_state.plan, ifExists = m_state.ifExists](JobContext &context) {
            return packing::buildMod(*plan, {.ifExists = ifExists, .verifies = true}, context);
        },
        [this](const Result<std::vector<quint64>> &sizes) { conclude(sizes); });
}

void BuildPage::cleanupPage()
{
    m_task.abandon();
}

void BuildPage::conclude(const Result<std::vector<quint64>> &sizes)
{
    if (sizes) {
        m_state.archiveSizes = *sizes;
        m_succeeded = true;
        wizard()->next();
    } else if (sizes.error().isCancelled()) {
        wizard()->back();
    } else {
        m_status->setText(tr("The archive was not built, and nothing was changed. You can go back and try again."));
        m_progress->hide();
        m_failure->setFindings({Finding::fault(sizes.error())});
        m_failure->show();
    }
}

} // namespace coffer
