#include "widgets/wizard/summarypage.h"

#include "core/base/tr.h"
#include "core/base/wording.h"
#include "core/jobs/packing/archivenames.h"
#include "core/jobs/packing/modbuild.h"
#include "core/jobs/packing/nextsteps.h"
#include "core/jobs/packing/recipefile.h"
#include "widgets/common/filedialogs.h"
#include "widgets/common/findingsview.h"
#include "widgets/common/icons.h"
#include "widgets/common/plaintext.h"
#include "widgets/release/releasebox.h"
#include "widgets/wizard/outputlist.h"

#include <QCheckBox>
#include <QClipboard>
#include <QFontDatabase>
#include <QGridLayout>
#include <QGuiApplication>
#include <QLabel>
#include <QPushButton>
#include <QScrollArea>

namespace coffer {

using namespace packing;

namespace {

QWidget *makeStepWidget(int number, const Step &step)
{
    auto *widget = new QWidget;
    auto *layout = new QGridLayout(widget);
    layout->setContentsMargins({});
    layout->addWidget(makePlainLabel(SummaryPage::tr("%1. %2").arg(number).arg(step.text)), 0, 0, 1, 2);
    if (step.lines.isEmpty())
        return widget;

    QStringList shown;
    std::ranges::transform(step.lines, std::back_inserter(shown), printable);
    QLabel *lines = makePlainLabel(shown.join(u'\n'));
    lines->setFont(QFontDatabase::systemFont(QFontDatabase::FixedFont));
    lines->setTextInteractionFlags(Qt::TextSelectableByMouse);
    lines->setFrameShape(QFrame::StyledPanel);
    lines->setBackgroundRole(QPalette::Base);
    lines->setAutoFillBackground(true);
    lines->setMargin(4);
    auto *copy = new QPushButton(namedIcon(u"copy"_s), SummaryPage::tr("Copy"));
    copy->setAutoDefault(false);
    copy->setAccessibleDescription(step.text);
    QObject::connect(copy, &QPushButton::clicked, copy,
                     [text = step.lines.join(u'\n')] { QGuiApplication::clipboard()->setText(text); });
    layout->addWidget(lines, 1, 0);
    layout->addWidget(copy, 1, 1, Qt::AlignTop);
    layout->setColumnStretch(0, 1);
    return widget;
}

QWidget *makeReport(const BuildState &state)
{
    const ModPlan &plan = *state.plan;
    auto *report = new QWidget;
    auto *layout = new QVBoxLayout(report);
    layout->setContentsMargins({});
    const QString folder = QDir::toNativeSeparators(QFileInfo(plan.parts.front().path).absolutePath());
    layout->addWidget(makeHeadingLabel(SummaryPage::tr("Written to %1").arg(printable(folder))));
    layout->addWidget(
        makePlainLabel(describeOutputs(plan, state.archiveSizes, SummaryPage::tr("%1: %2, %3, verified"))));

    const std::vector<Step> steps = nextSteps(plan);
    if (!steps.empty()) {
        layout->addSpacing(8);
        layout->addWidget(makeHeadingLabel(SummaryPage::tr("For %1 to load it").arg(plan.game->name)));
    }
    for (int number = 1; const Step &step : steps)
        layout->addWidget(makeStepWidget(number++, step));
    layout->addStretch(1);
    return report;
}

} // namespace

SummaryPage::SummaryPage(BuildState &state, QWidget *parent)
    : QWizardPage(parent)
    , m_state(state)
    , m_report(new QScrollArea)
    , m_release(new ReleaseBox)
    , m_recipeStatus(makePlainLabel(tr("A recipe builds the same again in one click.")))
    , m_open(new QCheckBox(tr("&Open the archive")))
{
    setTitle(tr("Done"));
    setSubTitle(tr("Everything is built, and has been read back and verified."));
    m_open->setChecked(true);
    m_report->setFrameShape(QFrame::NoFrame);
    m_report->setWidgetResizable(true);
    m_report->setAccessibleName(tr("What was built, and what is left to do"));

    auto *recipeButton = new QPushButton(namedIcon(u"save"_s), tr("Save &Recipe…"));
    auto *notesButton = new QPushButton(tr("Show &Notes…"));
    auto *buttons = new QHBoxLayout;
    buttons->addWidget(recipeButton);
    buttons->addWidget(m_recipeStatus, 1);
    buttons->addWidget(notesButton);
    auto *layout = new QVBoxLayout(this);
    layout->addWidget(m_report, 1);
    layout->addWidget(m_release);
    layout->addLayout(buttons);
    layout->addWidget(m_open);

    connect(m_release, &ReleaseBox::busyChanged, this, &QWizardPage::completeChanged);
    connect(recipeButton, &QPushButton::clicked, this, &SummaryPage::browseForRecipe);
    connect(notesButton, &QPushButton::clicked, this, [this] {
        const Findings findings = m_state.plan->findings();
        FindingsView::showInDialog(findings.empty() ? tr("The check found nothing.") : tr("What the check found:"),
                                   findings, this);
    });
}

bool SummaryPage::wantsOpening() const
{
    return m_open->isChecked();
}

void SummaryPage::initializePage()
{
    m_report->setWidget(makeReport(m_state));
    m_release->setFiles(releaseFiles(*m_state.plan), m_state.plan->parts.front().path);
    m_open->setText(tr("&Open the archive(s)", nullptr, static_cast<int>(m_state.plan->parts.size())));
}

bool SummaryPage::isComplete() const
{
    return !m_release->isBusy();
}

void SummaryPage::browseForRecipe()
{
    const ArchiveNames names(m_state.plan->parts.front().path, *m_state.plan->game);
    const QString suggestion =
        m_state.recipe.file.isEmpty() ? names.beside(names.stem() + recipeSuffix.toString()) : m_state.recipe.file;
    chooseNewFile(this, tr("Save Recipe"), suggestion, [this](const QString &path) { saveRecipe(path); });
}

void SummaryPage::saveRecipe(const QString &path)
{
    if (const Result<void> saved = packing::saveRecipe(m_state.plannedRecipe, path); !saved) {
        m_recipeStatus->setText(tr("Error: %1").arg(printable(saved.error().message())));
        return;
    }
    m_state.recipe.file = path;
    m_recipeStatus->setText(tr("Saved as %1.").arg(printable(QFileInfo(path).fileName())));
}

} // namespace coffer
