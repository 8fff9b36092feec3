#include "widgets/editing/convertdialog.h"

#include "core/base/wording.h"
#include "widgets/common/buttonorder.h"
#include "widgets/common/extrasform.h"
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
#include <QScrollArea>

namespace coffer {

namespace {

Findings findingsOf(const ConversionPlan &plan)
{
    Findings findings;
    for (Error file : plan.leftOut) {
        file.cause = ConvertDialog::tr("left out: %1").arg(file.cause);
        findings.push_back(Finding::advice(file));
    }
    std::ranges::transform(plan.lost, std::back_inserter(findings), &Finding::advice);
    append(findings, plan.pack.findings);
    return findings;
}

} // namespace

ConvertDialog::ConvertDialog(ArchivePtr archive, QString path, CodePage codePage, EditServices services,
                             QWidget *parent)
    : QDialog(parent)
    , m_archive(std::move(archive))
    , m_sourcePath(std::move(path))
    , m_services(std::move(services))
    , m_options{.codePage = codePage}
    , m_choices(new QWidget)
    , m_form(new QFormLayout(m_choices))
    , m_games(new QComboBox)
    , m_numbered(new QCheckBox(tr("Records have &ids instead of names")))
    , m_path(new PathEdit(PathEdit::Kind::NewFile))
    , m_replace(new QCheckBox(tr("&Replace the file that is there")))
    , m_extras(new QScrollArea)
    , m_verdict(makeHeadingLabel(tr("Choose the game that the new archive is for.")))
    , m_findings(new FindingsView)
    , m_progress(new QProgressBar)
{
    setWindowTitle(tr("Convert %1").arg(plainTitle(QFileInfo(m_sourcePath).fileName())));
    m_games->setPlaceholderText(tr("Choose a game"));
    m_games->setMaxVisibleItems(static_cast<int>(games().size()));
    for (const Game &offered : games())
        m_games->addItem(u"%1 (%2)"_s.arg(offered.name, offered.formatName), offered.id);
    m_extras->setWidgetResizable(true);
    m_extras->setMaximumHeight(9 * fontMetrics().height());
    m_form->setContentsMargins({});
    m_form->addRow(tr("&Game:"), m_games);
    m_form->addRow(QString(), m_numbered);
    m_form->addRow(tr("Options:"), m_extras);
    m_form->addRow(tr("New &archive:"), m_path);
    m_form->addRow(QString(), m_replace);
    for (QWidget *optional : QWidgetList{m_numbered, m_extras, m_replace})
        m_form->setRowVisible(optional, false);
    m_findings->setPlaceholderText(tr("What cannot carry over is listed here."));
    m_progress->setAccessibleName(tr("Progress"));
    followProgress(m_progress, &m_task);
    auto *buttons = new QDialogButtonBox(QDialogButtonBox::Cancel);
    m_convertButton = buttons->addButton(tr("&Convert"), QDialogButtonBox::AcceptRole);

    auto *layout = new QVBoxLayout(this);
    layout->setSpacing(10);
    for (QWidget *part : QWidgetList{m_choices, m_verdict, m_findings, m_progress, buttons})
        layout->addWidget(part, part == m_findings ? 1 : 0);
    m_progress->hide();
    resize(680, 500);

    connect(m_games, &QComboBox::currentIndexChanged, this, &ConvertDialog::chooseGame);
    connect(m_numbered, &QCheckBox::clicked, this, &ConvertDialog::plan);
    connect(m_path, &PathEdit::pathChanged, this, [this] {
        m_replace->setChecked(false);
        updateButton();
    });
    connect(m_replace, &QCheckBox::toggled, this, &ConvertDialog::updateButton);
    restoreTabOrder(buttons);
    connect(buttons, &QDialogButtonBox::accepted, this, &ConvertDialog::convert);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    updateButton();
}

const Game &ConvertDialog::game() const
{
    return games().at(m_games->currentIndex());
}

IfExists ConvertDialog::ifExists() const
{
    return m_replace->isChecked() ? IfExists::Replace : IfExists::Refuse;
}

void ConvertDialog::chooseGame()
{
    m_options.extras.clear();
    auto *extras = new ExtrasForm(game().extras, {});
    connect(extras, &ExtrasForm::changed, this, [this](const QVariantMap &values) {
        m_options.extras = values;
        plan();
    });
    m_extras->setWidget(extras);
    m_form->setRowVisible(m_extras, !game().extras.isEmpty());
    m_form->setRowVisible(m_numbered, game().offersNumbering);

    const QFileInfo source(m_sourcePath);
    const QDir folder = isSample(m_sourcePath) ? QDir::home() : source.dir();
    const QString suggestion =
        folder.filePath(u"%1-%2.%3"_s.arg(source.completeBaseName(), game().id, game().extension));
    if (m_path->path() == std::exchange(m_suggestion, suggestion))
        m_path->setPath(suggestion);
    plan();
}

void ConvertDialog::plan()
{
    m_options.numbered = game().offersNumbering && m_numbered->isChecked();
    m_plan.reset();
    m_verdict->setText(tr("Checking…"));
    updateButton();
    m_task.start([archive = m_archive, target = &game(),
                  options = m_options](JobContext &context) { return planConvert(archive, *target, options, context); },
                 [this](Result<ConversionPlan> planned) { showPlan(std::move(planned)); });
}

void ConvertDialog::showPlan(Result<ConversionPlan> planned)
{
    const Findings findings = planned ? findingsOf(*planned) : Findings{Finding::fault(planned.error())};
    m_findings->setFindings(findings);
    m_findings->setPlaceholderText(tr("Nothing is lost."));
    if (hasFault(findings)) {
        m_verdict->setText(tr("The archive cannot be converted for %1.").arg(game().name));
        return;
    }
    const QString carried = fileCountText(planned->pack.draft.size());
    m_verdict->setText(planned->leftOut.empty()
                           ? tr("%1 will carry over.").arg(carried)
                           : tr("%1 will carry over, and %L2 cannot.").arg(carried).arg(planned->leftOut.size()));
    m_plan = std::make_shared<const ConversionPlan>(std::move(*planned));
    updateButton();
}

void ConvertDialog::updateButton()
{
    const bool exists = QFileInfo(m_path->path()).isFile();
    m_form->setRowVisible(m_replace, exists);
    m_convertButton->setEnabled(m_plan && !m_path->path().isEmpty() && (!exists || m_replace->isChecked()));
}

void ConvertDialog::convert()
{
    const QString path = m_path->path();
    const auto refuse = [this](const Error &error) {
        Findings findings = findingsOf(*m_plan);
        findings.push_back(Finding::fault(error));
        m_findings->setFindings(findings);
        m_choices->setEnabled(true);
        m_progress->hide();
        updateButton();
    };
    if (m_services.isOpen(path)) {
        refuse({ErrorCode::AlreadyExists, tr("is open in a tab; close that, or choose another name"), path});
        return;
    }
    m_choices->setEnabled(false);
    m_convertButton->setEnabled(false);
    m_progress->show();
    m_task.start([planned = m_plan, path,
                  rule = ifExists()](JobContext &context) { return convertArchive(*planned, path, rule, context); },
                 [this, path, refuse](const Result<BuildSummary> &summary) {
                     if (!summary) {
                         refuse(summary.error());
                         return;
                     }
                     m_services.messages->showOutcome(
                         tr("Converted %1 into %2.").arg(fileCountText(summary->fileCount), QFileInfo(path).fileName()),
                         findingsOf(*m_plan), QFileInfo(path).path());
                     Q_EMIT converted(path, {.codePage = m_options.codePage});
                     accept();
                 });
}

} // namespace coffer
