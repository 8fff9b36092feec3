#include "widgets/wizard/reviewpage.h"

#include "core/base/tr.h"
#include "core/base/wording.h"
#include "core/jobs/packing/filechecks.h"
#include "core/models/draftmodel.h"
#include "widgets/common/pathtreeview.h"
#include "widgets/common/plaintext.h"

#include <QFormLayout>
#include <QHeaderView>
#include <QLabel>
#include <QLineEdit>

namespace coffer {

using namespace packing;

namespace {

struct ListedFiles {
    std::shared_ptr<const Draft> draft;
    std::shared_ptr<const PathTree> tree;
    size_t unlistedCount;
};

QStringList typedGlobs(const QString &text)
{
    QStringList globs;
    for (const QString &glob : QString(text).replace(u',', u';').split(u';'))
        globs << glob.trimmed();
    globs.removeAll(QString());
    return globs;
}

/// What would be packed if nothing were unchecked.
Result<ListedFiles> listFiles(Recipe recipe, std::shared_ptr<const Gathered> gathered, JobContext &context)
{
    // The code page was chosen after the sources were read.
    if (!recipe.options.codePage.isAutomatic()) {
        COFFER_LET(again, gather(recipe.sources, recipe.options.codePage, context));
        gathered = std::make_shared<const Gathered>(std::move(again));
    }
    recipe.leaveOut.clear();
    if (recipe.archive.isEmpty())
        recipe.archive = suggestArchive(*gathered, *recipe.game);

    ProblemLog log(recipe.decisions);
    Merged merged = merge(*gathered, recipe, log);
    const size_t total = merged.draft.size();
    COFFER_LET(selection, selectFiles(std::move(merged), recipe, log, context));
    const auto draft = std::make_shared<const Draft>(std::move(selection.packed));
    return ListedFiles{draft, DraftModel::makeTree(*draft), total - draft->size()};
}

} // namespace

ReviewPage::ReviewPage(BuildState &state, QWidget *parent)
    : QWizardPage(parent)
    , m_state(state)
    , m_include(new QLineEdit)
    , m_exclude(new QLineEdit)
    , m_model(new DraftModel(this))
    , m_view(new PathTreeView)
    , m_totals(makePlainLabel())
{
    setTitle(tr("Files"));
    setSubTitle(tr("This is what the archive will hold. Uncheck whatever should stay out."));
    m_view->setModel(m_model);
    m_view->setAccessibleName(tr("Files to pack"));
    m_view->header()->setStretchLastSection(false);
    m_view->header()->setSectionResizeMode(DraftModel::NameColumn, QHeaderView::Stretch);
    m_include->setPlaceholderText(tr("Everything; or, for example: meshes; *.dds"));
    m_exclude->setPlaceholderText(tr("For example: *.psc; textures/old"));

    auto *form = new QFormLayout;
    form->addRow(tr("&Include:"), m_include);
    form->addRow(tr("&Exclude:"), m_exclude);
    auto *layout = new QVBoxLayout(this);
    layout->addWidget(m_view, 1);
    layout->addLayout(form);
    layout->addWidget(m_totals);

    connect(m_model, &DraftModel::checksChanged, this, &ReviewPage::takeChecks);
    connect(m_include, &QLineEdit::textEdited, this, [this](const QString &text) {
        m_state.recipe.include = typedGlobs(text);
        list();
    });
    connect(m_exclude, &QLineEdit::textEdited, this, [this](const QString &text) {
        m_state.recipe.exclude = typedGlobs(text);
        list();
    });
}

void ReviewPage::initializePage()
{
    m_include->setText(m_state.recipe.include.join(u"; "));
    m_exclude->setText(m_state.recipe.exclude.join(u"; "));
    m_listed.reset();
    m_model->setDraft({}, DraftModel::makeTree({}));
    m_view->setPlaceholderText({});
    m_totals->setText(tr("Reading the sources…"));
    list();
}

void ReviewPage::cleanupPage()
{
    m_task.abandon();
}

void ReviewPage::list()
{
    const auto work = [recipe = m_state.recipe, gathered = m_state.gathered](JobContext &context) {
        return listFiles(recipe, gathered, context);
    };
    m_task.start(work, [this](const Result<ListedFiles> &listed) {
        if (!listed) {
            m_totals->setText(tr("Error: %1").arg(printable(listed.error().message())));
            return;
        }
        // The recipe says what is unchecked, so the model's own first word on it is not taken.
        m_listed.reset();
        m_model->setDraft(*listed->draft, listed->tree);
        m_listed = listed->draft;
        m_unlistedCount = listed->unlistedCount;
        m_model->uncheck(m_state.recipe.leaveOut);
        m_view->setPlaceholderText(tr("There is nothing to pack."));
        if (constexpr size_t fewFiles = 30; m_listed->size() <= fewFiles)
            m_view->expandAll();
    });
}

void ReviewPage::takeChecks()
{
    if (!m_listed)
        return;
    const std::vector<bool> checked = m_model->checkedFiles();
    QSet<QString> &leaveOut = m_state.recipe.leaveOut;
    quint64 count = 0;
    quint64 size = 0;
    for (size_t index = 0; index < checked.size(); ++index) {
        const DraftEntry &entry = m_listed->at(index);
        if (!checked[index]) {
            leaveOut.insert(entry.path);
            continue;
        }
        leaveOut.remove(entry.path);
        ++count;
        size += entry.source.size();
    }
    const QString totals = tr("%1, %2").arg(fileCountText(count), sizeText(size));
    const quint64 leftOut = m_unlistedCount + checked.size() - count;
    m_totals->setText(leftOut == 0
                          ? totals
                          : tr("%1; %2 left out, as the check page will explain").arg(totals, fileCountText(leftOut)));
}

} // namespace coffer
