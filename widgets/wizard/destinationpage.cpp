#include "widgets/wizard/destinationpage.h"

#include "core/base/wording.h"
#include "widgets/common/findingsview.h"
#include "widgets/common/pathedit.h"
#include "widgets/common/plaintext.h"

#include <QCheckBox>
#include <QFileInfo>
#include <QFormLayout>
#include <QLabel>

namespace coffer {

DestinationPage::DestinationPage(BuildState &state, QWidget *parent)
    : QWizardPage(parent)
    , m_state(state)
    , m_path(new PathEdit(PathEdit::Kind::NewFile))
    , m_replace(new QCheckBox(tr("&Replace the file that is there")))
    , m_overview(makePlainLabel())
    , m_findings(new FindingsView)
{
    setTitle(tr("Destination"));
    setSubTitle(tr("Where should the archive go? Nothing there changes until the new archive is whole."));
    setButtonText(QWizard::NextButton, tr("B&uild"));

    auto *form = new QFormLayout;
    form->setVerticalSpacing(12);
    form->addRow(tr("&Archive:"), m_path);
    form->addRow(QString(), m_replace);
    form->addRow(tr("Content:"), m_overview);
    auto *layout = new QVBoxLayout(this);
    layout->addLayout(form);
    layout->addSpacing(8);
    layout->addWidget(m_findings, 1);
    layout->addStretch();

    connect(m_path, &PathEdit::pathChanged, this, [this] {
        m_replace->setChecked(false);
        plan();
    });
    connect(m_replace, &QCheckBox::toggled, this, &DestinationPage::plan);
}

void DestinationPage::initializePage()
{
    const Draft &draft = m_state.chosenFiles->draft;
    m_overview->setText(
        tr("%1, %2, for %3").arg(fileCountText(draft.size()), sizeText(contentSize(draft)), m_state.game->name));

    const QString suggestion = m_state.folders.first() + u'.' + m_state.game->extension;
    if (m_path->path() == std::exchange(m_suggestion, suggestion))
        m_path->setPath(suggestion);
    plan();
}

void DestinationPage::cleanupPage()
{
    m_task.abandon();
}

void DestinationPage::plan()
{
    m_state.destination = m_path->path();
    if (!m_state.destination.isEmpty() && QFileInfo(m_state.destination).suffix().isEmpty()
        && !QFileInfo::exists(m_state.destination))
        m_state.destination += u'.' + m_state.game->extension;
    m_state.ifExists = m_replace->isChecked() ? IfExists::Replace : IfExists::Refuse;
    m_state.plan.reset();
    m_replace->setVisible(QFileInfo(m_state.destination).isFile());
    Q_EMIT completeChanged();
    if (m_state.destination.isEmpty()) {
        m_task.abandon();
        return;
    }

    const auto makePlan = [state = m_state](JobContext &) -> Result<PackPlan> {
        COFFER_TRY(checkDestination(state.destination, state.ifExists));
        return planBuild(*state.chosenFiles, state.destination, *state.game, state.options);
    };
    m_task.start(makePlan, [this](Result<PackPlan> planned) {
        const Findings findings = planned ? planned->findings : Findings{Finding::fault(planned.error())};
        m_findings->setFindings(findings);
        m_findings->setVisible(!findings.empty());
        if (!hasFault(findings))
            m_state.plan = std::make_shared<const PackPlan>(std::move(*planned));
        Q_EMIT completeChanged();
    });
}

bool DestinationPage::isComplete() const
{
    return m_state.plan != nullptr;
}

} // namespace coffer
