#include "widgets/wizard/checkpage.h"

#include "core/base/tr.h"
#include "core/base/wording.h"
#include "widgets/common/pathedit.h"
#include "widgets/common/plaintext.h"
#include "widgets/wizard/outputlist.h"
#include "widgets/wizard/problemcard.h"

#include <QCheckBox>
#include <QFileInfo>
#include <QFormLayout>
#include <QLabel>
#include <QPushButton>
#include <QScrollArea>

namespace coffer {

using namespace packing;

struct CheckPage::Checked {
    Recipe recipe;
    std::shared_ptr<const Gathered> gathered;
    std::shared_ptr<const ModPlan> plan;
    std::vector<quint64> sizes;
    Result<void> writable;
    bool replacesFiles;
    bool replacesOnlyArchives;
};

CheckPage::CheckPage(BuildState &state, QWidget *parent)
    : QWizardPage(parent)
    , m_state(state)
    , m_path(new PathEdit(PathEdit::Kind::NewFile))
    , m_replace(new QCheckBox(tr("&Replace what is there")))
    , m_outputs(makePlainLabel())
    , m_cardLayout(new QVBoxLayout)
    , m_status(makePlainLabel())
    , m_fixButton(new QPushButton(tr("&Fix All Errors")))
{
    setTitle(tr("Check"));
    setSubTitle(tr("Errors must be fixed; advice can be overruled. Nothing changes until all is built and verified."));
    setButtonText(QWizard::NextButton, tr("B&uild"));

    auto *form = new QFormLayout;
    form->addRow(tr("&Archive:"), m_path);
    auto *outputsLabel = new QLabel(tr("Will write:"));
    outputsLabel->setAlignment(Qt::AlignTop);
    m_outputs->setAlignment(Qt::AlignTop);
    form->addRow(outputsLabel, m_outputs);
    form->addRow(QString(), m_replace);

    auto *cards = new QWidget;
    auto *cardsLayout = new QVBoxLayout(cards);
    cardsLayout->setContentsMargins({});
    cardsLayout->addLayout(m_cardLayout);
    cardsLayout->addStretch(1);
    auto *scrollArea = new QScrollArea;
    scrollArea->setAccessibleName(tr("Problems"));
    scrollArea->setFrameShape(QFrame::NoFrame);
    scrollArea->setWidgetResizable(true);
    scrollArea->setWidget(cards);

    auto *againButton = new QPushButton(tr("C&heck Again"));
    auto *footer = new QHBoxLayout;
    footer->addWidget(m_status, 1);
    footer->addWidget(m_fixButton);
    footer->addWidget(againButton);
    auto *layout = new QVBoxLayout(this);
    layout->addLayout(form);
    layout->addWidget(scrollArea, 1);
    layout->addLayout(footer);

    connect(m_path, &PathEdit::pathChanged, this, &CheckPage::takePath);
    connect(m_replace, &QCheckBox::toggled, this, &CheckPage::showStatus);
    connect(m_fixButton, &QPushButton::clicked, this, &CheckPage::fixErrors);
    connect(againButton, &QPushButton::clicked, this, &CheckPage::checkAgain);
}

void CheckPage::initializePage()
{
    const QSignalBlocker quiet(m_path);
    m_path->setPath(m_state.recipe.archive);
    m_isRebuild = !m_state.recipe.file.isEmpty() && !m_state.recipe.archive.isEmpty();
    m_replace->setChecked(false);
    m_replace->hide();
    m_outputs->clear();
    showProblems({});
}

void CheckPage::cleanupPage()
{
    m_task.abandon();
    showProblems({});
}

void CheckPage::checkAgain()
{
    m_sourcesAreFresh = false;
    plan();
}

void CheckPage::takePath()
{
    QString path = m_path->path();
    if (!path.isEmpty() && QFileInfo(path).suffix().isEmpty() && !QFileInfo::exists(path))
        path += u'.' + m_state.recipe.game->extension;
    m_state.recipe.archive = path;
    m_isRebuild = false;
    m_replace->setChecked(false);
    plan();
}

Result<CheckPage::Checked> CheckPage::check(Recipe recipe, std::shared_ptr<const Gathered> gathered,
                                            JobContext &context)
{
    if (!gathered) {
        COFFER_LET(fresh, gather(recipe.sources, recipe.options.codePage, context));
        gathered = std::make_shared<const Gathered>(std::move(fresh));
    }
    if (recipe.archive.isEmpty())
        recipe.archive = suggestArchive(*gathered, *recipe.game);
    COFFER_LET(planned, planMod(recipe, *gathered, context));
    COFFER_LET(sizes, expectedSizes(planned, context));
    const auto shared = std::make_shared<const ModPlan>(std::move(planned));
    return Checked{recipe,
                   gathered,
                   shared,
                   sizes,
                   checkDestinations(*shared, IfExists::Replace),
                   !checkDestinations(*shared, IfExists::Refuse),
                   ifExistsOnRebuild(*shared) == IfExists::Replace};
}

void CheckPage::plan()
{
    // Only the first check fills in a name, so that the user can clear the field to type another.
    const bool showsSuggestion = !m_sourcesAreFresh && m_state.recipe.archive.isEmpty();
    const auto work = [recipe = m_state.recipe, gathered = m_sourcesAreFresh ? m_state.gathered : nullptr](
                          JobContext &context) { return check(recipe, gathered, context); };
    m_task.start(work, [this, showsSuggestion](const Result<Checked> &checked) {
        if (checked) {
            if (showsSuggestion) {
                const QSignalBlocker quiet(m_path);
                m_path->setPath(checked->recipe.archive);
            }
            showChecked(*checked);
        } else {
            m_obstacle = checked.error();
            m_outputs->clear();
            showProblems({});
        }
        showStatus();
    });
    showStatus();
}

void CheckPage::showChecked(const Checked &checked)
{
    // The cards let go of the old plan's problems before that plan goes.
    showProblems(checked.plan->problems);
    m_state.plan = checked.plan;
    m_state.plannedRecipe = checked.recipe;
    m_state.gathered = checked.gathered;
    m_sourcesAreFresh = true;

    m_obstacle = checked.writable ? std::nullopt : std::optional(checked.writable.error());
    if (!m_obstacle && checked.plan->fileCount() == 0)
        m_obstacle = Error{ErrorCode::NotFound, tr("there are no files to pack")};
    m_outputs->setText(describeOutputs(*checked.plan, checked.sizes, tr("%1: %2, about %3")));
    m_replace->setVisible(checked.writable && checked.replacesFiles);
    if (std::exchange(m_isRebuild, false))
        m_replace->setChecked(checked.replacesFiles && checked.replacesOnlyArchives);
}

ProblemCard *CheckPage::cardOf(Rule rule)
{
    if (ProblemCard *card = m_cards.value(rule))
        return card;
    auto *card = new ProblemCard;
    const auto place = m_cards.insert(rule, card);
    m_cardLayout->insertWidget(static_cast<int>(std::distance(m_cards.begin(), place)), card);
    QWidget *previous = m_replace;
    for (ProblemCard *each : std::as_const(m_cards))
        previous = each->followInTabOrder(previous);
    connect(card, &ProblemCard::fixAllRequested, this, [this, rule](bool fix) {
        m_state.recipe.decisions.decide(rule, {fix});
        plan();
    });
    connect(card, &ProblemCard::fixRequested, this, [this, rule](const QString &subject, bool fix) {
        m_state.recipe.decisions.decide(rule, subject, fix);
        plan();
    });
    return card;
}

void CheckPage::showProblems(const Problems &problems)
{
    for (const Problem &problem : problems)
        cardOf(problem.rule);
    for (const auto &[rule, card] : m_cards.asKeyValueRange())
        card->setProblems(std::ranges::equal_range(problems, rule, {}, &Problem::rule));
}

void CheckPage::fixErrors()
{
    for (const Problem &problem : m_state.plan->problems) {
        if (problem.blocks() && problem.fix != Fix::None)
            m_state.recipe.decisions.decide(problem.rule, {true});
    }
    plan();
}

void CheckPage::showStatus()
{
    m_state.ifExists = m_replace->isChecked() ? IfExists::Replace : IfExists::Refuse;
    Q_EMIT completeChanged();
    if (m_task.isRunning()) {
        m_status->setText(tr("Checking…"));
        return;
    }
    const bool hasPlan = !m_obstacle && m_state.plan;
    m_fixButton->setVisible(hasPlan && std::ranges::any_of(m_state.plan->problems, [](const Problem &problem) {
                                return problem.blocks() && problem.fix != Fix::None;
                            }));
    if (!hasPlan) {
        m_status->setText(m_obstacle ? tr("Error: %1").arg(printable(m_obstacle->message())) : QString());
    } else if (const auto errors = std::ranges::count_if(m_state.plan->problems, &Problem::blocks); errors > 0) {
        m_status->setText(tr("%Ln error(s) to fix before building.", nullptr, static_cast<int>(errors)));
    } else if (!isComplete()) {
        m_status->setText(tr("The archive exists already. Agree to replace it, or choose another name."));
    } else {
        m_status->setText(m_state.plan->problems.empty() ? tr("No problems found. Ready to build.")
                                                         : tr("Ready to build."));
    }
}

bool CheckPage::isComplete() const
{
    return !m_task.isRunning() && !m_obstacle && m_state.plan && !m_state.plan->isBlocked()
        && (m_replace->isHidden() || m_replace->isChecked());
}

} // namespace coffer
