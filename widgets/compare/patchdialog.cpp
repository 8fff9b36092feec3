#include "widgets/compare/patchdialog.h"

#include "core/base/tr.h"
#include "widgets/common/buttonorder.h"
#include "widgets/common/findingsview.h"
#include "widgets/common/jobmonitor.h"
#include "widgets/common/messagebar.h"
#include "widgets/common/pathedit.h"
#include "widgets/common/plaintext.h"
#include "widgets/common/samplesfolder.h"

#include <QCheckBox>
#include <QComboBox>
#include <QDialogButtonBox>
#include <QDir>
#include <QFormLayout>
#include <QLabel>
#include <QProgressBar>
#include <QPushButton>

namespace coffer {

PatchDialog::PatchDialog(std::shared_ptr<const Comparison> comparison, MessageBar *messages, QWidget *parent)
    : QDialog(parent)
    , m_comparison(std::move(comparison))
    , m_messages(messages)
    , m_choices(new QWidget)
    , m_form(new QFormLayout(m_choices))
    , m_games(new QComboBox)
    , m_path(new PathEdit(PathEdit::Kind::NewFile))
    , m_replace(new QCheckBox(tr("&Replace the file that is there")))
    , m_verdict(makeHeadingLabel(tr("Choose the game that the patch is for.")))
    , m_findings(new FindingsView)
    , m_progress(new QProgressBar)
{
    setWindowTitle(tr("Build a Patch"));
    m_games->setPlaceholderText(tr("Choose a game"));
    m_games->setMaxVisibleItems(static_cast<int>(games().size()));
    for (const Game &game : games())
        m_games->addItem(u"%1 (%2)"_s.arg(game.name, game.formatName), game.id);
    m_form->setContentsMargins({});
    m_form->addRow(tr("&Game:"), m_games);
    m_form->addRow(tr("Patch &archive:"), m_path);
    m_form->addRow(QString(), m_replace);
    m_findings->setPlaceholderText(tr("What the patch cannot carry is listed here."));
    m_progress->setAccessibleName(tr("Progress"));
    followProgress(m_progress, &m_task);
    auto *buttons = new QDialogButtonBox(QDialogButtonBox::Cancel);
    m_buildButton = buttons->addButton(tr("&Build"), QDialogButtonBox::AcceptRole);

    auto *layout = new QVBoxLayout(this);
    layout->setSpacing(10);
    for (QWidget *part : QWidgetList{m_choices, m_verdict, m_findings, m_progress, buttons})
        layout->addWidget(part, part == m_findings ? 1 : 0);
    resize(640, 400);

    connect(m_games, &QComboBox::currentIndexChanged, this, &PatchDialog::chooseGame);
    connect(m_path, &PathEdit::pathChanged, this, [this] {
        m_replace->setChecked(false);
        updateControls();
    });
    connect(m_replace, &QCheckBox::toggled, this, &PatchDialog::updateControls);
    restoreTabOrder(buttons);
    connect(buttons, &QDialogButtonBox::accepted, this, &PatchDialog::build);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    updateControls();
}

void PatchDialog::chooseGame()
{
    const Game *game = &games().at(m_games->currentIndex());
    const QFileInfo source(m_comparison->after.path);
    const QDir folder = isSample(source.filePath()) || !source.exists() ? QDir::home() : source.dir();
    const QString suggestion = folder.filePath(u"%1-patch.%2"_s.arg(source.completeBaseName(), game->extension));
    if (m_path->path() == std::exchange(m_suggestion, suggestion))
        m_path->setPath(suggestion);

    m_plan.reset();
    m_verdict->setText(tr("Checking…"));
    m_task.start([comparison = m_comparison, game](JobContext &) { return planPatch(*comparison, *game, {}); },
                 [this](Result<PatchPlan> plan) { showPlan(std::move(plan)); });
    updateControls();
}

void PatchDialog::showPlan(Result<PatchPlan> plan)
{
    const Findings findings = plan ? plan->findings() : Findings{Finding::fault(plan.error())};
    m_findings->setFindings(findings);
    m_findings->setPlaceholderText(tr("Every difference is carried."));
    if (hasFault(findings)) {
        m_verdict->setText(tr("No patch can be built for this game."));
        return;
    }
    m_verdict->setText(tr("The patch will hold %1.").arg(plan->summary()));
    m_plan = std::make_shared<const PatchPlan>(std::move(*plan));
    updateControls();
}

void PatchDialog::updateControls()
{
    const bool isBuilding = m_plan && m_task.isRunning();
    const bool exists = QFileInfo(m_path->path()).isFile();
    m_form->setRowVisible(m_replace, exists);
    m_choices->setEnabled(!isBuilding);
    m_progress->setVisible(isBuilding);
    m_buildButton->setEnabled(m_plan && !isBuilding && !m_path->path().isEmpty()
                              && (!exists || m_replace->isChecked()));
}

void PatchDialog::build()
{
    const IfExists ifExists = m_replace->isChecked() ? IfExists::Replace : IfExists::Refuse;
    m_task.start([plan = m_plan, path = m_path->path(),
                  ifExists](JobContext &context) { return buildPatch(*plan, path, ifExists, context); },
                 [this](const Result<BuildSummary> &summary) { finishBuild(summary); });
    updateControls();
}

void PatchDialog::finishBuild(const Result<BuildSummary> &summary)
{
    Findings findings = m_plan->findings();
    if (!summary) {
        findings.push_back(Finding::fault(summary.error()));
        m_findings->setFindings(findings);
        updateControls();
        return;
    }
    const QFileInfo patch(m_path->path());
    m_messages->showOutcome(tr("Packed %1 into %2.").arg(m_plan->summary(), patch.fileName()), findings, patch.path());
    accept();
}

} // namespace coffer
