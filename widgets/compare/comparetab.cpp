#include "widgets/compare/comparetab.h"

#include "core/base/tr.h"
#include "core/models/compare/comparisonmodel.h"
#include "widgets/common/icons.h"
#include "widgets/common/messagebar.h"
#include "widgets/compare/compareform.h"
#include "widgets/compare/differencepane.h"
#include "widgets/compare/patchdialog.h"
#include "widgets/previews/controls.h"
#include "widgets/search/filelistview.h"

#include <QAction>
#include <QCheckBox>
#include <QFileInfo>
#include <QToolButton>

namespace coffer {

CompareTab::CompareTab(OpenArchives openArchives, JobMonitor *jobs, MessageBar *messages, QWidget *parent)
    : FileListTab(new ComparisonModel, jobs, messages, parent)
    , m_openArchives(std::move(openArchives))
    , m_form(new CompareForm(m_openArchives))
    , m_pane(new DifferencePane)
    , m_extractChanges(new QAction(namedIcon(u"extract-all"_s), tr("Extract Changes…"), this))
    , m_buildPatch(new QAction(namedIcon(u"new-archive"_s), tr("Build Patch…"), this))
{
    m_extractChanges->setToolTip(tr("Extract the new version of every added and changed file"));
    m_buildPatch->setToolTip(tr("Pack the differences into an archive to load after the old one"));
    view()->setAccessibleName(tr("Differences"));
    view()->addActions({m_extractChanges, m_buildPatch});
    view()->setColumnWidths({0, 14, 10, 10});
    arrange(m_form, makeFooter(), m_pane, 44);

    connect(m_form, &CompareForm::startRequested, this, &CompareTab::reload);
    connect(m_form, &CompareForm::stopRequested, this, &CompareTab::cancelTask);
    connect(view(), &FileListView::playRequested, m_pane, &DifferencePane::togglePlayback);
    connect(m_extractChanges, &QAction::triggered, this,
            [this] { Q_EMIT extractRequested(differences()->comparison()->changedItems()); });
    connect(m_buildPatch, &QAction::triggered, this, &CompareTab::offerPatch);
    connect(this, &ToolTab::stateChanged, this, [this] { view()->setPlaceholderText(placeholder()); });
    updateControls();
}

QWidget *CompareTab::makeFooter()
{
    using enum Difference::Kind;
    QWidgetList boxes;
    for (const Difference::Kind kind : {Added, Removed, Changed}) {
        QCheckBox *box = m_kindBoxes[kind] = new QCheckBox;
        box->setChecked(true);
        connect(box, &QCheckBox::toggled, this, [this, kind](bool isShown) {
            view()->keepPlaceDuring([&] { differences()->setKindShown(kind, isShown); });
            followSelection();
        });
        boxes << box;
    }
    auto *footer = new QWidget;
    stackWidgets(footer,
                 {makeBar(boxes << nullptr),
                  makeBar({makeButton(m_extractChanges, Qt::ToolButtonTextBesideIcon),
                           makeButton(m_buildPatch, Qt::ToolButtonTextBesideIcon), nullptr})},
                 nullptr);
    return footer;
}

void CompareTab::setPaths(const QString &before, const QString &after)
{
    m_form->setPaths(before, after);
    if (!before.isEmpty() && !after.isEmpty())
        reload();
}

QString CompareTab::title() const
{
    const auto &comparison = differences()->comparison();
    if (!comparison)
        return tr("Compare");
    return tr("%1 → %2").arg(QFileInfo(comparison->before.path).fileName(),
                             QFileInfo(comparison->after.path).fileName());
}

QString CompareTab::iconName() const
{
    return u"compare"_s;
}

QString CompareTab::statusText() const
{
    const auto &comparison = differences()->comparison();
    return comparison ? statusWith(comparison->summary(), comparison->differences.size()) : QString();
}

void CompareTab::reload()
{
    const QString oldPath = m_form->oldPath();
    const QString newPath = m_form->newPath();
    if (oldPath.isEmpty() || newPath.isEmpty()) {
        m_form->showProblem(tr("Choose an archive or a folder for each side."));
        return;
    }
    const Place before = oldPath == newPath ? Place{oldPath} : placeOf(oldPath);
    newTask(tr("Comparing"))
        ->start([before, after = placeOf(newPath)](JobContext &context) { return compare(before, after, {}, context); },
                [this](Result<Comparison> comparison) { finish(std::move(comparison)); });
    differences()->setComparison(nullptr);
    m_form->setRunning(true);
    updateControls();
}

ComparisonModel *CompareTab::differences() const
{
    return static_cast<ComparisonModel *>(model());
}

Place CompareTab::placeOf(const QString &path) const
{
    for (const ArchivePtr &archive : m_openArchives()) {
        if (QFileInfo(archive->file().path()).absoluteFilePath() == path)
            return {path, archive};
    }
    return {path};
}

void CompareTab::finish(Result<Comparison> comparison)
{
    m_form->setRunning(false);
    if (comparison) {
        if (hasFault(comparison->findings))
            messages()->showOutcome(tr("Not everything could be compared."), comparison->findings);
        differences()->setComparison(std::make_shared<const Comparison>(std::move(*comparison)));
        view()->setCurrentIndex(differences()->index(0, 0));
    } else if (!comparison.error().isCancelled()) {
        m_form->showProblem(comparison.error().message());
    }
    updateControls();
}

void CompareTab::updateControls()
{
    const auto &comparison = differences()->comparison();
    for (const auto &[kind, box] : m_kindBoxes) {
        const QString name = differenceName(kind);
        box->setText(comparison ? tr("%1 (%L2)").arg(name).arg(comparison->count(kind)) : name);
    }
    m_extractChanges->setEnabled(comparison
                                 && std::ranges::any_of(comparison->differences, &Difference::bringsContent));
    m_buildPatch->setEnabled(differences()->differenceCount() > 0);
    followSelection();
}

QString CompareTab::placeholder() const
{
    const auto &comparison = differences()->comparison();
    if (!comparison)
        return isRunning() ? tr("Comparing…") : tr("Choose two archives or folders to see what differs.");
    if (!comparison->differences.empty())
        return tr("No difference matches the filter.");
    return hasFault(comparison->findings) ? tr("No difference was found in what could be read.")
                                          : tr("Both hold the same files.");
}

void CompareTab::offerPatch()
{
    auto *dialog = new PatchDialog(differences()->comparison(), messages(), this);
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    dialog->open();
}

std::optional<ExtractItem> CompareTab::itemOf(size_t file) const
{
    return differences()->difference(file).latest();
}

void CompareTab::showRow(const QModelIndex &row)
{
    m_pane->showDifference(row.isValid() ? std::optional(differences()->difference(differences()->fileAt(row)))
                                         : std::nullopt);
}

} // namespace coffer
