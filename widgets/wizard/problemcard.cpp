#include "widgets/wizard/problemcard.h"

#include "core/base/tr.h"
#include "core/base/wording.h"
#include "widgets/common/icons.h"
#include "widgets/common/plaintext.h"
#include "widgets/wizard/problemlistmodel.h"

#include <QGridLayout>
#include <QLabel>
#include <QListView>
#include <QPushButton>

namespace coffer {

using namespace packing;

namespace {

constexpr int cardIconSize = 20;
constexpr int mostVisibleFiles = 5;

} // namespace

ProblemCard::ProblemCard(QWidget *parent)
    : QFrame(parent)
    , m_icon(new QLabel)
    , m_title(makeHeadingLabel({}))
    , m_reason(makePlainLabel())
    , m_button(new QPushButton)
    , m_files(new QListView)
    , m_model(new ProblemListModel(this))
{
    setFrameShape(StyledPanel);
    setBackgroundRole(QPalette::Base);
    setAutoFillBackground(true);
    m_button->setAutoDefault(false);
    m_files->setModel(m_model);
    m_files->setUniformItemSizes(true);
    m_files->setFrameShape(NoFrame);
    m_files->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    m_files->setSelectionMode(QAbstractItemView::NoSelection);

    auto *layout = new QGridLayout(this);
    layout->setVerticalSpacing(3);
    layout->addWidget(m_icon, 0, 0, 2, 1, Qt::AlignTop);
    layout->addWidget(m_title, 0, 1);
    layout->addWidget(m_button, 0, 2, 2, 1, Qt::AlignTop);
    layout->addWidget(m_reason, 1, 1);
    layout->addWidget(m_files, 2, 1, 1, 2);
    layout->setColumnStretch(1, 1);

    connect(m_button, &QPushButton::clicked, this, [this] { Q_EMIT fixAllRequested(!m_isFixed); });
    connect(m_model, &ProblemListModel::fixRequested, this, &ProblemCard::fixRequested);
}

void ProblemCard::setProblems(std::span<const Problem> problems)
{
    setVisible(!problems.empty());
    if (problems.empty()) {
        m_model->setProblems({}, false);
        return;
    }
    showState(problems);
    showFiles(problems);
}

QWidget *ProblemCard::followInTabOrder(QWidget *previous)
{
    setTabOrder(previous, m_button);
    setTabOrder(m_button, m_files);
    return m_files;
}

void ProblemCard::showState(std::span<const Problem> problems)
{
    const auto fixable =
        std::ranges::find_if(problems, [](const Problem &problem) { return problem.fix != Fix::None; });
    const bool hasButton = fixable != problems.end() && fixable->canBeUndone;
    const auto fixedCount = std::ranges::count_if(problems, &Problem::isFixed);
    m_isFixed = std::ranges::all_of(problems,
                                    [](const Problem &problem) { return problem.isFixed || problem.fix == Fix::None; });

    const Rule rule = problems.front().rule;
    QString title = ruleTitle(rule);
    if (problems.size() > 1)
        title = tr("%1 (%L2)").arg(title).arg(problems.size());
    const bool isSettled = fixedCount == std::ssize(problems);
    if (isSettled)
        title = tr("%1: %2").arg(title, fixOutcome(fixable->fix));
    else if (fixedCount > 0 && hasButton)
        title = tr("%1: %L2 %3").arg(title).arg(fixedCount).arg(fixOutcome(fixable->fix));

    QString icon = u"warning"_s;
    if (std::ranges::any_of(problems, &Problem::blocks)) {
        icon = u"error"_s;
        title = tr("Error: %1").arg(title);
    } else if (isSettled || rule == Rule::NotPacked) {
        icon = hasButton ? u"success"_s : u"info"_s;
    }
    m_icon->setPixmap(namedIcon(icon).pixmap(cardIconSize));
    m_title->setText(title);
    m_files->setAccessibleName(title);
    m_button->setVisible(hasButton);
    if (hasButton) {
        m_button->setText(m_isFixed ? tr("Undo") : fixCaption(fixable->fix));
        m_button->setAccessibleDescription(title);
    }
}

void ProblemCard::showFiles(std::span<const Problem> problems)
{
    const QString &cause = problems.front().finding.detail.cause;
    const bool sharesCause =
        std::ranges::all_of(problems, [&](const Problem &problem) { return problem.finding.detail.cause == cause; });
    const QString place = problemPlace(problems.front());
    const bool isAlone = problems.size() == 1;
    if (isAlone && !place.isEmpty())
        m_reason->setText(tr("%1: %2.").arg(place, printable(cause)));
    else
        m_reason->setText(asSentence(cause));
    m_reason->setVisible(sharesCause);

    m_model->setProblems(problems, !sharesCause);
    m_files->setVisible(!isAlone);
    m_files->setFixedHeight(m_files->sizeHintForRow(0) * std::min(m_model->rowCount(), mostVisibleFiles));
}

} // namespace coffer
