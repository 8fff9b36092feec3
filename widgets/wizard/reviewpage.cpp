#include "widgets/wizard/reviewpage.h"

#include "core/base/wording.h"
#include "core/models/draftmodel.h"
#include "widgets/common/findingsview.h"
#include "widgets/common/pathtreeview.h"
#include "widgets/common/plaintext.h"

#include <QBoxLayout>
#include <QHeaderView>
#include <QLabel>
#include <QPushButton>

namespace coffer {

namespace {

struct ScannedTree {
    std::shared_ptr<const FolderScan> scan;
    std::shared_ptr<const PathTree> tree;
};

struct CheckedFiles {
    std::shared_ptr<const FolderScan> files;
    Findings findings;
};

} // namespace

ReviewPage::ReviewPage(BuildState &state, QWidget *parent)
    : QWizardPage(parent)
    , m_state(state)
    , m_model(new DraftModel(this))
    , m_view(new PathTreeView)
    , m_totals(makePlainLabel())
    , m_findings(new FindingsView)
    , m_uncheckButton(new QPushButton(tr("&Leave Out Files with Errors")))
{
    setTitle(tr("Files"));
    setSubTitle(tr("This is what the archive will hold. Uncheck whatever should stay out."));
    m_view->setModel(m_model);
    m_view->setAccessibleName(tr("Files to pack"));
    m_view->header()->setStretchLastSection(false);
    m_view->header()->setSectionResizeMode(DraftModel::NameColumn, QHeaderView::Stretch);

    auto *footer = new QHBoxLayout;
    footer->addWidget(m_totals, 1);
    footer->addWidget(m_uncheckButton);
    auto *layout = new QVBoxLayout(this);
    layout->addWidget(m_view, 5);
    layout->addWidget(m_findings, 2);
    layout->addLayout(footer);
    m_findings->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Ignored);

    connect(m_model, &DraftModel::checksChanged, this, &ReviewPage::check);
    connect(m_uncheckButton, &QPushButton::clicked, this, [this] { m_model->uncheck(m_faultyPaths); });
}

void ReviewPage::initializePage()
{
    m_state.chosenFiles.reset();
    m_view->setEnabled(false);
    m_view->setPlaceholderText({});
    m_totals->setText(tr("Reading the folders…"));
    showFindings({});

    const auto scan = [folders = m_state.folders](JobContext &context) -> Result<ScannedTree> {
        COFFER_LET(found, scanFolders(folders, context));
        auto tree = DraftModel::makeTree(found.draft);
        return ScannedTree{std::make_shared<const FolderScan>(std::move(found)), std::move(tree)};
    };
    m_task.start(scan, [this](const Result<ScannedTree> &scanned) {
        if (!scanned) {
            m_totals->clear();
            showFindings({Finding::fault(scanned.error())});
            return;
        }
        m_scan = scanned->scan;
        m_model->setDraft(m_scan->draft, scanned->tree);
        m_view->setPlaceholderText(tr("These folders hold no files."));
        m_view->setEnabled(true);
        m_view->setFocus();
        if (constexpr size_t fewFiles = 30; m_scan->draft.size() <= fewFiles)
            m_view->expandAll();
    });
}

void ReviewPage::cleanupPage()
{
    m_task.abandon();
}

void ReviewPage::check()
{
    const auto plan = [scan = m_scan, checked = m_model->checkedFiles(), game = m_state.game,
                       options = m_state.options](JobContext &) {
        auto files = std::make_shared<const FolderScan>(scan->subset([&](size_t index) { return checked[index]; }));
        const Result<PackPlan> planned = planPack(files->draft, files->findings, *game, options);
        return CheckedFiles{files, planned ? planned->findings : Findings{Finding::fault(planned.error())}};
    };
    m_task.start(plan, [this](const CheckedFiles &checked) {
        m_state.chosenFiles = checked.files;
        const Draft &draft = checked.files->draft;
        const QString totals = tr("%1, %2").arg(fileCountText(draft.size()), sizeText(contentSize(draft)));
        const size_t unchecked = m_scan->draft.size() - draft.size();
        m_totals->setText(unchecked == 0 ? totals : tr("%1; %2 left out").arg(totals, fileCountText(unchecked)));
        showFindings(checked.findings);
    });
    Q_EMIT completeChanged();
}

void ReviewPage::showFindings(const Findings &findings)
{
    m_faultyPaths.clear();
    for (const Error &fault : detailsOf(findings, Finding::Severity::Fault)) {
        if (!fault.entry.isEmpty())
            m_faultyPaths.insert(fault.entry);
    }
    m_findings->setFindings(findings);
    m_findings->setVisible(!findings.empty());
    m_uncheckButton->setVisible(!m_faultyPaths.isEmpty());
    Q_EMIT completeChanged();
}

bool ReviewPage::isComplete() const
{
    return !m_task.isRunning() && m_state.chosenFiles && !m_state.chosenFiles->draft.empty() && m_faultyPaths.isEmpty();
}

} // namespace coffer
